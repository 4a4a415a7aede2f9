package org.smallarea.math.direct.interval;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainPsus;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.SamplingErrors;

/**
 * Intervals that allow for how poorly a few PSUs show a variance. Each method gives a domain's ends
 * when asked. Below, v is a domain's estimated variance and g its number of PSUs.
 */
public final class SmallSample {
  /** The degrees of freedom that the other domains' pooled variance counts for. */
  private static final int BORROWED = 4;

  private final DomainSample sample;
  private final DomainPsus psus;
  private final ConfidenceLevel level;
  private final int[] peers;

  /** {@code peers} are the domains that will be asked for, which borrow from each other. */
  public SmallSample(SamplingErrors errors, ConfidenceLevel level, int[] peers) {
    this.sample = errors.sample();
    this.psus = errors.psus();
    this.level = level;
    this.peers = peers;
  }

  /**
   * Student's interval on a moderated variance (Smyth 2004): with ν = g − 1 and s² = Σg²v / Σν, it
   * is ± t(4 + ν) √((4s² + g²v) / ((4 + ν)g)). One PSU gives none.
   */
  public IntFunction<Ends> ofMeans(DomainEstimates means) {
    int pooledFreedom = Arrays.stream(peers).map(domain -> freedom(means, domain)).sum();
    double pooled =
        Arrays.stream(peers).mapToDouble(domain -> squares(means, domain)).sum() / pooledFreedom;
    int mostFreedom = Math.min(pooledFreedom, psus.mostFreedom());
    return domain -> {
      int own = freedom(means, domain);
      if (psus.count(domain) < 2 || (own == 0 && !psus.areKnown())) {
        return Ends.NONE;
      }
      double variance =
          (BORROWED * pooled + squares(means, domain)) / (BORROWED + own) / psus.count(domain);
      double margin = level.t(Math.min(BORROWED + own, mostFreedom)) * Math.sqrt(variance);
      return Ends.around(means.values()[domain], margin);
    };
  }

  private int freedom(DomainEstimates means, int domain) {
    return means.errors()[domain] > 0 ? psus.count(domain) - 1 : 0;
  }

  private double squares(DomainEstimates means, int domain) {
    return freedom(means, domain) > 0
        ? Math.pow(psus.count(domain) * means.errors()[domain], 2)
        : 0;
  }

  /**
   * Wilson's interval at the effective size p(1 − p)/v, or at that of the PSUs' weights if v = 0.
   * Negative weights can put p outside 0 to 1, and then there is none.
   */
  public IntFunction<Ends> ofProportions(DomainEstimates proportions) {
    return domain -> {
      double p = proportions.values()[domain];
      double variance = Math.pow(proportions.errors()[domain], 2);
      int rows = sample.rows(domain);
      int g = psus.count(domain);
      if (!(p >= 0 && p <= 1)) {
        return Ends.NONE;
      }
      if (variance > 0 && g > 1 && p > 0 && p < 1) {
        double inflated = g < rows ? variance * g / (g - 1) : variance;
        return level.wilson(p, Math.min(rows, p * (1 - p) / inflated));
      }
      boolean inOneHiddenPsu = !psus.areKnown() && p > 0 && p < 1;
      return level.wilson(p, inOneHiddenPsu ? 1 : psus.effectiveCount(domain));
    };
  }

  /**
   * For totals T > 0 of values y that are never negative: the gamma law with mean T + k/2 and
   * variance v + k²/2, where k is a PSU's typical total (Tiwari, Clegg and Zou 2006).
   */
  public IntFunction<Ends> ofTotals(DomainEstimates totals, double[] y) {
    double step = psus.typicalTotal(y, peers);
    return domain -> totals.values()[domain] > 0 ? gamma(totals, domain, step) : Ends.NONE;
  }

  /** The same for such a total over a divisor, as a rate or a poverty gap is. It may be zero. */
  public IntFunction<Ends> ofRates(DomainEstimates rates, double[] y, double[] divisors) {
    double step = psus.typicalTotal(y, peers);
    return domain -> {
      double rate = rates.values()[domain];
      boolean unknown = rate > 0 && rates.errors()[domain] == 0;
      return rate >= 0 && !unknown ? gamma(rates, domain, step / divisors[domain]) : Ends.NONE;
    };
  }

  private Ends gamma(DomainEstimates estimates, int domain, double step) {
    return step > 0
        ? level.gamma(
            estimates.values()[domain] + step / 2,
            Math.hypot(estimates.errors()[domain], step / Math.sqrt(2)))
        : Ends.NONE;
  }

  /** What takes the place of z for a statistic that borrows nothing: t(g − 1) √(g / (g − 1)). */
  public double critical(int domain) {
    int g = psus.count(domain);
    return level.t(Math.min(g - 1, psus.mostFreedom())) * Math.sqrt(g / (g - 1.0));
  }
}
