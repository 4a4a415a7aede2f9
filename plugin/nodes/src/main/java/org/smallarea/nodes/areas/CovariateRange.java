package org.smallarea.nodes.areas;

import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The values that a numeric covariate takes in the sample, which are all that a model knows. */
public record CovariateRange(String column, double least, double most, double mean) {
  // Distances from the range, in its widths.
  /** One value this far out is surely a code or a slip. */
  private static final double IMPOSSIBLE = 1e4;

  /** All values this far out are surely in other units. */
  private static final double OTHER_UNITS = 20;

  /** A skewed covariate can reach this far, but the model has seen nothing like it. */
  private static final double FAR = 3;

  /** For a value that is also all nines, as codes for "not known" are. */
  private static final double FAR_FOR_A_CODE = 0.5;

  /**
   * A population whose largest value is this many times below the sample's mean has other units.
   */
  private static final double SHRUNK = 10;

  /** Missing values, as NaN, are left out. */
  public static CovariateRange of(String column, double[] values) {
    // A stream's compensated sum took a quarter of a linear model's run.
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int known = 0;
    for (double value : values) {
      if (value < least) {
        least = value;
      }
      if (value > most) {
        most = value;
      }
      if (!Double.isNaN(value)) {
        sum += value;
        known++;
      }
    }
    return new CovariateRange(column, least, most, sum / Math.max(1, known));
  }

  /** Refuses or warns of population values that the sample's cannot speak for. */
  public void check(NodeRun run, Extremes population) {
    if (!(most > least && population.most() >= population.least())) {
      return;
    }
    double below = (least - population.least()) / (most - least);
    double above = (population.most() - most) / (most - least);
    double gap = Math.max(least - population.most(), population.least() - most) / (most - least);
    double largest = Math.max(Math.abs(population.least()), Math.abs(population.most()));
    boolean varies = population.most() > population.least();
    String ranges =
        "%s runs from %s to %s in the sample table, but from %s to %s in the population table"
            .formatted(
                quoted(column),
                rounded(least),
                rounded(most),
                Phrases.exact(population.least()),
                Phrases.exact(population.most()));
    long row = (below > above ? population.rowOfLeast() : population.rowOfMost()) + 1;
    String remedy =
        "Use the same units in both tables, and make any code for a missing value empty.";
    if (Math.max(below, above) > IMPOSSIBLE || gap > OTHER_UNITS) {
      throw new InputException("The column %s (row %s). %s".formatted(ranges, row, remedy));
    }
    if (below > reach(population.least())
        || above > reach(population.most())
        || (varies && (gap > 0 || SHRUNK * largest < Math.abs(mean)))) {
      run.warn(
          "The column %s (row %s). Estimates that rest on such values may be far off. %s"
              .formatted(ranges, row, remedy));
    }
  }

  private static double reach(double value) {
    return Phrases.exact(value).matches("-9+|99+") ? FAR_FOR_A_CODE : FAR;
  }
}
