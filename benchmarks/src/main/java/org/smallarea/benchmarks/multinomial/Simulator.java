package org.smallarea.benchmarks.multinomial;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.RandomGeneratorFactory;

/** Draws from the models by the plainest methods, sharing no code with the estimator. */
final class Simulator {
  private final SplittableRandom random;
  private final RandomGenerator forGammas;

  Simulator(SplittableRandom random) {
    this.random = random;
    forGammas = RandomGeneratorFactory.createRandomGenerator(new Random(random.nextLong()));
  }

  double[] dirichlet(double[] shapes) {
    return shares(logGammas(shapes));
  }

  /** By rejection, which suits shapes that themselves have the order and are few. */
  double[] orderedDirichlet(double[] shapes, int mode) {
    while (true) {
      double[] logs = logGammas(shapes);
      if (IntStream.range(1, logs.length).allMatch(j -> (logs[j] > logs[j - 1]) == (j <= mode))) {
        return shares(logs);
      }
    }
  }

  /** A multinomial draw. */
  double[] counts(double[] shares, int size) {
    double[] counts = new double[shares.length];
    for (int i = 0; i < size; i++) {
      int category = 0;
      double left = random.nextDouble() - shares[0];
      while (left >= 0 && category < shares.length - 1) {
        left -= shares[++category];
      }
      counts[category]++;
    }
    return counts;
  }

  /** Gamma(a) is Gamma(a + 1) U^(1/a), whose log does not underflow at a tiny shape. */
  private double[] logGammas(double[] shapes) {
    return Arrays.stream(shapes)
        .map(
            a ->
                Math.log(new GammaDistribution(forGammas, a + 1, 1).sample())
                    + Math.log(1 - random.nextDouble()) / a)
        .toArray();
  }

  private static double[] shares(double[] logs) {
    double largest = Arrays.stream(logs).max().orElseThrow();
    double[] sizes = Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
    double sum = Arrays.stream(sizes).sum();
    return Arrays.stream(sizes).map(size -> size / sum).toArray();
  }
}
