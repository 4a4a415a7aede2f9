package org.smallarea.nodes.poststratify;

import static org.smallarea.nodes.poststratify.PoststratifyNode.AREA;
import static org.smallarea.nodes.poststratify.PoststratifyNode.COUNT;
import static org.smallarea.nodes.poststratify.PoststratifyNode.DRAW;
import static org.smallarea.nodes.poststratify.PoststratifyNode.POPULATION;
import static org.smallarea.nodes.poststratify.PoststratifyNode.PREDICTION;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.aggregation.Poststratification;
import org.smallarea.math.aggregation.Poststratification.AreaMean;
import org.smallarea.nodes.areas.AreaRows;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationRows;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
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
  private static final double BYTES_PER_ROW = 48;

  private static final double BYTES_PER_AREA = 300;

  private static final Note ROWS_SKIPPED =
      new Note(
          "Rows with missing cells were skipped.",
          "Areas with skipped rows are averaged over the rest of their population, if there is"
              + " any");

  private static final Note ONE_DRAW =
      new Note(
          "One draw gives no standard error.", "Areas with only one draw get no standard error");

  private static final Note UNEVEN_DRAWS =
      new Note(
          "The draws cover different numbers of units.",
          "Every draw should hold each of an area's cells once, but the counts differ between"
              + " draws, which distorts the errors");

  private final NodeRun run;
  private final Areas areas;
  private final AreaRows cells;

  PoststratifyRun(NodeRun run) {
    this.run = run;
    UsedRows labelled = UsedRows.all(run, POPULATION).completeIn(run, List.of(run.column(AREA)));
    areas = Areas.of(run, Labels.of(labelled, run.column(AREA)));
    Limits.requireMemory(
        BYTES_PER_ROW * labelled.size() + BYTES_PER_AREA * areas.count(),
        "Averaging " + counted(labelled.size(), "row"),
        "Use fewer draws, or split the table by area");
    List<String> columns =
        Stream.of(PREDICTION, COUNT, DRAW).flatMap(option -> run.get(option).stream()).toList();
    cells = new AreaRows(labelled, areas.ofSample()).completeIn(run, columns);
  }

  NodeOutput output() {
    UsedRows rows = cells.rows();
    double[] predictions = rows.numbers(run.column(PREDICTION), Values.ANY);
    Optional<Labels> draws = run.get(DRAW).map(column -> Labels.of(rows, column));
    warnOfClasses(predictions);
    double drawCount = draws.map(Labels::count).orElse(1);
    PopulationRows.warnIfCountIsLacking(
        run,
        IntStream.range(0, areas.count())
            .mapToDouble(area -> areas.sampleSize(area) / drawCount)
            .toArray(),
        area -> Double.NaN);

    List<AreaMean> means =
        Poststratification.of(
            predictions,
            rows.numbersOrOnes(run.get(COUNT), Values.NOT_NEGATIVE),
            draws.map(Labels::codes).orElse(new int[rows.size()]),
            cells.area(),
            areas.count(),
            run.get(SharedOptions.CONFIDENCE),
            run.context());
    warnOfFewDraws(means);

    Table table = estimates(means);
    String summary =
        "The mean of "
            + quoted(run.column(PREDICTION))
            + " in "
            + counted(areas.count(), "area")
            + ", from "
            + counted(rows.size(), "row")
            + draws
                .map(labels -> " in " + counted(labels.count(), "draw") + ".")
                .orElse(". There are no draws, so there are no errors.");
    return new NodeOutput(
        List.of(table), summary, List.of(new EstimateCharts(table).sorted(run.column(PREDICTION))));
  }

  private Table estimates(List<AreaMean> means) {
    int[] used = cells.sizes(areas.count());
    boolean hasDraws = run.get(DRAW).isPresent();
    Estimates estimates = new Estimates(run, areas);
    for (int area = 0; area < used.length; area++) {
      AreaMean mean = means.get(area);
      if ((mean.draws() > 0 && !Double.isFinite(mean.estimate()))
          || (mean.draws() > 1 && !Double.isFinite(mean.se()))) {
        throw new InputException(
            "The predictions and counts of the area "
                + quoted(areas.name(area))
                + " are too large to add up. Rescale them.");
      }
      estimates
          .add(area, Estimates.MEAN, mean.estimate(), mean.se())
          .interval(mean.lower(), mean.upper())
          .sampleSize(-1)
          .noteIf(used[area] < areas.sampleSize(area), ROWS_SKIPPED)
          .noteIfEmpty(used[area] > 0 && mean.draws() == 0)
          .noteIf(hasDraws && mean.draws() == 1, ONE_DRAW)
          .noteIf(!mean.balanced(), UNEVEN_DRAWS);
    }
    return estimates.table();
  }

  /** With draws, zeros and ones may rightly be simulated answers. */
  private void warnOfClasses(double[] predictions) {
    if (run.get(DRAW).isEmpty() && Responses.isYesNo(predictions)) {
      run.warn(
          "Every prediction in "
              + quoted(run.column(PREDICTION))
              + " is 0 or 1. Averages of predicted classes are biased: choose the predicted"
              + " probability if there is one.");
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
                    "With only "
                        + draws
                        + " draws the intervals are too narrow. This confidence level needs at"
                        + " least "
                        + Phrases.grouped(needed)
                        + ", and ten times as many are better."));
  }
}
