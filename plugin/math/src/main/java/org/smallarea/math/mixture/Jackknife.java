package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.StandardErrors.Outcome;
import org.smallarea.math.numerics.Parallel;

/**
 * The jackknife over the n sampled units with π below 1. A replicate moves a group of m of them out
 * of the sample and scales every π below 1 by (n − m)/n. The variance is Σ (n − m)/n · (1 − π) · (θ
 * − θ̄)² over the replicates.
 *
 * <p>A replicate's value is by definition the one that EM reaches from that replicate's own sample
 * moments, a cold start. The likelihood can have several maxima, so warm starts serve only where
 * cold ones are slow, and are checked: by running the cold start until it has come close. In a
 * large sample only the replicates most at risk are checked, unless one of them fails.
 */
final class Jackknife {
  /** Unit-by-domain evaluations over all refits, below which cold starts take about a second. */
  private static final double AFFORDABLE_WORK = 5e8;

  /** With this many sampled units in every domain, losing a few hardly moves the start. */
  private static final int LARGE_DOMAIN = 50;

  private static final int PROBES = 8;
  private static final int GROUPING_ATTEMPTS = 100;

  private final SampleRegression full;
  private final Sample sample;
  private final Em.Solution optimum;
  private final MixtureOptions options;
  private final int domains;

  Jackknife(SampleRegression full, Em.Solution optimum, MixtureOptions options) {
    this.full = full;
    this.optimum = optimum;
    this.options = options;
    sample = full.sample();
    domains = sample.data().domains();
  }

  StandardErrors run(long seed, RunContext context) {
    return run(seed, AFFORDABLE_WORK, context);
  }

  StandardErrors run(long seed, double affordableWork, RunContext context) {
    int[] random = IntStream.of(sample.units()).filter(u -> sample.inclusion(u) < 1).toArray();
    if (!optimum.converged) {
      return StandardErrors.none(Outcome.NOT_CONVERGED, domains);
    }
    if (random.length < 2) {
      return StandardErrors.none(Outcome.NO_RANDOM_UNITS, domains);
    }
    if (IntStream.of(sample.domainSizes()).anyMatch(size -> size < 2)) {
      return StandardErrors.none(Outcome.SINGLE_UNIT_DOMAIN, domains);
    }
    boolean grouped = random.length > StandardErrors.MOST_REPLICATES;
    int[][] groups = grouped ? randomGroups(random, seed) : deal(random, random.length);
    double[] kept =
        Arrays.stream(groups)
            .mapToDouble(group -> 1 - (double) group.length / random.length)
            .toArray();
    List<SampleRegression> replicates =
        Parallel.map(
                groups.length, context, g -> full.replicate(sample.without(groups[g], kept[g])))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (replicates.size() < groups.length) {
      return StandardErrors.none(Outcome.UNUSABLE_REPLICATE, domains);
    }
    double[] factors = new double[groups.length];
    Arrays.setAll(factors, g -> kept[g] * populationCorrection(groups[g]));
    List<Em.Solution> solutions = refit(replicates, affordableWork, context);
    List<MixtureEstimates> estimates =
        Parallel.map(
            groups.length, context, g -> replicates.get(g).estimates(solutions.get(g).components));
    return new StandardErrors(
        Outcome.COMPUTED,
        MixtureEstimates.fromCells(domains, cell -> spread(estimates, factors, cell)),
        groups.length,
        grouped,
        (int) solutions.stream().filter(solution -> !solution.converged).count());
  }

  /**
   * Groups are not balanced over domains, which would hide the variance of the shares. They are
   * only redrawn when one holds a domain's whole sample.
   */
  private int[][] randomGroups(int[] units, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = sample.data().sortedByValue(units);
    int[][] groups;
    int attempts = 0;
    do {
      SampleDesign.shuffle(order, order.length, random);
      groups = deal(order, StandardErrors.MOST_REPLICATES);
    } while (Arrays.stream(groups).anyMatch(this::holdsWholeDomain)
        && ++attempts < GROUPING_ATTEMPTS);
    return groups;
  }

