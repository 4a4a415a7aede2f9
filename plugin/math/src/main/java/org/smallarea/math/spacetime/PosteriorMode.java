package org.smallarea.math.spacetime;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;

/** The posterior of the variance parameters, each as the normal score x of its prior. */
final class PosteriorMode {
  private static final double FARTHEST = 6;

  private PosteriorMode() {}

  static BoxMaximum of(SpaceTimeModel model, RunContext context) {
    int size = model.structure().parameters().size();
    double[] lowest = new double[size];
    double[] highest = new double[size];
    Arrays.fill(lowest, -FARTHEST);
    Arrays.fill(highest, FARTHEST);
    return BoxMaximum.of(
        x -> logDensity(fitAt(model, x, context), x),
        new BoxMaximum.Search(new double[size], lowest, highest, 1, 1e-3),
        context);
  }

  static ConditionalFit fitAt(SpaceTimeModel model, double[] x, RunContext context) {
    return model.at(coordinates(model.structure(), x), context);
  }

  /** The coefficients have a flat prior, so the likelihood is the restricted one. */
  static double logDensity(ConditionalFit fit, double[] x) {
    return fit.restrictedLogLikelihood() - Vectors.dot(x, x) / 2;
  }

  static double[] coordinates(Structure structure, double[] x) {
    List<VarianceParameter> parameters = structure.parameters();
    double[] coordinates = new double[x.length];
    Arrays.setAll(coordinates, j -> parameters.get(j).atNormalScore(x[j]));
    return coordinates;
  }
}
