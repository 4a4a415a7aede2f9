package org.smallarea.nodes.publish;

import static org.smallarea.nodes.publish.Reliability.caution;
import static org.smallarea.nodes.publish.Reliability.passes;
import static org.smallarea.nodes.publish.Reliability.reaches;
import static org.smallarea.nodes.publish.Reliability.suppressed;
import static org.smallarea.nodes.spec.Phrases.few;

import java.util.List;
import java.util.stream.Stream;
import org.smallarea.math.direct.interval.ConfidenceLevel;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.interval.KornGraubard;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Schema;

/** The US National Center for Health Statistics' standard for proportions (Parker et al. 2017). */
final class NchsRule {
  private static final double LEVEL = 0.95;
  private static final double[] OTHER_USUAL_LEVELS = {0.5, 0.68, 0.8, 0.85, 0.9, 0.98, 0.99, 0.999};

  /** A few rows show how a table's intervals were made. */
  private static final int ROWS_CHECKED = 10;

  private static final double LEAST_SIZE = 30;
  private static final double NARROW = 0.05;
  private static final double WIDE = 0.3;
  private static final double WIDE_IN_PROPORTION = 1.3;
  private static final double LEAST_FREEDOM = 8;

  private static final String NEEDS =
      """
      The NCHS rule needs proportions from the Direct Estimator, with its interval set to \
      korn-graubard and its confidence level to 0.95.\
      """;

  private final double[] freedom;

  NchsRule(NodeRun run, GivenEstimates part, List<GivenRow> rows) {
    freedom = part.numbers("df", Values.SAMPLE_SIZE);
    for (GivenRow row : rows) {
      if (row.hasInterval() && (row.lower() < 0 || row.upper() > 1)) {
        throw part.rows().badValue("estimate", row.area(), "it is no proportion. " + NEEDS);
      }
    }
    checkIntervals(
        run,
        rows.stream()
            .filter(row -> row.hasInterval() && row.n() > 1 && freedom[row.area()] >= 1)
            .limit(ROWS_CHECKED)
            .toList());
  }

  static void check(Schema estimates) {
    List<String> absent =
        Stream.of("n", "se", "lower", "upper", "df").filter(name -> !estimates.has(name)).toList();
    if (!absent.isEmpty()) {
      throw new InputException(
          "%s These estimates lack %s. Make them again in that way, or set %s to cv."
              .formatted(NEEDS, few(absent), PublishOptions.RULE.about().phrase()));
    }
  }

  private void checkIntervals(NodeRun run, List<GivenRow> rows) {
    if (areKornGraubard(rows, LEVEL)) {
      return;
    }
    for (double other : OTHER_USUAL_LEVELS) {
      if (areKornGraubard(rows, other)) {
        throw new InputException(
            "%s These intervals have the level %s.".formatted(NEEDS, Phrases.exact(other)));
      }
    }
    run.warn(
        NEEDS + " These intervals differ from those, so the flags may not follow the standard.");
  }

  private boolean areKornGraubard(List<GivenRow> rows, double confidence) {
    ConfidenceLevel level = new ConfidenceLevel(confidence);
    return rows.stream()
        .allMatch(
            row -> {
              Ends ends =
                  KornGraubard.ends(
                      row.estimate(), error(row), (int) row.n(), (int) freedom[row.area()], level);
              double miss =
                  Math.abs(ends.lower() - row.lower()) + Math.abs(ends.upper() - row.upper());
              return miss < 0.01 * (ends.upper() - ends.lower());
            });
  }

  private static double error(GivenRow row) {
    return Double.isNaN(row.se()) ? 0 : row.se();
  }

  Reliability judge(GivenRow row) {
    double p = row.estimate();
    boolean extreme = p == 0 || p == 1;
    double size = extreme ? row.n() : Math.min(row.n(), p * (1 - p) / (error(row) * error(row)));
    if (!reaches(size, LEAST_SIZE)) {
      return suppressed("The effective sample size is under 30.");
    }
    if (!row.hasInterval()) {
      return suppressed("There is no interval.");
    }
    if (extreme) {
      return caution("Everyone in the sample gave the same answer.");
    }
    double width = row.upper() - row.lower();
    if (passes(width, NARROW)) {
      if (reaches(width, WIDE)) {
        return suppressed("The interval is 30 percentage points wide or more.");
      }
      if (passes(width / p, WIDE_IN_PROPORTION)) {
        return suppressed("The interval's width is over 130% of the estimate.");
      }
      if (passes(width / (1 - p), WIDE_IN_PROPORTION)) {
        return caution("The interval's width is over 130% of the estimate's complement.");
      }
    }
    return freedom[row.area()] >= LEAST_FREEDOM
        ? Reliability.OK
        : caution("The variance has fewer than 8 degrees of freedom.");
  }
}
