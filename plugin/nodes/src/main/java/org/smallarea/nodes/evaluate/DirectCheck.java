package org.smallarea.nodes.evaluate;

import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.math.evaluation.BiasRegression;
import org.smallarea.math.evaluation.GoodnessOfFit;
import org.smallarea.math.evaluation.Precision;

/** How one subgroup's estimates, or all, stand beside the direct ones. */
record DirectCheck(
    EvaluateInput input,
    GoodnessOfFit fit,
    BiasRegression line,
    double expectedSlope,
    Precision model,
    Precision direct) {

  /** What the two tests say together. */
  enum Verdict {
    PASSES,
    NEGLIGIBLE_BIAS,
    BIASED,
    TOO_FAR_APART,
    UNTESTED
  }

  private static final double SIGNIFICANCE = 0.05;

  /** A bias of this many standard errors takes less than a point from a 95% interval's coverage. */
  private static final double HARMLESS_BIAS = 0.25;

  static DirectCheck of(EvaluateInput input, boolean independent) {
    double[] estimates = input.values(PairedArea::estimate);
    double[] errors = input.values(PairedArea::errorOrZero);
    double slope = independent ? 1 : BiasRegression.expectedSlope(estimates, errors);
    return new DirectCheck(
        input,
        GoodnessOfFit.of(input.values(area -> area.z(EvaluateOptions.Against.DIRECT))),
        BiasRegression.of(estimates, input.values(PairedArea::reference), slope),
        slope,
        Precision.of(input.values(PairedArea::cv)),
        Precision.of(input.values(PairedArea::referenceCv)));
  }

  Verdict verdict() {
    if (line.p() < SIGNIFICANCE && !isHarmless()) {
      return Verdict.BIASED;
    }
    if (fit.p() < SIGNIFICANCE) {
      return Verdict.TOO_FAR_APART;
    }
    if (line.p() < SIGNIFICANCE) {
      return Verdict.NEGLIGIBLE_BIAS;
    }
    return Double.isNaN(line.p()) ? Verdict.UNTESTED : Verdict.PASSES;
  }

  /**
   * Whether the estimates would hardly have to move for the line to be the expected one. Where
   * areas have like errors and weak covariates, the points lie almost on a line, and the F test
   * finds any gap at all.
   */
  private boolean isHarmless() {
    double shift = StatUtils.mean(input.values(PairedArea::difference));
    double spread = Math.sqrt(StatUtils.populationVariance(input.values(PairedArea::estimate)));
    double stretch = (line.slope() / expectedSlope - 1) * spread;
    double[] errors = input.values(PairedArea::errorOrZero);
    return Math.hypot(shift, stretch)
        < HARMLESS_BIAS * Math.sqrt(StatUtils.sumSq(errors) / errors.length);
  }
}
