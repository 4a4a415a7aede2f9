package org.smallarea.math.direct.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.direct.survey.Statistic.CommonEstimate;

/**
 * Errors by Taylor linearisation, for a stratified sample of primary sampling units (PSUs).
 *
 * <p>With t the sum of a domain's wψ in a PSU, the variance is Σₕ (1 − fₕ) nₕ / (nₕ − 1) Σᵢ (tₕᵢ −
 * t̄ₕ)² over all PSUs of the design. Those outside the domain have t = 0 and enter in closed form,
 * so the time is linear in the rows whatever the number of domains. Not for several threads.
 */
public final class Linearisation implements SamplingErrors {
  /** An error this small beside the values it was summed from is rounding noise around zero. */
  private static final double NOISE = 1e-13;

  private final DomainSample sample;
  private final int[] psuAt;
  private final int[] stratumOfPsu;
  private final int[] psusInStratum;
  private final double[] factors;
  private final DomainPsus psus;
  private final SparseSums psuSums;
  private final SparseSums stratumSums;
  private final int[] psusSeen;

  /**
   * The design lists every PSU that was drawn, also those that yielded no row.
   *
   * @param fractions each stratum's share of its PSUs that was drawn
   * @param lonePsusVary whether a stratum's only PSU adds (1 − f) t², rather than nothing
   */
  public Linearisation(
      DomainSample sample,
      int[] psuOfRow,
      int[] stratumOfPsu,
      double[] fractions,
      boolean lonePsusVary) {
    this.sample = sample;
    this.stratumOfPsu = stratumOfPsu;
    psuAt = sample.arranged(psuOfRow);
    psusInStratum = new int[fractions.length];
    for (int stratum : stratumOfPsu) {
      psusInStratum[stratum]++;
    }
    factors = new double[fractions.length];
    for (int stratum = 0; stratum < factors.length; stratum++) {
      int drawn = psusInStratum[stratum];
      double correction = 1 - fractions[stratum];
      factors[stratum] =
          drawn > 1 ? correction * drawn / (drawn - 1) : lonePsusVary ? correction : 0;
    }
    psus = DomainPsus.of(sample, psuAt, stratumOfPsu);
    psuSums = new SparseSums(stratumOfPsu.length);
    stratumSums = new SparseSums(fractions.length);
    psusSeen = new int[fractions.length];
  }

  @Override
  public DomainSample sample() {
    return sample;
  }

  @Override
  public DomainPsus psus() {
    return psus;
  }

  @Override
  public List<DomainEstimates> estimate(List<? extends Statistic> statistics, RunContext context) {
    List<DomainEstimates> results = new ArrayList<>();
    for (Statistic statistic : statistics) {
      context.progress((double) results.size() / statistics.size());
      double[] values = statistic.values(sample.weights());
      double[] influence = statistic.influence();
      double[] errors = new double[values.length];
      for (int domain = 0; domain < errors.length; domain++) {
        if (domain % 256 == 0) {
          context.checkCancelled();
        }
        errors[domain] = Double.isNaN(values[domain]) ? Double.NaN : error(domain, influence);
      }
      statistic.commonEstimate().ifPresent(common -> addErrorOf(common, influence, errors));
      results.add(
          new DomainEstimates(
              values, errors, DomainEstimates.simpleErrors(sample, influence), new BitSet()));
    }
    return results;
  }

  private double error(int domain, double[] influence) {
    psuSums.clear();
    double[] weights = sample.weights();
    double magnitude = 0;
    for (int i = sample.start(domain), end = sample.end(domain); i < end; i++) {
      double value = weights[i] * influence[i];
      psuSums.add(psuAt[i], value);
      magnitude += Math.abs(value);
    }
    if (magnitude == 0) {
      return 0;
    }
    double relative = Math.sqrt(varianceOfPsuSums(1 / magnitude));
    return relative < NOISE ? 0 : relative * magnitude;
  }

  /** The variance of the PSU sums times {@code scale}, which keeps their squares in range. */
  private double varianceOfPsuSums(double scale) {
    stratumSums.clear();
    for (int k = 0; k < psuSums.size(); k++) {
      int stratum = stratumOfPsu[psuSums.index(k)];
      stratumSums.add(stratum, scale * psuSums.get(psuSums.index(k)));
      psusSeen[stratum]++;
    }
    double variance = 0;
    for (int k = 0; k < psuSums.size(); k++) {
      int stratum = stratumOfPsu[psuSums.index(k)];
      double deviation = scale * psuSums.get(psuSums.index(k)) - centre(stratum);
      variance += factors[stratum] * deviation * deviation;
    }
    for (int k = 0; k < stratumSums.size(); k++) {
      int stratum = stratumSums.index(k);
      int outside = psusInStratum[stratum] - psusSeen[stratum];
      variance += factors[stratum] * outside * centre(stratum) * centre(stratum);
      psusSeen[stratum] = 0;
    }
    return variance;
  }

  private double centre(int stratum) {
    return psusInStratum[stratum] == 1 ? 0 : stratumSums.get(stratum) / psusInStratum[stratum];
  }

  /** Var(a + Kb) = Var a + 2K Cov(a, b) + K² Var b, where b's PSU totals are found only once. */
  private void addErrorOf(CommonEstimate common, double[] influence, double[] errors) {
    double[] weights = sample.weights();
    double[] deviations = new double[stratumOfPsu.length];
    stratumSums.clear();
    for (int i = 0; i < weights.length; i++) {
      deviations[psuAt[i]] += weights[i] * common.influence()[i];
      stratumSums.add(stratumOfPsu[psuAt[i]], weights[i] * common.influence()[i]);
    }
    double variance = 0;
    for (int psu = 0; psu < deviations.length; psu++) {
      deviations[psu] -= centre(stratumOfPsu[psu]);
      variance += factors[stratumOfPsu[psu]] * deviations[psu] * deviations[psu];
    }
    for (int domain = 0; domain < errors.length; domain++) {
      double covariance = 0;
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        covariance +=
            factors[stratumOfPsu[psuAt[i]]] * weights[i] * influence[i] * deviations[psuAt[i]];
      }
      double slope = common.slopes()[domain];
      double own = errors[domain] * errors[domain];
      errors[domain] = Math.sqrt(Math.max(0, own + slope * (2 * covariance + slope * variance)));
    }
  }
}
