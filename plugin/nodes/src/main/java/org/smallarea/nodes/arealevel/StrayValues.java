package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.smallarea.nodes.areas.Extremes;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.Phrases;

/**
 * Notices a code or a slip in a covariate. An area-level model has no sample of units to compare
 * with, so the areas' values are compared with each other.
 */
final class StrayValues {
  // Distances from the other areas' range, in its widths.

  /** The largest city of a country is not this far from the rest. */
  private static final double FAR = 20;

  /** For a value that is also all nines, as codes for "not known" are. */
  private static final double FAR_FOR_A_CODE = 1;

  /** One population row this far from the areas' means is surely a code or a slip. */
  private static final double IMPOSSIBLE = 1e4;

  /** Fewer distinct values are an indicator or a grade, and say little of a range. */
  private static final int LEAST_OTHERS = 4;

  private StrayValues() {}

  /** {@code rows} are the extremes of the population's rows, if the values are their averages. */
  static void check(
      NodeRun run, Domains domains, Covariate.Numeric covariate, Optional<Extremes> rows) {
    double[] values = covariate.values();
    DoubleSummaryStatistics all = range(values, Double.NaN);
    for (double extreme : new double[] {all.getMin(), all.getMax()}) {
      DoubleSummaryStatistics others = range(values, extreme);
      double distance = distance(extreme, others);
      boolean nines = Double.isFinite(extreme) && Phrases.exact(extreme).matches("-9+|99+");
      if (!(distance > (nines ? FAR_FOR_A_CODE : FAR))
          || Arrays.stream(values)
                  .filter(v -> !Double.isNaN(v))
                  .distinct()
                  .limit(LEAST_OTHERS + 1)
                  .count()
              <= LEAST_OTHERS) {
        continue;
      }
      String elsewhere =
          "the other areas have %s to %s"
              .formatted(Phrases.rounded(others.getMin()), Phrases.rounded(others.getMax()));
      String remedy =
          "If that is a code for a missing value, name it in %s."
              .formatted(MissingCodes.OPTION.about().phrase());
      if (rows.isPresent()) {
        boolean low = extreme < others.getMin();
        double cell = low ? rows.get().least() : rows.get().most();
        if (distance(cell, others) > IMPOSSIBLE) {
          throw new InputException(
              "The value of %s in row %s of %s is %s, but %s. %s"
                  .formatted(
                      quoted(covariate.column()),
                      (low ? rows.get().rowOfLeast() : rows.get().rowOfMost()) + 1,
                      POPULATION.phrase(),
                      Phrases.exact(cell),
                      elsewhere,
                      remedy));
        }
      }
      run.warn(
          "The covariate %s is %s in %s, but %s. One such value can distort every estimate. %s"
              .formatted(
                  quoted(covariate.column()),
                  Phrases.exact(extreme),
                  quoted(domains.areaName(domains.where(d -> values[d] == extreme)[0])),
                  elsewhere,
                  remedy));
    }
  }

  private static DoubleSummaryStatistics range(double[] values, double except) {
    return Arrays.stream(values).filter(v -> !Double.isNaN(v) && v != except).summaryStatistics();
  }

  private static double distance(double value, DoubleSummaryStatistics range) {
    return Math.max(range.getMin() - value, value - range.getMax())
        / (range.getMax() - range.getMin());
  }
}
