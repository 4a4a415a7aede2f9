package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.smallarea.math.multinomial.cone.Gammas;
import org.smallarea.math.multinomial.cone.LogGamma;
import org.smallarea.math.numerics.Vectors;

/**
 * An approximation to the posterior that can be drawn from. The log density of log τ is straight
 * between slices. Given log τ, u is the blended slice's point at w, and w is a multivariate t with
 * unit variances. So it follows the way μ tightens and moves as τ grows. Immutable.
 */
final class Proposal {
  /** Below 1, this widens log τ a little, for the error in the slices' masses. */
  private static final double FLATTENING = 0.9;

  private final List<Slice> slices;
  private final double[] logTaus;
  private final double[] cumulative;
  private final double logTotal;
  private final int dimension;
  private final double freedom;
  private final double logTConstant;

  Proposal(List<Slice> slices) {
    this.slices = slices;
    logTaus = slices.stream().mapToDouble(Slice::logTau).toArray();
    double top = slices.stream().mapToDouble(Slice::logMass).max().orElseThrow();
    cumulative = new double[slices.size()];
    for (int i = 1; i < cumulative.length; i++) {
      double higher = Math.max(slices.get(i - 1).logMass(), slices.get(i).logMass());
      double fall = Math.abs(rise(i));
      double meanHeight = fall == 0 ? 1 : -Math.expm1(-fall) / fall;
      double width = logTaus[i] - logTaus[i - 1];
      cumulative[i] =
          cumulative[i - 1] + width * meanHeight * Math.exp(FLATTENING * (higher - top));
    }
    logTotal = FLATTENING * top + Math.log(cumulative[cumulative.length - 1]);
    dimension = slices.get(0).dimension();
    // In many dimensions a heavy-tailed t spends most of its draws at the wrong radius.
    freedom = 6 + dimension;
    logTConstant =
        LogGamma.value((freedom + dimension) / 2)
            - LogGamma.value(freedom / 2)
            - dimension / 2.0 * Math.log((freedom - 2) * Math.PI);
  }

  int dimension() {
    return dimension;
  }

  /** The proposal in which this one's w has the given mean and root of its covariance. */
  Proposal corrected(double[] mean, double[][] root) {
    return new Proposal(
        slices.stream().map(slice -> slice.centredOn(slice.point(mean)).stretched(root)).toList());
  }

  Slice drawSlice(SplittableRandom random) {
    int upper = above(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
    double rise = rise(upper);
    double fall = Math.abs(rise);
    double uniform = random.nextDouble();
    double fromHigherEnd = fall == 0 ? uniform : -Math.log1p(uniform * Math.expm1(-fall)) / fall;
    double share = rise > 0 ? 1 - fromHigherEnd : fromHigherEnd;
    double logTau = logTaus[upper - 1] + share * (logTaus[upper] - logTaus[upper - 1]);
    return slices.get(upper - 1).towards(slices.get(upper), logTau);
  }

  double[] drawStandard(SplittableRandom random) {
    double scale = Math.sqrt((freedom - 2) / (2 * Gammas.draw(freedom / 2, random)));
    double[] w = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      w[i] = scale * random.nextGaussian();
    }
    return w;
  }

  /** The log density of log τ and u, at a drawn slice's point for w. */
  double logDensity(Slice slice, double[] w) {
    double logT =
        logTConstant - (freedom + dimension) / 2 * Math.log(1 + Vectors.dot(w, w) / (freedom - 2));
    return FLATTENING * slice.logMass() - logTotal + logT - slice.logVolume();
  }

  private double rise(int upper) {
    return FLATTENING * (slices.get(upper).logMass() - slices.get(upper - 1).logMass());
  }

  /** The end of the interval of an ascending array that holds the value. */
  private static int above(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return Math.min(found >= 0 ? found + 1 : -found - 1, ascending.length - 1);
  }
}
