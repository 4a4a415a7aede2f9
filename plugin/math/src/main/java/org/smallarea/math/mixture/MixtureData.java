package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A population: auxiliaries for every unit, and the response and domain of the observed ones. */
public final class MixtureData {
  /** The domain of a unit outside the sample. */
  public static final int UNSAMPLED = -1;

  private final Auxiliaries auxiliaries;
  private final double[] response;
  private final int[] domain;
  private final int domains;

  private MixtureData(Auxiliaries auxiliaries, double[] response, int[] domain, int domains) {
    this.auxiliaries = auxiliaries;
    this.response = response;
    this.domain = domain;
    this.domains = domains;
  }

  /**
   * Copies a population, given as one value per unit in each array.
   *
   * @param auxiliaries at least one; finite and not constant
   * @param response finite in the sample, NaN outside it
   * @param domain from 0, with no number left out; {@link #UNSAMPLED} outside the sample
   */
  public static MixtureData of(List<double[]> auxiliaries, double[] response, int[] domain) {
    int units = domain.length;
    if (auxiliaries.isEmpty()
        || response.length != units
        || auxiliaries.stream().anyMatch(column -> column.length != units)) {
      throw new IllegalArgumentException("a response and auxiliaries are needed for each unit");
    }
    for (int unit = 0; unit < units; unit++) {
      boolean observed = domain[unit] >= 0 && Double.isFinite(response[unit]);
      if (!observed && !(domain[unit] == UNSAMPLED && Double.isNaN(response[unit]))) {
        throw new IllegalArgumentException("unit " + unit + " is only partly observed");
      }
    }
    int domains = Arrays.stream(domain).max().orElse(UNSAMPLED) + 1;
    if (domains == 0 || Arrays.stream(domain).filter(h -> h >= 0).distinct().count() != domains) {
      throw new IllegalArgumentException("every domain needs a sampled unit");
    }
    return new MixtureData(new Auxiliaries(auxiliaries), response.clone(), domain.clone(), domains);
  }

  /** The size of the population, sampled or not. */
  public int units() {
    return domain.length;
  }

  /** The number of domains, each of which has a sampled unit. */
  public int domains() {
    return domains;
  }

  Auxiliaries auxiliaries() {
    return auxiliaries;
  }

  double response(int unit) {
    return response[unit];
  }

  int domain(int unit) {
    return domain[unit];
  }

  int[] observedUnits() {
    return IntStream.range(0, units()).filter(unit -> domain[unit] != UNSAMPLED).toArray();
  }

  /** The units in an order that their values fix, so that random choices ignore the row order. */
  int[] sortedByValue(int[] units) {
    return Arrays.stream(units).boxed().sorted(this::compare).mapToInt(unit -> unit).toArray();
  }

  private int compare(int first, int second) {
    int order = Double.compare(response[first], response[second]);
    for (int j = 0; order == 0 && j < auxiliaries.count(); j++) {
      order =
          Double.compare(auxiliaries.standardised(first, j), auxiliaries.standardised(second, j));
    }
    return order;
  }
}
