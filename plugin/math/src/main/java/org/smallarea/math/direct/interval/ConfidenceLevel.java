package org.smallarea.math.direct.interval;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.smallarea.math.numerics.StandardNormal;

/** The central intervals of a few laws at one confidence level. Not for several threads. */
public final class ConfidenceLevel {
  /** Small enough to leave the solver's relative accuracy in charge. */
  private static final double ACCURACY = 1e-30;

  /** From here Wilson and Hilferty's cube is good to 1e-8, and the exact series is slow. */
  private static final double LARGE_SHAPE = 2e4;

  private final double tail;
  private final double z;
  private final Map<Integer, Double> tOfFreedom = new HashMap<>();

  public ConfidenceLevel(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("the confidence level is " + confidence);
    }
    tail = (1 - confidence) / 2;
    z = StandardNormal.criticalValue(confidence);
  }

  /** The normal law's upper critical value. */
  public double z() {
    return z;
  }

  /** Student's upper critical value; NaN without a degree of freedom. */
  public double t(int freedom) {
    return freedom < 1
        ? Double.NaN
        : tOfFreedom.computeIfAbsent(
            freedom,
            unseen ->
                -new TDistribution(null, freedom, ACCURACY).inverseCumulativeProbability(tail));
  }

  /** The gamma law with this mean and standard deviation, both positive. */
  public Ends gamma(double mean, double sd) {
    double shape = (mean / sd) * (mean / sd);
    if (shape > LARGE_SHAPE) {
      double centre = 1 - 1 / (9 * shape);
      double margin = z / Math.sqrt(9 * shape);
      return new Ends(mean * Math.pow(centre - margin, 3), mean * Math.pow(centre + margin, 3));
    }
    if (!(shape > 0)) {
      return Ends.NONE;
    }
    GammaDistribution law = new GammaDistribution(null, shape, 1, ACCURACY);
    return new Ends(
        mean / shape * law.inverseCumulativeProbability(tail),
        mean / shape * law.inverseCumulativeProbability(1 - tail));
  }

  /** Wilson's (1927) interval for a proportion of a sample of this effective size. */
  public Ends wilson(double p, double size) {
    double pull = z * z / size;
    double centre = (p + pull / 2) / (1 + pull);
    double margin = Math.sqrt(pull * (p * (1 - p) + pull / 4)) / (1 + pull);
    return new Ends(p == 0 ? 0 : centre - margin, p == 1 ? 1 : centre + margin);
  }

  /** Clopper and Pearson's (1934) interval for the same. */
  public Ends clopperPearson(double p, double size) {
    double yes = size * p;
    double no = size * (1 - p);
    return new Ends(p == 0 ? 0 : lowerEnd(yes, no + 1), p == 1 ? 1 : 1 - lowerEnd(no, yes + 1));
  }

  private double lowerEnd(double a, double b) {
    return new BetaDistribution(null, a, b, ACCURACY).inverseCumulativeProbability(tail);
  }
}
