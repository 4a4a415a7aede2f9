package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.StandardNormal;

/**
 * Compares the estimators over repeated samples from a population that is observed in full. A
 * sample is redrawn if it has fewer than two units of some domain or a singular pooled covariance.
 * Immutable.
 */
public final class EfficiencyStudy {
  /** Replicates are cut into at most this many batches, each with its own random stream. */
  private static final int BATCHES = 200;

  private static final int MOST_REDRAWS = 20_000;

  private final MixtureData population;
  private final MixtureOptions options;
  private final int[] units;
  private final IntFunction<SampleDesign> designOfSize;
  private final OptionalDouble intervalQuantile;

  private EfficiencyStudy(
      MixtureData population,
      MixtureOptions options,
      int[] units,
      IntFunction<SampleDesign> designOfSize,
      OptionalDouble intervalQuantile) {
    this.population = population;
    this.options = options;
    this.units = units;
    this.designOfSize = designOfSize;
    this.intervalQuantile = intervalQuantile;
  }

  /** A study by simple random sampling without replacement. */
  public static EfficiencyStudy of(MixtureData population, MixtureOptions options) {
    int[] units = population.sortedByValue(population.observedUnits());
    if (units.length != population.units()) {
      throw new IllegalArgumentException("every unit needs a response and a domain");
    }
    IntFunction<SampleDesign> design = size -> SampleDesign.simpleRandom(units.length, size);
    return new EfficiencyStudy(population, options, units, design, OptionalDouble.empty());
  }

  /** This study with inclusion probabilities proportional to a positive measure, one per unit. */
  public EfficiencyStudy proportionalTo(double[] measure) {
    double[] copy = measure.clone();
    if (copy.length != units.length
        || !Arrays.stream(copy).allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("every unit needs a positive, finite measure");
    }
    IntFunction<SampleDesign> design = size -> SampleDesign.proportional(copy, size);
    return new EfficiencyStudy(population, options, units, design, intervalQuantile);
  }

  /** This study with a jackknife in every sample, to find how often normal intervals cover. */
  public EfficiencyStudy withCoverage(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be in (0, 1), not " + confidence);
    }
    double quantile = StandardNormal.criticalValue(confidence);
    return new EfficiencyStudy(
        population, options, units, designOfSize, OptionalDouble.of(quantile));
  }

  /** The least size that can give each domain two units and leave the pooled slopes defined. */
  public int smallestSampleSize() {
    return population.domains() + Math.max(population.domains(), population.auxiliaries().count());
  }

  /**
   * Runs one sample size, from {@link #smallestSampleSize} to one less than the population's.
   *
   * @throws UnusableSampleException if hardly any sample of this size is usable
   */
  public StudyResult run(int sampleSize, int replicates, long seed, RunContext context) {
    if (sampleSize < smallestSampleSize() || sampleSize >= units.length || replicates < 2) {
      throw new IllegalArgumentException(replicates + " samples of " + sampleSize + " units");
    }
    SampleDesign design = designOfSize.apply(sampleSize);
    MixtureEstimates truth = truth();
    int batches = Math.min(BATCHES, replicates);
    SplittableRandom root =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + sampleSize);
    List<SplittableRandom> streams = Stream.generate(root::split).limit(batches).toList();
    AtomicInteger finished = new AtomicInteger();
    RunContext inner = context.silent().withThreads(1);
    IntFunction<StudyTally> runBatch =
        batch -> {
          StudyTally tally = new StudyTally(truth, population.domains());
          // Split again here: generators made side by side would share a cache line.
          SplittableRandom random = streams.get(batch).split();
          int[] order = units.clone();
          for (int replicate = batch; replicate < replicates; replicate += batches) {
            replicate(design, order, random, tally, inner);
          }
          context.progress((double) finished.incrementAndGet() / batches);
          return tally;
        };
    StudyTally total = new StudyTally(truth, population.domains());
    Parallel.map(batches, context, runBatch).forEach(total::merge);
    return total.result();
  }

  private void replicate(
      SampleDesign design,
      int[] order,
      SplittableRandom random,
      StudyTally tally,
      RunContext context) {
    for (int attempt = 0; attempt < MOST_REDRAWS; attempt++) {
      context.checkCancelled();
      Sample sample = new Sample(population, design.draw(order, random), design.inclusion());
      boolean twoEach = Arrays.stream(sample.domainSizes()).allMatch(size -> size >= 2);
      Optional<SampleRegression> regression =
          twoEach ? SampleRegression.of(sample, options) : Optional.empty();
      if (regression.isPresent()) {
        MixtureFit fit = new MixtureFit(regression.get(), options, context);
        tally.add(fit);
        long groupSeed = random.nextLong();
        if (intervalQuantile.isPresent()) {
          MixtureEstimates errors = fit.standardErrors(groupSeed, context).errors();
          tally.addIntervals(fit.estimates(), errors, intervalQuantile.getAsDouble());
        }
        return;
      }
      tally.countRedraw();
    }
    throw new UnusableSampleException("no usable sample of " + design.size() + " units was found");
  }

  /** The direct estimates of a census. */
  private MixtureEstimates truth() {
    double[] certain = SampleDesign.simpleRandom(units.length, units.length).inclusion();
    Moments[] domains = Moments.byDomain(new Sample(population, units, certain), unit -> 1);
    MixtureEstimates.Builder truth = new MixtureEstimates.Builder(domains.length);
    for (int h = 0; h < domains.length; h++) {
      truth.shares(h, Double.NaN, domains[h].weight / units.length);
      truth.mean(Estimator.DIRECT, h, domains[h].responseMean);
    }
    return truth.build(Double.NaN);
  }
}
