package org.smallarea.math.direct.survey;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;

/**
 * Errors from replicate weights. Each replicate is one pass down its column, for all domains
 * together. One that leaves a domain without a value is left out there, with the same scale.
 */
public final class Replication implements SamplingErrors {
  /** A domain inside one PSU gets a tiny false error from the rounding of published weights. */
  private static final double LEAST_DESIGN_EFFECT = 0.01;

  private final DomainSample sample;
  private final ReplicateWeights replicates;
  private final DomainPsus psus;

  public Replication(DomainSample sample, ReplicateWeights replicates) {
    this.sample = sample;
    this.replicates = replicates;
    psus = DomainPsus.hidden(sample, replicates.degreesOfFreedom());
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
    List<Scatter> scatters =
        statistics.stream().map(each -> new Scatter(each.values(sample.weights()))).toList();
    int count = replicates.columns().size();
    double[][] buffers = new double[Math.min(count, context.threads())][sample.positions()];
    // A few replicates at a time are found side by side, and then added in their own order.
    for (int done = 0; done < count; done += buffers.length) {
      context.progress((double) done / count);
      int first = done;
      List<List<double[]>> found =
          Parallel.map(
              Math.min(buffers.length, count - first),
              context,
              k -> {
                sample.arrange(replicates.columns().get(first + k), buffers[k]);
                return statistics.stream().map(each -> each.values(buffers[k])).toList();
              });
      for (int k = 0; k < found.size(); k++) {
        for (int s = 0; s < scatters.size(); s++) {
          scatters.get(s).add(found.get(k).get(s), replicates.factors()[first + k]);
        }
      }
    }
    return IntStream.range(0, scatters.size())
        .mapToObj(s -> results(statistics.get(s), scatters.get(s)))
        .toList();
  }

  private DomainEstimates results(Statistic statistic, Scatter scatter) {
    double[] simple = DomainEstimates.simpleErrors(sample, statistic.influence());
    double[] errors = new double[simple.length];
    for (int domain = 0; domain < errors.length; domain++) {
      double error =
          Math.sqrt(replicates.scale() * scatter.squares(domain, replicates.aboutMean()));
      boolean noise = error < Math.sqrt(LEAST_DESIGN_EFFECT) * simple[domain];
      errors[domain] = Double.isNaN(scatter.values[domain]) ? Double.NaN : noise ? 0 : error;
    }
    return new DomainEstimates(scatter.values, errors, simple, scatter.lost);
  }

  /** Sums over the replicates of d = θᵣ − θ, by domain. */
  private static final class Scatter {
    private final double[] values;
    private final int[] counts;
    private final double[] plainSums;
    private final double[] factorSums;
    private final double[] weightedSums;
    private final double[] weightedSquares;
    private final BitSet lost = new BitSet();

    Scatter(double[] values) {
      this.values = values;
      counts = new int[values.length];
      plainSums = new double[values.length];
      factorSums = new double[values.length];
      weightedSums = new double[values.length];
      weightedSquares = new double[values.length];
    }

    void add(double[] replicate, double factor) {
      for (int domain = 0; factor > 0 && domain < values.length; domain++) {
        double d = replicate[domain] - values[domain];
        if (Double.isNaN(d)) {
          lost.set(domain, !Double.isNaN(values[domain]));
        } else {
          counts[domain]++;
          plainSums[domain] += d;
          factorSums[domain] += factor;
          weightedSums[domain] += factor * d;
          weightedSquares[domain] += factor * d * d;
        }
      }
    }

    double squares(int domain, boolean aboutMean) {
      double centre = aboutMean && counts[domain] > 0 ? plainSums[domain] / counts[domain] : 0;
      return Math.max(
          0,
          weightedSquares[domain]
              - centre * (2 * weightedSums[domain] - centre * factorSums[domain]));
    }
  }
}
