package org.smallarea.math.eblup.nested;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.PeakSearch;
import org.smallarea.math.eblup.NotEstimableException;

/** Finds the variance ratio θ ≥ 0 with the highest of a likelihood's peaks. */
final class VarianceSearch {
  /**
   * Where to look, as in {@link PeakSearch.Range}.
   *
   * @param limit a slope still positive here means that there is no finite peak
   */
  record Range(double lowest, double firstRung, double enough, double limit) {}

  private final AreaData data;
  private final ToDoubleFunction<WeightedFit> slope;
  private final RunContext context;

  private int evaluations;

  VarianceSearch(AreaData data, ToDoubleFunction<WeightedFit> slope, RunContext context) {
    this.data = data;
    this.slope = slope;
    this.context = context;
  }

  /** The fit at the peak with the least {@code deviance}. */
  WeightedFit best(Range range, ToDoubleFunction<WeightedFit> deviance) {
    return new PeakSearch(theta -> slopeAt(theta, range.limit()))
            .peaks(new PeakSearch.Range(range.lowest(), range.firstRung(), range.enough()), context)
            .stream()
            .map(theta -> new WeightedFit(data, theta, context))
            .min(Comparator.comparingDouble(deviance))
            .orElseThrow(() -> new NotEstimableException(NotEstimableException.Reason.COLLINEAR));
  }

  int evaluations() {
    return evaluations;
  }

  private double slopeAt(double theta, double limit) {
    evaluations++;
    double value = slope.applyAsDouble(new WeightedFit(data, theta, context));
    if (theta > limit && value > 0) {
      throw new NotEstimableException(NotEstimableException.Reason.NO_RESIDUAL_VARIATION);
    }
    return value;
  }
}
