package org.smallarea.math.gp.profile;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;
import org.smallarea.math.numerics.Vectors;

/** Turns features into {@link Points}, on the scale that the sample's trials define. */
public final class Encoder {
  private final ProfileIndex sample;
  private final int categories;
  private final double[] centres;
  private final double[] scales;

  public Encoder(SampleProfiles profiles, boolean standardize, RunContext context) {
    Features features = profiles.features();
    sample = new ProfileIndex(features, context);
    categories = features.categorical().size();
    centres = new double[features.numeric().size()];
    scales = Vectors.filled(centres.length, 1);
    if (standardize) {
      double[] weights = profiles.weights();
      for (int d = 0; d < centres.length; d++) {
        measure(d, features.numeric().get(d), weights);
      }
    }
  }

  private void measure(int column, double[] values, double[] weights) {
    double total = Vectors.sum(weights);
    // Sums around the first value, so that a constant column has a spread of exactly 0.
    double shift = 0;
    for (int i = 0; i < values.length; i++) {
      shift += weights[i] * (values[i] - values[0]);
    }
    double centre = values[0] + shift / total;
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      squares += weights[i] * (values[i] - centre) * (values[i] - centre);
    }
    centres[column] = centre;
    scales[column] = squares > 0 ? Math.sqrt(squares / total) : 1;
  }

  public Points encode(Features features, RunContext context) {
    if (features.numeric().size() != centres.length
        || features.categorical().size() != categories) {
      throw new IllegalArgumentException("the features differ from the sample's");
    }
    double[][] numeric = new double[centres.length][features.rows()];
    for (int d = 0; d < centres.length; d++) {
      double[] values = features.numeric().get(d);
      for (int i = 0; i < values.length; i++) {
        numeric[d][i] = (values[i] - centres[d]) / scales[d];
      }
    }
    return points(numeric, features, sample.find(features, context));
  }

  /** Points in the features' own units, none of which equals a profile. */
  public static Points unscaled(Features features) {
    int[] twin = new int[features.rows()];
    Arrays.fill(twin, -1);
    return points(features.numeric().toArray(double[][]::new), features, twin);
  }

  private static Points points(double[][] numeric, Features features, int[] twin) {
    double[][] levels =
        features.categorical().stream().map(Encoder::doubles).toArray(double[][]::new);
    return new Points(numeric, levels, doubles(features.area()), twin);
  }

  private static double[] doubles(int[] codes) {
    return Arrays.stream(codes).asDoubleStream().toArray();
  }
}
