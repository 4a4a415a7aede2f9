package org.smallarea.nodes.publish;

import static org.smallarea.nodes.publish.PublishOptions.DECIMALS;
import static org.smallarea.nodes.publish.PublishOptions.ESTIMATES;
import static org.smallarea.nodes.publish.PublishOptions.MINIMUM_N;
import static org.smallarea.nodes.publish.PublishOptions.QUANTITY;
import static org.smallarea.nodes.publish.PublishOptions.RULE;
import static org.smallarea.nodes.publish.PublishOptions.SCALE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.publish.PublishOptions.Unit;
import org.smallarea.nodes.publish.Reliability.Flag;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** One execution of the publication node. */
final class PublishRun {
  private static final Reliability NO_ESTIMATE = Reliability.suppressed("There is no estimate.");
  private static final Reliability UNKNOWN_SIZE =
      Reliability.suppressed("The sample size is not known.");

  private final NodeRun run;
  private final Unit unit;
  private final int minimum;
  private final Reliability tooSmall;

  PublishRun(NodeRun run) {
    this.run = run;
    unit = run.get(SCALE);
    minimum = run.get(MINIMUM_N);
    tooSmall = Reliability.suppressed("The sample size is under " + grouped(minimum) + ".");
  }

  NodeOutput output() {
    List<GivenEstimates> parts = EstimatesInput.ofEachQuantity(run, ESTIMATES);
    checkUnit(parts);
    List<List<PublishedRow>> published = parts.stream().map(this::publish).toList();
    List<PublishedRow> all = published.stream().flatMap(List::stream).toList();
    warnOfLostDigits(all);
    if (count(all, Flag.SUPPRESSED) == all.size()) {
      run.warn("Every estimate is suppressed. The column \"reason\" says why.");
    }
    String summary =
        "Of %s, %s can be shown as they are, %s with caution, and %s must be suppressed."
            .formatted(
                counted(all.size(), "estimate"),
                grouped(count(all, Flag.OK)),
                grouped(count(all, Flag.CAUTION)),
                grouped(count(all, Flag.SUPPRESSED)));
    return new NodeOutput(
            List.of(PublishTables.published(run, all)),
            summary,
            List.of(PublishCharts.estimates(parts, published, unit), PublishCharts.flags(all)))
        .withMethods(
            ruleInWords(),
            minimum == 0
                ? ""
                : "Estimates from fewer than %s were suppressed."
                    .formatted(counted(minimum, "sampled row")));
  }

  private String ruleInWords() {
    return switch (run.get(RULE)) {
      case CV ->
          """
          Estimates were flagged for caution if their coefficient of variation was %s or more, \
          and suppressed if it was %s or more or could not be estimated.\
          """
              .formatted(
                  Phrases.percent(run.get(PublishOptions.CAUTION_CV)),
                  Phrases.percent(run.get(PublishOptions.SUPPRESS_CV)));
      case NCHS ->
          """
          Estimates were flagged or suppressed by the National Center for Health Statistics' \
          standard for proportions (Parker et al. 2017).\
          """;
      case NONE -> "No reliability rule was applied.";
    };
  }

  private List<PublishedRow> publish(GivenEstimates part) {
    run.context().checkCancelled();
    part.failOnMissingEstimates(run);
    List<GivenRow> rows = GivenRow.of(part).stream().map(GivenRow::requireOrderedInterval).toList();
    Function<GivenRow, Reliability> rule =
        switch (run.get(RULE)) {
          case CV -> new CvRule(run)::judge;
          case NCHS -> new NchsRule(run, part, rows)::judge;
          case NONE -> row -> Reliability.OK;
        };
    int decimals = run.get(DECIMALS);
    return rows.stream()
        .map(row -> PublishedRow.of(row, judge(row, rule), unit, decimals))
        .toList();
  }

  private Reliability judge(GivenRow row, Function<GivenRow, Reliability> rule) {
    if (!row.hasEstimate()) {
      return NO_ESTIMATE;
    }
    if (minimum > 0 && !(row.n() >= minimum)) {
      return Double.isNaN(row.n()) ? UNKNOWN_SIZE : tooSmall;
    }
    return row.exact() ? Reliability.OK : rule.apply(row);
  }

  /** A mean income does not become a percentage by being multiplied. */
  private void checkUnit(List<GivenEstimates> parts) {
    List<GivenEstimates> amounts =
        parts.stream().filter(part -> unit != Unit.AS_IS && isMostlyAboveOne(part)).toList();
    if (amounts.isEmpty()) {
      return;
    }
    String fact =
        "%s is %s, but most estimates of %s are above 1, so they do not look like proportions."
            .formatted(
                SCALE.about().phrase(),
                unit.key(),
                few(amounts.stream().map(GivenEstimates::quantity).distinct().toList()));
    boolean several = parts.stream().map(GivenEstimates::quantity).distinct().count() > 1;
    if (several) {
      throw new InputException(
          "%s Publish one quantity at a time, by naming it in %s."
              .formatted(fact, QUANTITY.about().phrase()));
    }
    if (amounts.stream().anyMatch(part -> part.aggregation() == Aggregation.SUM)) {
      throw new InputException(fact + " They are totals: set it to as-is.");
    }
    run.warn(fact + " Check that they have not been scaled already.");
  }

  private static boolean isMostlyAboveOne(GivenEstimates part) {
    double[] known = Arrays.stream(part.estimates()).filter(Double::isFinite).toArray();
    return 2 * Arrays.stream(known).filter(value -> Math.abs(value) > 1).count() > known.length;
  }

  private void warnOfLostDigits(List<PublishedRow> rows) {
    GivenRow.warnOf(
        run,
        "Rounding leaves some estimates as 0, or their intervals with no width: raise %s, or change %s"
            .formatted(DECIMALS.about().phrase(), SCALE.about().phrase()),
        rows.stream()
            .filter(
                row ->
                    (row.estimate() == 0 && row.given().estimate() != 0)
                        || (row.lower() == row.upper()
                            && row.given().lower() < row.given().upper()))
            .map(PublishedRow::given));
  }

  static long count(List<PublishedRow> rows, Flag flag) {
    return rows.stream().filter(row -> row.flag() == flag).count();
  }
}
