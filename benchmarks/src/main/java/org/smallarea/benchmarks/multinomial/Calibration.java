package org.smallarea.benchmarks.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.MultinomialFit;
import org.smallarea.math.multinomial.MultinomialModel;
import org.smallarea.math.multinomial.Sampling;
import org.smallarea.math.numerics.Parallel;

/**
 * Simulation-based calibration (Talts and others, 2018). With parameters from the prior and counts
 * from the model, each true value's rank among its posterior draws is uniform.
 *
 * <p>The quantities ranked are log τ, μ, the first area's θ and that area's log likelihood. Without
 * the last, a sampler that ignored the counts would pass.
 *
 * @param sizes each area's sample size
 */
record Calibration(int categories, OptionalInt mode, List<Integer> sizes) {
  /** A correct sampler fails this often. */
  static final double LEVEL = 0.001;

  private static final int BINS = 10;

  /** One draw fewer than a multiple of the bins, thinned until they are about independent. */
  private static final Sampling SAMPLING =
      Sampling.STANDARD.withChains(1, 4 * BINS - 1).withIterations(60, 10).withAreaDraws(true);

  /** The smallest p-value of any quantity's ranks, times the number of quantities. */
  double pValue(int replicates) {
    return pValue(replicates, UnaryOperator.identity());
  }

  /** The same when each area's counts are altered before the fit, to show that faults are seen. */
  double pValue(int replicates, UnaryOperator<double[]> alteration) {
    List<SplittableRandom> streams =
        Stream.generate(new SplittableRandom(1)::split).limit(replicates).toList();
    List<int[]> ranks =
        Parallel.map(replicates, RunContext.standard(), i -> ranks(streams.get(i), alteration));
    int quantities = ranks.get(0).length;
    double[] even = new double[BINS];
    Arrays.fill(even, 1);
    double least = 1;
    for (int quantity = 0; quantity < quantities; quantity++) {
      long[] histogram = new long[BINS];
      for (int[] replicate : ranks) {
        histogram[replicate[quantity] * BINS / (SAMPLING.draws() + 1)]++;
      }
      least = Math.min(least, quantities * new ChiSquareTest().chiSquareTest(even, histogram));
    }
    return least;
  }

  String phrase() {
    String order = mode.isPresent() ? "mode " + (mode.getAsInt() + 1) : "no order";
    return categories + " categories, " + order + ", samples of " + sizes;
  }

  private int[] ranks(SplittableRandom random, UnaryOperator<double[]> alteration) {
    Simulator simulator = new Simulator(random);
    double[] ones = new double[categories];
    Arrays.fill(ones, 1);
    double[] profile = draw(simulator, ones);
    double tau = 1 / random.nextDouble() - 1;
    double[] shapes = Arrays.stream(profile).map(mu -> tau * mu).toArray();
    List<double[]> shares = sizes.stream().map(size -> draw(simulator, shapes)).toList();
    double[][] counts = new double[sizes.size()][];
    Arrays.setAll(counts, area -> simulator.counts(shares.get(area), sizes.get(area)));

    MultinomialModel free =
        MultinomialModel.of(Arrays.stream(counts).map(alteration).toArray(double[][]::new));
    MultinomialFit fit =
        (mode.isPresent() ? free.withMode(mode.getAsInt()) : free)
            .sample(SAMPLING.withSeed(random.nextLong()), RunContext.standard().withThreads(1));

    int[] ranks = new int[2 * categories + 2];
    double[] logLikelihoods = new double[SAMPLING.draws()];
    double trueLogLikelihood = 0;
    for (int j = 0; j < categories; j++) {
      double[] drawn = fit.probabilityDraws(0, j)[0];
      ranks[2 * j] = rank(profile[j], fit.profileDraws(j)[0], random);
      ranks[2 * j + 1] = rank(shares.get(0)[j], drawn, random);
      double count = counts[0][j];
      if (count > 0) {
        trueLogLikelihood += count * Math.log(shares.get(0)[j]);
        Arrays.setAll(logLikelihoods, d -> logLikelihoods[d] + count * Math.log(drawn[d]));
      }
    }
    ranks[2 * categories] = rank(Math.log(tau), fit.logTauDraws()[0], random);
    ranks[2 * categories + 1] = rank(trueLogLikelihood, logLikelihoods, random);
    return ranks;
  }

  private double[] draw(Simulator simulator, double[] shapes) {
    return mode.isPresent()
        ? simulator.orderedDirichlet(shapes, mode.getAsInt())
        : simulator.dirichlet(shapes);
  }

  /** Shares that round to 0 or 1 tie, and take a random place among their equals. */
  private static int rank(double truth, double[] draws, SplittableRandom random) {
    int below = (int) IntStream.range(0, draws.length).filter(d -> draws[d] < truth).count();
    int equal = (int) IntStream.range(0, draws.length).filter(d -> draws[d] == truth).count();
    return below + random.nextInt(equal + 1);
  }
}
