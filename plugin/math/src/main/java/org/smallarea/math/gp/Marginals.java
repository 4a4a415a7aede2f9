package org.smallarea.math.gp;

import java.util.Arrays;
import org.smallarea.math.gp.average.GroupAverages;

/** A posterior mean and standard deviation for each of some cells, areas or items. */
public final class Marginals {
  private final double[] values;
  private final double[] errors;

  Marginals(double[] values, double[] errors) {
    this.values = values;
    this.errors = errors;
  }

  static Marginals of(GroupAverages averages) {
    return new Marginals(averages.means(), averages.errors());
  }

  /** The posterior means. */
  public double[] values() {
    return values.clone();
  }

  /** The posterior standard deviations. */
  public double[] standardErrors() {
    return errors.clone();
  }

  /** The estimates of (x − centre)/scale. */
  Marginals standardized(double centre, double scale) {
    return new Marginals(
        Arrays.stream(values).map(value -> (value - centre) / scale).toArray(),
        Arrays.stream(errors).map(error -> error / scale).toArray());
  }
}
