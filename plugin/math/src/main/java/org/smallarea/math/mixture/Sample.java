package org.smallarea.math.mixture;

import static org.smallarea.math.mixture.Auxiliaries.BLOCK;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.mixture.MixtureOptions.Weighting;

/**
 * The units of a population that a fit may see, with everyone's inclusion probabilities. The real
 * sample, a jackknife replicate and a study's draw all share one copy of the population.
 */
final class Sample {
  private final MixtureData data;
  private final int[] units;
  private final double[] inclusion;

  /** Those of the units that a replicate leaves out, ascending. */
  private final int[] deleted;

  /** The factor on every inclusion probability below 1. */
  private final double thinning;

  Sample(MixtureData data, int[] units, double[] inclusion) {
    this(data, units, inclusion, new int[0], 1);
  }

  private Sample(
      MixtureData data, int[] units, double[] inclusion, int[] deleted, double thinning) {
    this.data = data;
    this.units = units;
    this.inclusion = inclusion;
    this.deleted = deleted;
    this.thinning = thinning;
  }

  MixtureData data() {
    return data;
  }

  /** Listed afresh for a replicate, so that hundreds of them do not each hold a large sample. */
  int[] units() {
    return deleted.length == 0
        ? units
        : IntStream.of(units).filter(unit -> Arrays.binarySearch(deleted, unit) < 0).toArray();
  }

  double inclusion(int unit) {
    return inclusion[unit] < 1 ? thinning * inclusion[unit] : 1;
  }

  int[] domainSizes() {
    int[] sizes = new int[data.domains()];
    for (int unit : units()) {
      sizes[data.domain(unit)]++;
    }
    return sizes;
  }

  /** This sample less some units, given in ascending order, and with π scaled to match. */
  Sample without(int[] group, double factor) {
    return new Sample(data, units(), inclusion, group, thinning * factor);
  }

  /** The weights of the unsampled units, block by block; 0 for a sampled unit. */
  double[][] unsampledWeights(Weighting weighting) {
    double[][] weights = new double[data.auxiliaries().blocks()][];
    for (int block = 0; block < weights.length; block++) {
      int from = block * BLOCK;
      double[] values = Arrays.copyOfRange(inclusion, from, Math.min(data.units(), from + BLOCK));
      if (weighting == Weighting.UNIT) {
        Arrays.fill(values, 1);
      } else {
        for (int i = 0; i < values.length; i++) {
          values[i] = 1 / (1 - thinning * values[i]);
        }
      }
      weights[block] = values;
    }
    for (int unit : units()) {
      weights[unit / BLOCK][unit % BLOCK] = 0;
    }
    return weights;
  }
}
