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

/**
 * How far the indicators of an actual, finite population scatter about those of its distribution:
 * the variance Σ q Var(ψ | node), where ψ is an indicator's influence function and q the squared
 * shares of the people that the units at a node have. It serves one thread.
 */
final class FiniteScatter {
  /** Residuals can leave a gap at a percentile. Its density is at least this share of the tail. */
  private static final double LEAST_DENSITY = 0.01;

  private final IncomeGrid grid;
  private final Targets targets;
  private final Cumulative errors;

  /** For units whose errors have this distribution. */
  FiniteScatter(IncomeGrid grid, Targets targets, Masses errors) {
    this.grid = grid;
    this.targets = targets;
    this.errors = new Cumulative(errors);
  }

  /**
   * The variance of each indicator.
   *
   * @param squares q, before the errors are added
   * @param people the distribution with the errors, on the nodes of q blurred by them
   * @param values its indicators
   */
  double[] variances(Masses squares, Masses people, double[] values) {
    double[] variances = new double[values.length];
    double[] y = grid.incomes(people);
    Masses blurred = squares.blurred(errors.masses());
    double[] psi = new double[y.length];
    double mean = values[MEAN.index()];
    Arrays.setAll(psi, i -> y[i] - mean);
    variances[MEAN.index()] = variance(squares, blurred, psi);
    variances[HEAD_COUNT.index()] = varianceOfShare(squares, grid.position(targets.line()));
    Arrays.setAll(psi, i -> Math.max(0, 1 - y[i] / targets.line()));
    variances[POVERTY_GAP.index()] = variance(squares, blurred, psi);
    Arrays.setAll(psi, i -> psi[i] * psi[i]);
    variances[POVERTY_SEVERITY.index()] = variance(squares, blurred, psi);

    Cumulative below = new Cumulative(people);
    double partialMean = 0;
    for (int i = 0; i < y.length; i++) {
      double own = people.values()[i] * y[i];
      double rank = 2 * below.atNodes()[i] - 1;
      psi[i] = (y[i] * (rank - values[GINI.index()]) - 2 * partialMean - own) / mean;
      partialMean += own;
    }
    variances[GINI.index()] = variance(squares, blurred, psi);

    double bottomFifth = below.quantile(0.2);
    double low = grid.income(bottomFifth);
    double high = grid.income(below.quantile(0.8));
    double bottomIncome = people.cut(bottomFifth, y);
    double share = values[QUINTILE_SHARE.index()];
    Arrays.setAll(
        psi, i -> (Math.max(y[i] - high, 0) + share * Math.max(low - y[i], 0)) / bottomIncome);
    variances[QUINTILE_SHARE.index()] = variance(squares, blurred, psi);

    for (int p = 0; p < targets.percentiles().size(); p++) {
      double probability = targets.percentiles().get(p) / 100.0;
      double at = below.quantile(probability);
      double floor = LEAST_DENSITY * Math.min(probability, 1 - probability);
      double rise = Math.max(floor, below.at(at + 0.5) - below.at(at - 0.5));
      double slope = (grid.income(at + 0.5) - grid.income(at - 0.5)) / rise;
      variances[PERCENTILE.index() + p] = slope * slope * varianceOfShare(squares, at);
    }
    return variances;
  }

  /** Σ q (E ψ² − (E ψ)²). */
  private double variance(Masses squares, Masses blurred, double[] psi) {
    double sum = 0;
    for (int i = 0; i < psi.length; i++) {
      sum += blurred.values()[i] * psi[i] * psi[i];
    }
    double[] kernel = errors.masses().values();
    for (int node = 0; node < squares.length(); node++) {
      double mean = 0;
      for (int j = 0; j < kernel.length; j++) {
        mean += kernel[j] * psi[node + j];
      }
      sum -= squares.values()[node] * mean * mean;
    }
    return Math.max(0, sum);
  }

  /** Σ q P(1 − P), for the chance P of falling below a position. */
  private double varianceOfShare(Masses squares, double position) {
    double sum = 0;
    for (int node = 0; node < squares.length(); node++) {
      double chance = errors.at(position - squares.first() - node);
      sum += squares.values()[node] * chance * (1 - chance);
    }
    return Math.max(0, sum);
  }
}
