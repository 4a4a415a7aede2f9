package org.smallarea.math.poverty;

import static org.smallarea.math.poverty.Indicator.GINI;
import static org.smallarea.math.poverty.Indicator.HEAD_COUNT;
import static org.smallarea.math.poverty.Indicator.MEAN;
import static org.smallarea.math.poverty.Indicator.PERCENTILE;
import static org.smallarea.math.poverty.Indicator.POVERTY_GAP;
import static org.smallarea.math.poverty.Indicator.POVERTY_SEVERITY;
import static org.smallarea.math.poverty.Indicator.QUINTILE_SHARE;

import java.util.Arrays;
import org.smallarea.math.poverty.lattice.Cumulative;
import org.smallarea.math.poverty.lattice.Masses;

/** The indicators of a distribution on one model's lattice. It serves one thread. */
final class Indicators {
  /** Gauss and Hermite's rule of five points, for a standard normal shift. */
  private static final double[] SHIFTS = {
    -2.8569700138728056, -1.355626179974266, 0, 1.355626179974266, 2.8569700138728056
  };

  private static final double[] SHIFT_WEIGHTS = {
    0.01125741132772069, 0.22207592200561266, 8.0 / 15, 0.22207592200561266, 0.01125741132772069
  };

  private final IncomeGrid grid;
  private final Targets targets;
  private final double linePosition;

  Indicators(IncomeGrid grid, Targets targets) {
    this.grid = grid;
    this.targets = targets;
    linePosition = grid.position(targets.line());
  }

  /** Sets the mean and the three poverty measures. */
  void setAdditive(Masses people, double[] values) {
    double[] g = grid.incomes(people);
    values[MEAN.index()] = people.integral(g);
    // The cut needs the smooth 1 − y/z, not its positive part.
    double perLine = 1 / targets.line();
    for (int i = 0; i < g.length; i++) {
      g[i] = 1 - g[i] * perLine;
    }
    values[POVERTY_GAP.index()] = Math.max(0, people.cut(linePosition, g));
    for (int i = 0; i < g.length; i++) {
      g[i] *= g[i];
    }
    values[POVERTY_SEVERITY.index()] = Math.max(0, people.cut(linePosition, g));
    Arrays.fill(g, 1);
    values[HEAD_COUNT.index()] = Math.max(0, Math.min(1, people.cut(linePosition, g)));
  }

  /**
   * Adds the ranked indicators, averaged over a normal shift that is common to all the people. Gini
   * or the quintile share is NaN if its divisor is not positive at some shift.
   *
   * @param shiftVariance on the scale of T
   * @param concentration the chance that two people drawn at random belong to the same unit
   */
  void addRanked(Masses people, double shiftVariance, double concentration, double[] values) {
    Cumulative below = new Cumulative(people);
    double bottomFifth = below.quantile(0.2);
    double topFifth = below.quantile(0.8);
    double[] percentiles = new double[targets.percentiles().size()];
    for (int p = 0; p < percentiles.length; p++) {
      percentiles[p] = below.quantile(targets.percentiles().get(p) / 100.0);
    }
    double[] masses = people.values();
    double[] ranks = below.atNodes();
    double shiftSd = Math.sqrt(shiftVariance) / grid.step();
    for (int k = 0; k < (shiftSd == 0 ? 1 : SHIFTS.length); k++) {
      double shift = shiftSd * SHIFTS[k];
      double weight = shiftSd == 0 ? 1 : SHIFT_WEIGHTS[k];
      double[] incomes = grid.incomes(people, shift);
      double mean = 0;
      double ranked = 0;
      for (int i = 0; i < masses.length; i++) {
        double income = masses[i] * incomes[i];
        mean += income;
        ranked += income * ranks[i];
      }
      double gini = Math.max(0, ratio(2 * ranked - mean, mean));
      values[GINI.index()] += weight * gini * Math.max(0, 1 - concentration);
      values[QUINTILE_SHARE.index()] +=
          weight * ratio(mean - people.cut(topFifth, incomes), people.cut(bottomFifth, incomes));
      for (int p = 0; p < percentiles.length; p++) {
        values[PERCENTILE.index() + p] += weight * grid.income(percentiles[p] + shift);
      }
    }
  }

  private static double ratio(double numerator, double divisor) {
    return divisor > 0 ? numerator / divisor : Double.NaN;
  }
}
