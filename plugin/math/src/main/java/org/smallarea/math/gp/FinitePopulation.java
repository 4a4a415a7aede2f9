package org.smallarea.math.gp;

/**
 * A population of actual units, split into the sampled ones, whose answers are known, and the rest.
 * A sampled unit is taken out of the cell with its profile. Where there is no such cell, or it is
 * used up, the unit is taken evenly from all its area's cells.
 */
final class FinitePopulation {
  private static final double ROUNDING = 1e-9;

  private final Population unsampled;
  private final double[] sizes;
  private final double[] trials;
  private final double[] successes;

  FinitePopulation(Population population, Profiles sample) {
    Features cells = population.cells();
    sizes = new double[population.areas()];
    trials = new double[sizes.length];
    successes = new double[sizes.length];
    ProfileIndex index = new ProfileIndex(sample.features());
    double[] toTake = sample.trials()[0].clone();
    double[] rest = population.counts().clone();
    for (int row = 0; row < rest.length; row++) {
      sizes[cells.area()[row]] += rest[row];
      int profile = index.find(cells, row);
      if (profile >= 0) {
        double taken = Math.min(rest[row], toTake[profile]);
        rest[row] -= taken;
        toTake[profile] -= taken;
      }
    }
    unsampled = new Population(cells, rest, sizes.length);
    for (int profile = 0; profile < sample.size(); profile++) {
      int area = sample.features().area()[profile];
      if (area < sizes.length && sizes[area] > 0) {
        trials[area] += sample.trials()[0][profile];
        successes[area] += sample.successes()[0][profile];
        if (trials[area] > sizes[area] + ROUNDING) {
          throw new IllegalArgumentException("area " + area + " has more trials than units");
        }
      }
    }
  }

  Population unsampled() {
    return unsampled;
  }

  /**
   * Each area's actual share.
   *
   * @param ofRest the expected share among the unsampled units
   * @param unitVariances their average E[p(1 − p)]
   */
  Marginals shares(Marginals ofRest, double[] unitVariances) {
    double[] values = ofRest.values();
    double[] errors = ofRest.standardErrors();
    for (int area = 0; area < sizes.length; area++) {
      double rest = sizes[area] - trials[area];
      if (rest > ROUNDING) {
        values[area] = (successes[area] + rest * values[area]) / sizes[area];
        errors[area] =
            Math.hypot(rest * errors[area], Math.sqrt(rest * unitVariances[area])) / sizes[area];
      } else if (trials[area] > 0) {
        values[area] = successes[area] / trials[area];
        errors[area] = 0;
      }
    }
    return new Marginals(values, errors);
  }
}
