package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * One number for each estimator and each quantity it estimates: the estimates themselves, or a
 * statistic of them such as their standard errors. NaN where an estimator is not defined.
 */
public final class MixtureEstimates {
  private static final List<Estimator> ESTIMATORS = List.of(Estimator.values());
  private static final int SHARE_ROW = ESTIMATORS.size();
  private static final int DIRECT_SHARE_ROW = SHARE_ROW + 1;

  private final int domains;

  /** A row per estimator and two of shares; a column per domain and one for the population. */
  private final double[] cells;

  private MixtureEstimates(int domains, double[] cells) {
    this.domains = domains;
    this.cells = cells;
  }

  /** The number for one domain's mean response. */
  public double domainMean(Estimator estimator, int domain) {
    return cells[cell(row(estimator), domain)];
  }

  /** The number for the whole population's mean response. */
  public double populationMean(Estimator estimator) {
    return cells[row(estimator) * (domains + 1) + domains];
  }

  /** The domain's share of the population, by the mixture. */
  public double share(int domain) {
    return cells[cell(SHARE_ROW, domain)];
  }

  /** The domain's share of the sample's design weights. */
  public double directShare(int domain) {
    return cells[cell(DIRECT_SHARE_ROW, domain)];
  }

  private static int row(Estimator estimator) {
    return ESTIMATORS.indexOf(estimator);
  }

  private int cell(int row, int domain) {
    return row * (domains + 1) + Objects.checkIndex(domain, domains);
  }

  static int cellCount(int domains) {
    return (DIRECT_SHARE_ROW + 1) * (domains + 1);
  }

  static MixtureEstimates fromCells(int domains, IntToDoubleFunction value) {
    double[] cells = new double[cellCount(domains)];
    Arrays.setAll(cells, value);
    return new MixtureEstimates(domains, cells);
  }

  double at(int cell) {
    return cells[cell];
  }

  /** The cell with the direct estimate of the same quantity. */
  int directCell(int cell) {
    int row = cell / (domains + 1) < SHARE_ROW ? row(Estimator.DIRECT) : DIRECT_SHARE_ROW;
    return row * (domains + 1) + cell % (domains + 1);
  }

  /** Collects the domains' estimates, and derives the population's from them. */
  static final class Builder {
    private final MixtureEstimates result;

    Builder(int domains) {
      result = fromCells(domains, cell -> Double.NaN);
    }

    void shares(int domain, double fitted, double direct) {
      result.cells[result.cell(SHARE_ROW, domain)] = fitted;
      result.cells[result.cell(DIRECT_SHARE_ROW, domain)] = direct;
    }

    void mean(Estimator estimator, int domain, double value) {
      result.cells[result.cell(row(estimator), domain)] = value;
    }

    MixtureEstimates build(double ordinaryRegression) {
      for (Estimator estimator : ESTIMATORS) {
        result.cells[result.cell(row(estimator), 0) + result.domains] =
            estimator == Estimator.ORDINARY_REGRESSION ? ordinaryRegression : average(estimator);
      }
      return result;
    }

    private double average(Estimator estimator) {
      double sum = 0;
      for (int h = 0; h < result.domains; h++) {
        double share = estimator == Estimator.DIRECT ? result.directShare(h) : result.share(h);
        sum += share * result.domainMean(estimator, h);
      }
      return sum;
    }
  }
}
