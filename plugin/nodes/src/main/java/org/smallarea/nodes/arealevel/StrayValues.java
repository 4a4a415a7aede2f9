package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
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

  /** One population row this far from the areas' means is surely a code or a slip. */
  private static final double IMPOSSIBLE = 1e4;

  /** Fewer areas say little of a range. */
  private static final int LEAST_AREAS = 5;

  /** The least and the largest of some values. */
  private record Span(double least, double most) {
    /** NaN is always left out. */
    static Span of(double[] values, double except) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double value : values) {
        if (value < least && value != except) {
          least = value;
        }
        if (value > most && value != except) {
          most = value;
        }
      }
      return new Span(least, most);
    }

    double distanceTo(double value) {
      return Math.max(least - value, value - most) / (most - least);
    }
  }

  private StrayValues() {}

  /** {@code rows} are the extremes of the population's rows, if the values are their averages. */
  static void check(
      NodeRun run, Domains domains, Covariate.Numeric covariate, Optional<Extremes> rows) {
    double[] values = covariate.values();
    long areas =
        Arrays.stream(domains.where(covariate::isKnown))
            .map(domains::area)
            .distinct()
            .limit(LEAST_AREAS)
            .count();
    Span all = Span.of(values, Double.NaN);
    for (double extreme : new double[] {all.least(), all.most()}) {
      Span others = Span.of(values, extreme);
      // The other value of an indicator has no range to be far from.
      if (others.most() > others.least()
          && others.distanceTo(extreme) > (areas < LEAST_AREAS ? IMPOSSIBLE : FAR)) {
        rows.ifPresent(cells -> requirePossible(covariate.column(), cells, extreme, others));
        run.warn(
            "The covariate %s is %s in %s, which can distort every estimate. %s"
                .formatted(
                    quoted(covariate.column()),
                    Phrases.exact(extreme),
                    quoted(domains.areaName(domains.where(d -> values[d] == extreme)[0])),
                    advice(others)));
      }
    }
  }

  private static void requirePossible(String column, Extremes rows, double mean, Span others) {
    boolean low = mean < others.least();
    double cell = low ? rows.least() : rows.most();
    if (others.distanceTo(cell) > IMPOSSIBLE) {
      throw new InputException(
          "The value of %s in row %s of %s is %s. %s"
              .formatted(
                  quoted(column),
                  (low ? rows.rowOfLeast() : rows.rowOfMost()) + 1,
                  POPULATION.phrase(),
                  Phrases.exact(cell),
                  advice(others)));
    }
  }

  private static String advice(Span others) {
    return "The other areas have %s to %s. If it is a code for a missing value, name it in %s."
        .formatted(
            Phrases.rounded(others.least()),
            Phrases.rounded(others.most()),
            MissingCodes.OPTION.about().phrase());
  }
}
