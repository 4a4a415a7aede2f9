package org.smallarea.math.mixture;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * What the sample alone gives: each domain's design-weighted moments and slopes. They yield the
 * start of the EM iteration, and turn its result into estimates.
 */
final class SampleRegression {
  private final Sample sample;
  private final Moments[] domains;
  private final Moments pooled;
  private final boolean[] small;
  private final double[][] slopes;

  private SampleRegression(Sample sample, Moments[] domains, Moments pooled, IntPredicate isSmall) {
    this.sample = sample;
    this.domains = domains;
    this.pooled = pooled;
    small = new boolean[domains.length];
    slopes = new double[domains.length][];
    for (int h = 0; h < domains.length; h++) {
      small[h] = isSmall.test(h) || Covariances.isSingular(domains[h].covariance);
      slopes[h] = (small[h] ? pooled : domains[h]).slopes();
    }
  }

  /** Empty if a domain has no unit or the pooled covariance is singular. */
  static Optional<SampleRegression> of(Sample sample, MixtureOptions options) {
    int[] sizes = sample.domainSizes();
    int least = MixtureOptions.unitsForOwnSlope(sample.data().auxiliaries().count());
    return of(sample, h -> options.poolSmall() && sizes[h] < least);
  }

  /** The same for a jackknife replicate, whose lost units do not by themselves change a slope. */
  Optional<SampleRegression> replicate(Sample reduced) {
    return of(reduced, this::isSmall);
  }

  private static Optional<SampleRegression> of(Sample sample, IntPredicate isSmall) {
    Moments[] domains = Moments.byDomain(sample, designWeight(sample));
    for (Moments domain : domains) {
      if (domain.count == 0) {
        return Optional.empty();
      }
    }
    Moments pooled = Moments.pooled(domains);
    return Covariances.isSingular(pooled.covariance)
        ? Optional.empty()
        : Optional.of(new SampleRegression(sample, domains, pooled, isSmall));
  }

  private static IntToDoubleFunction designWeight(Sample sample) {
    return unit -> 1 / sample.inclusion(unit);
  }

  Sample sample() {
    return sample;
  }

  int size(int domain) {
    return domains[domain].count;
  }

  boolean isSmall(int domain) {
    return small[domain];
  }

  double slope(int domain, int auxiliary) {
    return slopes[domain][auxiliary];
  }

  Component[] start() {
    Component[] start = new Component[domains.length];
    for (int h = 0; h < start.length; h++) {
      double[] covariance = (small[h] ? pooled : domains[h]).covariance;
      start[h] = new Component(domains[h].weight / pooled.weight, domains[h].mean, covariance);
    }
    return start;
  }

  MixtureEstimates estimates(Component[] components) {
    MixtureEstimates.Builder result = new MixtureEstimates.Builder(domains.length);
    Auxiliaries auxiliaries = sample.data().auxiliaries();
    for (int h = 0; h < domains.length; h++) {
      Moments domain = domains[h];
      Component fitted = components[h];
      double[] mixedSlopes = Covariances.solve(fitted.covariance, domain.responseCovariance);
      result.shares(h, fitted.share, domain.weight / pooled.weight);
      result.mean(Estimator.DIRECT, h, domain.responseMean);
      result.mean(Estimator.REGRESSION, h, predict(domain, slopes[h], fitted.mean));
      result.mean(
          Estimator.REGRESSION_MIXTURE_VARIANCE, h, predict(domain, mixedSlopes, fitted.mean));
      if (auxiliaries.singleAndPositive()) {
        double ratio =
            auxiliaries.original(0, fitted.mean[0]) / auxiliaries.original(0, domain.mean[0]);
        result.mean(Estimator.RATIO, h, domain.responseMean * ratio);
      }
    }
    // On the standard scale the population's mean auxiliaries are 0.
    Moments all = Moments.overall(sample, designWeight(sample));
    return result.build(predict(all, all.slopes(), new double[auxiliaries.count()]));
  }

  private static double predict(Moments moments, double[] slopes, double[] at) {
    double prediction = moments.responseMean;
    for (int j = 0; j < slopes.length; j++) {
      prediction += slopes[j] * (at[j] - moments.mean[j]);
    }
    return prediction;
  }
}