  private static int[][] deal(int[] units, int count) {
    int[][] groups = new int[count][];
    for (int g = 0; g < count; g++) {
      int from = (int) ((long) g * units.length / count);
      groups[g] = Arrays.copyOfRange(units, from, (int) ((g + 1L) * units.length / count));
      Arrays.sort(groups[g]);
    }
    return groups;
  }

  private boolean holdsWholeDomain(int[] group) {
    int[] counts = new int[domains];
    for (int unit : group) {
      int domain = sample.data().domain(unit);
      if (++counts[domain] == full.size(domain)) {
        return true;
      }
    }
    return false;
  }

  /** The group's 1 − π, averaged by 1/π², which is how much a unit adds to the variance. */
  private double populationCorrection(int[] group) {
    double sum = 0;
    double total = 0;
    for (int unit : group) {
      double inclusion = sample.inclusion(unit);
      double weight = 1 / (inclusion * inclusion);
      sum += weight * (1 - inclusion);
      total += weight;
    }
    return sum / total;
  }

  private List<Em.Solution> refit(
      List<SampleRegression> replicates, double affordableWork, RunContext context) {
    int count = replicates.size();
    double coldSteps = (double) optimum.iterations * count;
    Optional<WarmStart> warmStart =
        coldSteps * sample.data().units() * domains > affordableWork
            ? WarmStart.at(optimum.components, new Em(sample, options, context.silent()), coldSteps)
            : Optional.empty();
    boolean trusted =
        warmStart.isPresent()
            && IntStream.of(sample.domainSizes()).allMatch(size -> size >= LARGE_DOMAIN)
            && passesProbes(warmStart.get(), replicates, context.part(0, 0.2));
    return each(
        count,
        context.part(0.2, 1),
        g -> {
          Em em = em(replicates.get(g), context);
          Optional<Em.Solution> warm = warmStart.flatMap(start -> start.solve(em));
          return trusted && warm.isPresent()
              ? warm.get()
              : em.solve(replicates.get(g).start(), warm);
        });
  }

  /** Checks the replicates whose cold start lies farthest from the full sample's. */
  private boolean passesProbes(
      WarmStart warmStart, List<SampleRegression> replicates, RunContext context) {
    Component[] fullStart = full.start();
    double[] distances =
        replicates.stream().mapToDouble(r -> Component.distance(fullStart, r.start())).toArray();
    List<SampleRegression> probes =
        IntStream.range(0, distances.length)
            .boxed()
            .sorted(Comparator.comparingDouble(g -> -distances[g]))
            .limit(PROBES)
            .map(replicates::get)
            .toList();
    IntFunction<Boolean> passes =
        p -> {
          Em em = em(probes.get(p), context);
          Optional<Em.Solution> warm = warmStart.solve(em);
          return warm.isPresent() && em.solve(probes.get(p).start(), warm).isNear(warm.get());
        };
    return !each(probes.size(), context, passes).contains(false);
  }

  private Em em(SampleRegression replicate, RunContext context) {
    return new Em(replicate.sample(), options, context.silent().withThreads(1));
  }

  private static <T> List<T> each(int count, RunContext context, IntFunction<T> task) {
    AtomicInteger finished = new AtomicInteger();
    return Parallel.map(
        count,
        context,
        index -> {
          T result = task.apply(index);
          context.progress((double) finished.incrementAndGet() / count);
          return result;
        });
  }

  private static double spread(List<MixtureEstimates> replicates, double[] factors, int cell) {
    // Sums around the first value, so that a constant estimate has an error of exactly 0.
    double first = replicates.get(0).at(cell);
    double mean = 0;
    for (MixtureEstimates replicate : replicates) {
      mean += (replicate.at(cell) - first) / factors.length;
    }
    double variance = 0;
    for (int g = 0; g < factors.length; g++) {
      double deviation = replicates.get(g).at(cell) - first - mean;
      variance += factors[g] * deviation * deviation;
    }
    return Math.sqrt(variance);
  }
}
