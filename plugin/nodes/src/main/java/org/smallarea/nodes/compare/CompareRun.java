package org.smallarea.nodes.compare;

import static org.smallarea.nodes.compare.CompareOptions.CONFIDENCE;
import static org.smallarea.nodes.compare.CompareOptions.ESTIMATES;
import static org.smallarea.nodes.compare.CompareOptions.ORDER;
import static org.smallarea.nodes.compare.CompareOptions.THRESHOLD;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.grouped;
import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.smallarea.math.RunContext;
import org.smallarea.math.evaluation.comparison.Ranking;
import org.smallarea.math.evaluation.comparison.SplitNormal;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.compare.ComparedArea.Verdict;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** One execution of the comparison node. */
final class CompareRun {
  /** Intervals at 90% are 0.84 times as wide as those at 95%. */
  private static final double LEAST_RELATIVE_WIDTH = 0.88;

  private final NodeRun run;
  private final double confidence;
  private final double z;
  private final Optional<Double> threshold;

  CompareRun(NodeRun run) {
    this.run = run;
    confidence = run.get(CONFIDENCE);
    z = StandardNormal.criticalValue(confidence);
    threshold = run.get(THRESHOLD);
  }

  NodeOutput output() {
    List<GivenEstimates> parts = EstimatesInput.ofOneQuantity(run, ESTIMATES);
    List<List<ComparedArea>> compared = new ArrayList<>();
    for (GivenEstimates part : parts) {
      double done = compared.size();
      compared.add(
          compare(part, run.context().part(done / parts.size(), (done + 1) / parts.size())));
    }
    List<ComparedArea> all = compared.stream().flatMap(List::stream).toList();
    checkWhole(all);
    CompareCharts charts = new CompareCharts(parts, compared, confidence);
    return new NodeOutput(
            List.of(CompareTables.comparison(run, all)),
            summary(all),
            List.of(
                threshold.map(charts::againstThreshold).orElseGet(() -> charts.againstWhole(z)),
                charts.ranks()))
        .withMethods(methods());
  }

  private List<ComparedArea> compare(GivenEstimates part, RunContext context) {
    part.failOnMissingEstimates(run);
    List<GivenRow> rows = GivenRow.of(part).stream().map(GivenRow::requireOrderedInterval).toList();
    List<SplitNormal> laws = rows.stream().filter(GivenRow::hasEstimate).map(this::law).toList();
    Limits.requireMemory(
        Ranking.bytes(laws.size(), confidence),
        "Ranking " + counted(laws.size(), "area"),
        "Compare fewer areas at a time");
    Ranking ranking =
        Ranking.of(
            laws,
            run.get(ORDER) == CompareOptions.RankOrder.HIGHEST_FIRST,
            confidence,
            run.get(SharedOptions.SEED),
            context);
    double[] gaps = part.numbers("vs_all", Values.ANY);
    double[] gapErrors = part.numbers("vs_all_se", Values.NOT_NEGATIVE);
    List<ComparedArea> areas = new ArrayList<>();
    int ranked = 0;
    for (GivenRow row : rows) {
      double gap = gaps[row.area()];
      double gapSe = gapErrors[row.area()];
      boolean judged = isJudged(row);
      double probability = judged ? probabilityAbove(row, gap, gapSe) : Double.NaN;
      areas.add(
          new ComparedArea(
              row,
              gap,
              gapSe,
              probability,
              Verdict.of(probability, confidence),
              row.hasEstimate() ? ranking.ranks()[ranked] : Double.NaN,
              judged ? ranking.lower()[ranked] : Double.NaN,
              judged ? ranking.upper()[ranked] : Double.NaN));
      ranked += row.hasEstimate() ? 1 : 0;
    }
    return areas;
  }

  /** An interval of no width is as unknown as an error of zero. */
  private static boolean isJudged(GivenRow row) {
    return (row.hasInterval() && row.lower() < row.upper()) || (row.exact() && row.hasEstimate());
  }

