package org.smallarea.math.direct.statistic;

import java.util.BitSet;
import java.util.List;
import org.smallarea.math.direct.interval.ConfidenceLevel;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainSample;

/**
 * A weighted sum Σmy of independent Poisson counts y, as a crude or a standardised rate is.
 *
 * @param value NaN without exposure
 * @param largestStep the most that one more event would add
 */
public record EventRate(double value, double error, double largestStep) {
  private static final EventRate NONE = new EventRate(Double.NaN, Double.NaN, Double.NaN);

  public static EventRate crude(double events, double exposure) {
    return exposure > 0
        ? new EventRate(events / exposure, Math.sqrt(events) / exposure, 1 / exposure)
        : NONE;
  }

  /**
   * The mean of a domain's rows' own rates, weighted by a standard population. All are by position.
   * A row without exposure has a rate of zero.
   */
  public static EventRate standardised(
      DomainSample sample, int domain, double[] events, double[] exposure, double[] standard) {
    double size = 0;
    double sum = 0;
    double squares = 0;
    double largest = 0;
    for (int i = sample.start(domain); i < sample.end(domain); i++) {
      double step = exposure[i] > 0 ? standard[i] / exposure[i] : 0;
      size += standard[i];
      sum += step * events[i];
      squares += step * step * events[i];
      largest = Math.max(largest, step);
    }
    return largest > 0
        ? new EventRate(sum / size, Math.sqrt(squares) / size, largest / size)
        : NONE;
  }

  /** A rate for each domain. There is no design, and so no design effect. */
  public static DomainEstimates estimates(List<EventRate> rates) {
    return new DomainEstimates(
        rates.stream().mapToDouble(EventRate::value).toArray(),
        rates.stream().mapToDouble(EventRate::error).toArray(),
        new double[rates.size()],
        new BitSet());
  }

  /** Fay and Feuer's (1997) gamma interval, which for a crude rate is the exact Poisson one. */
  public Ends ends(ConfidenceLevel level) {
    if (Double.isNaN(value)) {
      return Ends.NONE;
    }
    return new Ends(
        value == 0 ? 0 : level.gamma(value, error).lower(),
        level.gamma(value + largestStep, Math.hypot(error, largestStep)).upper());
  }
}
