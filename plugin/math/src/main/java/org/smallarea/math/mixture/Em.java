package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.MixtureOptions.MStep;
import org.smallarea.math.mixture.MixtureOptions.Weighting;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/** The EM iteration for one sample. It holds working arrays, so serves one caller at a time. */
final class Em {
  /** The fit has converged when no parameter moves by more than this on the standard scale. */
  static final double TOLERANCE = 1e-10;

  /** Sums are kept per chunk and added in order, so that threads cannot change the rounding. */
  private static final int BLOCKS_PER_CHUNK = 16;

  private static final int MOST_CHUNKS = 64;

  private final Auxiliaries auxiliaries;
  private final MixtureOptions options;
  private final RunContext context;
  private final Moments[] labelled;
  private final double[][] weights;
  private final BlockKernel[] kernels;
  private final double[][] chunkSums;

  /** Where an iteration ended. */
  static final class Solution {
    final Component[] components;
    final int iterations;
    final boolean converged;

    Solution(Component[] components, int iterations, boolean converged) {
      this.components = components;
      this.iterations = iterations;
      this.converged = converged;
    }

    /** Whether no parameter differs by a hundredth of the other's least share or variance. */
    boolean isNear(Solution other) {
      double least = 1;
      for (Component component : other.components) {
        least = Math.min(least, Math.min(component.share, component.leastOwnVariance()));
      }
      return Component.distance(components, other.components) < 0.01 * least;
    }
  }

  Em(Sample sample, MixtureOptions options, RunContext context) {
    this.options = options;
    this.context = context;
    auxiliaries = sample.data().auxiliaries();
    boolean pseudo = options.weighting() == Weighting.PSEUDO;
    labelled = Moments.byDomain(sample, unit -> pseudo ? 1 / sample.inclusion(unit) : 1);
    weights = sample.unsampledWeights(options.weighting());
    int chunks = Math.max(1, Math.min(MOST_CHUNKS, auxiliaries.blocks() / BLOCKS_PER_CHUNK));
    chunkSums = new double[chunks][labelled.length * Component.length(auxiliaries.count())];
    kernels = new BlockKernel[Math.min(chunks, context.threads())];
    Arrays.setAll(kernels, worker -> new BlockKernel(auxiliaries, labelled.length));
  }

  /** Plain EM. Acceleration could jump to another local maximum than the one the start leads to. */
  Solution solve(Component[] start) {
    return solve(start, Optional.empty());
  }

  /** The same, but on coming near a maximum that is already known it ends there. */
  Solution solve(Component[] start, Optional<Solution> known) {
    Component[] current = start;
    double done = 0;
    for (int iteration = 1; iteration <= options.maxIterations(); iteration++) {
      Component[] next = step(current);
      double change = Component.distance(current, next);
      current = next;
      if (change <= TOLERANCE) {
        return new Solution(current, iteration, true);
      }
      if (known.isPresent() && new Solution(current, iteration, false).isNear(known.get())) {
        return known.get();
      }
      // Convergence is linear, so the digits gained measure the progress.
      done = Math.max(done, Math.log(change) / Math.log(TOLERANCE));
      context.progress(Math.max(done, (double) iteration / options.maxIterations()));
    }
    return new Solution(current, options.maxIterations(), false);
  }

  Component[] step(Component[] current) {
    double[] sums = expectedSums(current);
    int length = Component.length(auxiliaries.count());
    double grandTotal = 0;
    for (int h = 0; h < current.length; h++) {
      grandTotal += labelled[h].weight + sums[h * length];
    }
    Component[] next = new Component[current.length];
    for (int h = 0; h < current.length; h++) {
      next[h] = maximise(labelled[h], current[h].mean, sums, h * length, grandTotal);
    }
    return next;
  }

  private double[] expectedSums(Component[] components) {
    if (kernels.length == 1) {
      sumChunks(components, 0);
    } else {
      Parallel.forEach(kernels.length, context, worker -> sumChunks(components, worker));
    }
    double[] sums = chunkSums[0];
    for (int chunk = 1; chunk < chunkSums.length; chunk++) {
      Vectors.addScaled(sums, 1, chunkSums[chunk], 0, sums.length);
    }
    return sums;
  }

  private void sumChunks(Component[] components, int worker) {
    int chunks = chunkSums.length;
    for (int chunk = worker; chunk < chunks; chunk += kernels.length) {
      double[] sums = new double[chunkSums[chunk].length];
      int end = (chunk + 1) * weights.length / chunks;
      for (int block = chunk * weights.length / chunks; block < end; block++) {
        context.checkCancelled();
        kernels[worker].accumulate(components, auxiliaries.block(block), weights[block], sums);
      }
      chunkSums[chunk] = sums;
    }
  }

  /** Merges a domain's sampled units with its part of the others, whose sums are about centre. */
  private Component maximise(
      Moments sampled, double[] centre, double[] sums, int at, double grandTotal) {
    int dimension = centre.length;
    double unsampled = sums[at];
    double total = sampled.weight + unsampled;
    double sampledPart = sampled.weight / total;
    double unsampledPart = unsampled / total;
    double between = options.mStep() == MStep.EXACT ? sampledPart * unsampledPart : 0;
    double[] shift = new double[dimension];
    double[] gap = new double[dimension];
    double[] mean = new double[dimension];
    double[] covariance = new double[sampled.covariance.length];
    for (int j = 0; j < dimension; j++) {
      shift[j] = unsampled > 0 ? sums[at + 1 + j] / unsampled : 0;
      gap[j] = centre[j] + shift[j] - sampled.mean[j];
      mean[j] = sampled.mean[j] + unsampledPart * gap[j];
      for (int k = 0; k <= j; k++) {
        int element = Covariances.index(j, k);
        covariance[element] =
            sampledPart * sampled.covariance[element]
                + sums[at + 1 + dimension + element] / total
                - unsampledPart * shift[j] * shift[k]
                + between * gap[j] * gap[k];
      }
    }
    return new Component(total / grandTotal, mean, covariance);
  }
}
