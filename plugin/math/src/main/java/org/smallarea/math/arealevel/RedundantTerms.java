package org.smallarea.math.arealevel;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Collinearity;

/**
 * Finds the terms of a sparse design that are constant, or a linear combination of earlier ones.
 */
public final class RedundantTerms {
  /** A dense term's spread this small beside its mean is rounding error. */
  private static final double CONSTANT = 1e-14;

  /** Shares are not centred, so their variance is a difference with fewer digits. */
  private static final double CONSTANT_SHARE = 1e-11;

  private RedundantTerms() {}

  /** The other terms, ascending from the intercept. */
  public static int[] complement(AreaDesign design, RunContext context) {
    Set<Integer> redundant =
        new HashSet<>(Collinearity.redundant(correlations(design, context), context));
    return IntStream.range(0, design.terms()).filter(j -> !redundant.contains(j - 1)).toArray();
  }

  /** The lower triangle, without the intercept. A constant term's row is zero. */
  private static double[][] correlations(AreaDesign design, RunContext context) {
    double[] centres = Whitening.centres(design);
    double[][] gram =
        new AreaDesign(Whitening.centred(design, centres), design.shares()).gram(context);
    double rows = design.rows();
    double[] factors = new double[gram.length];
    double[][] lower = new double[gram.length - 1][];
    for (int j = 1; j < gram.length; j++) {
      double squares = gram[j][j] - gram[j][0] * gram[j][0] / rows;
      double noise =
          j < centres.length
              ? rows * Math.pow(CONSTANT * centres[j], 2)
              : CONSTANT_SHARE * gram[j][j];
      factors[j] = squares > noise ? 1 / Math.sqrt(squares) : 0;
      lower[j - 1] = new double[j];
      for (int k = 1; k <= j; k++) {
        lower[j - 1][k - 1] =
            (gram[j][k] - gram[j][0] * gram[k][0] / rows) * factors[j] * factors[k];
      }
    }
    return lower;
  }
}
