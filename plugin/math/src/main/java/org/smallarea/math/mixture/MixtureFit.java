package org.smallarea.math.mixture;

import static org.smallarea.math.mixture.Auxiliaries.BLOCK;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.MixtureOptions.Weighting;
import org.smallarea.math.numerics.Parallel;

/**
 * A fitted mixture. A unit is in domain h with probability pₕ, and there its auxiliaries have the
 * normal density gₕ. EM maximises
 *
 * <pre>Σ_sample a·log(pₕ·gₕ(x)) + Σ_others b·log(Σₕ pₕ·gₕ(x))</pre>
 *
 * with the weights a and b of {@link Weighting}, starting from the sample's moments. The regression
 * of the response on the auxiliaries comes from the sample alone.
 */
public final class MixtureFit {
  private final SampleRegression regression;
  private final MixtureOptions options;
  private final Em.Solution solution;
  private final MixtureEstimates estimates;
  private final Auxiliaries auxiliaries;

  MixtureFit(SampleRegression regression, MixtureOptions options, RunContext context) {
    this.regression = regression;
    this.options = options;
    solution = new Em(regression.sample(), options, context).solve(regression.start());
    estimates = regression.estimates(solution.components);
    auxiliaries = regression.sample().data().auxiliaries();
  }

  /** Fits a simple random sample: every inclusion probability is n/N. */
  public static MixtureFit of(MixtureData data, MixtureOptions options, RunContext context) {
    double[] inclusion = new double[data.units()];
    Arrays.fill(inclusion, (double) data.observedUnits().length / data.units());
    return of(data, inclusion, options, context);
  }

  /**
   * Fits a sample with the given inclusion probabilities.
   *
   * @param inclusion one per unit, in (0, 1], and below 1 outside the sample, where {@link
   *     Weighting#UNIT} also accepts NaN
   * @throws UnusableSampleException if the auxiliaries' pooled covariance is singular
   */
  public static MixtureFit of(
      MixtureData data, double[] inclusion, MixtureOptions options, RunContext context) {
    checkInclusion(data, inclusion, options.weighting());
    Sample sample = new Sample(data, data.observedUnits(), inclusion.clone());
    SampleRegression regression =
        SampleRegression.of(sample, options)
            .orElseThrow(() -> new UnusableSampleException("the pooled covariance is singular"));
    return new MixtureFit(regression, options, context);
  }

  private static void checkInclusion(MixtureData data, double[] inclusion, Weighting weighting) {
    if (inclusion.length != data.units()) {
      throw new IllegalArgumentException(
          inclusion.length + " values for " + data.units() + " units");
    }
    for (int unit = 0; unit < inclusion.length; unit++) {
      double value = inclusion[unit];
      boolean sampled = data.domain(unit) != MixtureData.UNSAMPLED;
      boolean allowed = sampled ? value == 1 : weighting == Weighting.UNIT && Double.isNaN(value);
      if (!(value > 0 && value < 1) && !allowed) {
        throw new IllegalArgumentException("unit " + unit + " has inclusion probability " + value);
      }
    }
  }

  /** The means by every estimator, and the shares. */
  public MixtureEstimates estimates() {
    return estimates;
  }

  /** The steps that EM took. */
  public int iterations() {
    return solution.iterations;
  }

  /** Whether EM settled within {@link MixtureOptions#maxIterations}. */
  public boolean converged() {
    return solution.converged;
  }

  /** The number of the domain's sampled units. */
  public int sampleSize(int domain) {
    return regression.size(domain);
  }

  /** Whether the domain's slopes are those pooled over all domains. */
  public boolean usesPooledSlope(int domain) {
    return regression.isSmall(domain);
  }

  /** Whether the domain's fitted covariance collapsed and is held at its floor. */
  public boolean varianceAtFloor(int domain) {
    return solution.components[domain].floored;
  }

  /** An element of μₕ, in the auxiliary's own units. */
  public double auxiliaryMean(int domain, int auxiliary) {
    return auxiliaries.original(auxiliary, solution.components[domain].mean[auxiliary]);
  }

  /** A diagonal element of Σₕ, in the auxiliary's own units. */
  public double auxiliaryVariance(int domain, int auxiliary) {
    double scale = auxiliaries.scale(auxiliary);
    double[] covariance = solution.components[domain].covariance;
    return covariance[Covariances.index(auxiliary, auxiliary)] * scale * scale;
  }

  /** The response's slope on one auxiliary when the others are held fixed. */
  public double slope(int domain, int auxiliary) {
    return regression.slope(domain, auxiliary) / auxiliaries.scale(auxiliary);
  }

  /** The response's slope on one auxiliary when the others move with it as in the fitted domain. */
  public double marginalSlope(int domain, int auxiliary) {
    double[] covariance = solution.components[domain].covariance;
    double sum = 0;
    for (int k = 0; k < auxiliaries.count(); k++) {
      int element = Covariances.index(Math.max(k, auxiliary), Math.min(k, auxiliary));
      sum += covariance[element] * regression.slope(domain, k);
    }
    return sum / covariance[Covariances.index(auxiliary, auxiliary)] / auxiliaries.scale(auxiliary);
  }

  /** Refits the sample many times for the jackknife. The seed forms the groups of a large one. */
  public StandardErrors standardErrors(long seed, RunContext context) {
    return new Jackknife(regression, solution, options).run(seed, context);
  }

  /** The probability of each domain (first index) for each unit; 0 or 1 in the sample. */
  public double[][] membership(RunContext context) {
    MixtureData data = regression.sample().data();
    double[][] membership = new double[data.domains()][data.units()];
    Parallel.forEach(
        auxiliaries.blocks(),
        context,
        block -> {
          BlockKernel kernel = new BlockKernel(auxiliaries, data.domains());
          double[][] logs = kernel.logDensities(solution.components, auxiliaries.block(block));
          for (int i = 0; i < auxiliaries.block(block)[0].length; i++) {
            int unit = block * BLOCK + i;
            if (data.domain(unit) != MixtureData.UNSAMPLED) {
              membership[data.domain(unit)][unit] = 1;
              continue;
            }
            double logTotal = kernel.logMixtureDensity(i);
            for (int h = 0; h < logs.length; h++) {
              membership[h][unit] = Math.exp(logs[h][i] - logTotal);
            }
          }
        });
    return membership;
  }

  /** The weighted log-likelihood of the domains and auxiliaries, in their original units. */
  public double logLikelihood(RunContext context) {
    Sample sample = regression.sample();
    double constant = 0;
    for (int j = 0; j < auxiliaries.count(); j++) {
      constant -= Math.log(Math.sqrt(2 * Math.PI) * auxiliaries.scale(j));
    }
    BlockKernel kernel = new BlockKernel(auxiliaries, sample.data().domains());
    double sum = 0;
    for (int block = 0; block < auxiliaries.blocks(); block++) {
      context.checkCancelled();
      double[][] logs = kernel.logDensities(solution.components, auxiliaries.block(block));
      for (int i = 0; i < auxiliaries.block(block)[0].length; i++) {
        int domain = sample.data().domain(block * BLOCK + i);
        boolean sampled = domain != MixtureData.UNSAMPLED;
        double inclusion = sample.inclusion(block * BLOCK + i);
        double chance = sampled ? inclusion : 1 - inclusion;
        double term = constant + (sampled ? logs[domain][i] : kernel.logMixtureDensity(i));
        sum += options.weighting() == Weighting.PSEUDO ? term / chance : term;
      }
    }
    return sum;
  }
}
