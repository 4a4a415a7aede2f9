package org.smallarea.math;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.numerics.Collinearity;

/**
 * A regression's design matrix, by column. Term 0 is the intercept, which is implied; term {@code j
 * + 1} is covariate {@code j}. The columns are shared, not copied: do not change them.
 */
public final class Design {
  private final int rows;
  private final List<double[]> covariates;

  private Design(int rows, List<double[]> covariates) {
    this.rows = rows;
    this.covariates = List.copyOf(covariates);
  }

  /** An intercept and these covariates, each of length {@code rows}. */
  public static Design withIntercept(int rows, List<double[]> covariates) {
    for (double[] column : covariates) {
      if (column.length != rows) {
        throw new IllegalArgumentException(column.length + " values for " + rows + " rows");
      }
    }
    return new Design(rows, covariates);
  }

  /** The length of every covariate. */
  public int rows() {
    return rows;
  }

  /** The number of coefficients: the covariates and the intercept. */
  public int terms() {
    return covariates.size() + 1;
  }

  /** The columns after the intercept. They are shared: do not change them. */
  public List<double[]> covariates() {
    return covariates;
  }

  /** The covariates that are constant or a linear combination of earlier ones, ascending. */
  public List<Integer> redundantCovariates(RunContext context) {
    return Collinearity.redundantCovariates(this, context);
  }

  /** This design less the covariates at the given positions. */
  public Design without(List<Integer> positions) {
    List<double[]> kept = new ArrayList<>();
    for (int j = 0; j < covariates.size(); j++) {
      if (!positions.contains(j)) {
        kept.add(covariates.get(j));
      }
    }
    return new Design(rows, kept);
  }
}