  private SplitNormal law(GivenRow row) {
    return row.hasInterval()
        ? SplitNormal.through(row.lower(), row.estimate(), row.upper(), z)
        : SplitNormal.at(row.estimate());
  }

  private double probabilityAbove(GivenRow row, double gap, double gapSe) {
    if (threshold.isPresent()) {
      return law(row).probabilityAbove(threshold.get());
    }
    return gapSe > 0 && !Double.isNaN(gap)
        ? new SplitNormal(gap, gapSe, gapSe).probabilityAbove(0)
        : Double.NaN;
  }

  private void checkWhole(List<ComparedArea> areas) {
    List<GivenRow> rows = areas.stream().map(ComparedArea::given).toList();
    if (rows.stream().noneMatch(GivenRow::hasEstimate)) {
      throw new InputException(
          """
          No area has an estimate, so there is nothing to compare. Check the column "estimate".\
          """);
    }
    GivenRow.warnOf(
        run,
        "Areas with no estimate are not compared or ranked",
        rows.stream().filter(row -> !row.hasEstimate()));
    GivenRow.warnOf(
        run,
        """
        Estimates with no interval get a rank only. The other areas' ranks treat them as exact, \
        and so look surer than they are\
        """,
        rows.stream().filter(row -> row.hasEstimate() && !isJudged(row)));
    GivenRow.warnOf(
        run,
        "Areas with no difference from the whole, or no error of it, get no verdict",
        areas.stream()
            .filter(area -> area.verdict() == Verdict.NONE)
            .map(ComparedArea::given)
            .filter(CompareRun::isJudged));
    warnIfTooNarrow(rows);
    threshold.ifPresent(value -> warnIfInPercent(value, rows));
  }

  private void warnIfTooNarrow(List<GivenRow> rows) {
    double[] widths =
        rows.stream()
            .mapToDouble(row -> (row.upper() - row.lower()) / (2 * z * row.se()))
            .filter(Double::isFinite)
            .toArray();
    if (new Median().evaluate(widths) < LEAST_RELATIVE_WIDTH) {
      run.warn(
          """
          The intervals are narrower than their standard errors imply at a confidence level of %s. \
          If they were made at a lower level, the results look surer than they are: set %s to that \
          level.\
          """
              .formatted(Phrases.exact(confidence), CONFIDENCE.about().phrase()));
    }
  }

  private void warnIfInPercent(double value, List<GivenRow> rows) {
    if (value > 1 && rows.stream().noneMatch(row -> row.estimate() < 0 || row.estimate() > 1)) {
      run.warn(
          """
          The threshold is %s, but all estimates lie from 0 to 1. If it is a percentage, divide it \
          by 100.\
          """
              .formatted(Phrases.exact(value)));
    }
  }

  private String methods() {
    return """
    Each estimate's uncertainty was taken as two half-normal distributions through its %s \
    interval. An area was called above or below %s if the probability of that was over %s. The \
    intervals of the ranks came from %s independent draws of all areas.\
    """
        .formatted(
            Phrases.percent(confidence),
            threshold.isPresent() ? "the threshold" : "the whole population",
            rounded((1 + confidence) / 2),
            grouped(Ranking.DRAWS));
  }

  private String summary(List<ComparedArea> areas) {
    Map<Verdict, Long> counts =
        areas.stream().collect(Collectors.groupingBy(ComparedArea::verdict, Collectors.counting()));
    return "Compared %s of %s with %s. Clearly above: %s. Clearly below: %s. Unclear: %s."
        .formatted(
            counted(areas.size() - counts.getOrDefault(Verdict.NONE, 0L), "estimate"),
            quoted(areas.get(0).given().part().quantity()),
            threshold
                .map(value -> "the threshold " + Phrases.exact(value))
                .orElse("the whole population"),
            grouped(counts.getOrDefault(Verdict.ABOVE, 0L)),
            grouped(counts.getOrDefault(Verdict.BELOW, 0L)),
            grouped(counts.getOrDefault(Verdict.UNCLEAR, 0L)));
  }
}
