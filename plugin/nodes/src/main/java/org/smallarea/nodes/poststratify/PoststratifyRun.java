package org.smallarea.nodes.poststratify;

import static org.smallarea.nodes.poststratify.PoststratifyOptions.AREA;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.COUNT;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.DRAW;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.PREDICTION;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.smallarea.math.aggregation.Poststratification.AreaMean;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationColumns;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** One execution of the post-stratification node. */
final class PoststratifyRun {
  private static final double BYTES_PER_AREA = 300;

  private static final Note ONE_DRAW =
      new Note(
          "One draw gives no standard error.", "Areas with only one draw get no standard error");

  private static final Note UNEVEN_DRAWS =
      new Note(
          "The draws cover different numbers of units.",
          """
          Every draw should hold each of an area's cells once, but the counts differ \
          between draws, which distorts the errors\
          """);

  private final NodeRun run;
  private final PopulationScan scan;
  private final Areas areas;

  PoststratifyRun(NodeRun run) {
    this.run = run;
    List<String> drawColumns =
        Stream.concat(run.get(DRAW).stream(), ChainColumn.of(run).stream()).toList();
    scan =
        PopulationScan.of(
            run,
            new PopulationColumns(
                run.get(AREA),
                List.of(),
                run.get(COUNT),
                List.of(run.column(PREDICTION)),
                drawColumns));
    areas = Areas.of(run, scan.areaLabels().orElseThrow()).lacking(scan);
    Limits.requireMemory(
        BYTES_PER_AREA * areas.count(),
        "Averaging " + counted(areas.count(), "area"),
        "Use fewer areas");
  }

  NodeOutput output() {
    DrawTotals totals = new DrawTotals();
    scan.addUp(totals, run.context().part(PopulationScan.FIRST_PASS, 0.8));
    warnOfClasses(totals.sawOnlyClasses());
    checkCounts(totals.draws());
    List<AreaMean> means =
        totals.means(areas.count(), run.get(SharedOptions.CONFIDENCE), run.context().part(0.8, 1));
    warnOfFewDraws(means);

    Table table = estimates(means);
    boolean hasDraws = run.get(DRAW).isPresent();
    String summary =
        "The mean of %s in %s, from %s%s"
            .formatted(
                quoted(run.column(PREDICTION)),
                counted(areas.count(), "area"),
                counted(scan.usedRows(), "row"),
                hasDraws
                    ? " in " + counted(totals.draws(), "draw") + "."
                    : ". There are no draws, so there are no errors.");
    return new NodeOutput(
            List.of(table),
            summary,
            List.of(EstimateCharts.of(run, table).sorted(run.column(PREDICTION))))
        .withMethods(
            """
            A model's predictions were averaged over each area's population, each weighted by the \
            number of units that it stood for (Gelman and Little 1997).\
            """,
            hasDraws
                ? """
                This was done for each of %s. The estimate is their mean, its error their standard \
                deviation, and the interval runs between their central quantiles.\
                """
                    .formatted(counted(totals.draws(), "draw"))
                : "");
  }

  private void checkCounts(int draws) {
    double[] unknown = new double[areas.count()];
    Arrays.fill(unknown, Double.NaN);
    double[] sizes =
        Arrays.stream(scan.areaSizes(areas.count())).map(size -> size / draws).toArray();
    new AreaSizes(sizes, unknown, areas::name, areas::lostPopulationRows).checkCounts(run);
  }

  private Table estimates(List<AreaMean> means) {
    double[] rows = scan.pieceRows();
    boolean hasDraws = run.get(DRAW).isPresent();
    Estimates estimates = new Estimates(run, areas);
    for (int area = 0; area < areas.count(); area++) {
      AreaMean mean = means.get(area);
      if ((mean.draws() > 0 && !Double.isFinite(mean.estimate()))
          || (mean.draws() > 1 && !Double.isFinite(mean.se()))) {
        throw new InputException(
            "The predictions and counts of the area %s are too large to add up. Rescale them."
                .formatted(quoted(areas.name(area))));
      }
      estimates
          .add(area, Estimates.MEAN, mean.estimate(), mean.se())
          .interval(mean.lower(), mean.upper())
          .sampleSize(-1)
          .noteIfEmpty(rows[area] > 0 && mean.draws() == 0)
          .noteIf(hasDraws && mean.draws() == 1, ONE_DRAW)
          .noteIf(!mean.balanced(), UNEVEN_DRAWS);
    }
    return estimates.table();
  }

  /** With draws, zeros and ones may rightly be simulated answers. */
  private void warnOfClasses(boolean onlyClasses) {
    if (run.get(DRAW).isEmpty() && onlyClasses) {
      run.warn(
          """
          Every prediction in %s is 0 or 1. Averages of predicted classes are biased: choose the \
          predicted probability if there is one.\
          """
              .formatted(quoted(run.column(PREDICTION))));
    }
  }

  /** Each end of a quantile interval needs at least one draw beyond it. */
  private void warnOfFewDraws(List<AreaMean> means) {
    long needed = Math.round(2 / (1 - run.get(SharedOptions.CONFIDENCE)));
    means.stream()
        .mapToInt(AreaMean::draws)
        .filter(draws -> draws > 1 && draws < needed)
        .min()
        .ifPresent(
            draws ->
                run.warn(
                    """
                    With only %s draws the intervals are too narrow. This confidence level needs \
                    at least %s, and ten times as many are better.\
                    """
                        .formatted(draws, Phrases.grouped(needed))));
  }
}
