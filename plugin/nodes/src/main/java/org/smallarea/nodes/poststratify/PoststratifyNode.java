package org.smallarea.nodes.poststratify;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.aggregation.Poststratification;
import org.smallarea.math.aggregation.Poststratification.AreaMean;
import org.smallarea.nodes.input.AreaRows;
import org.smallarea.nodes.input.Areas;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Limits;
import org.smallarea.nodes.input.PopulationRows;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.SharedOptions;
import org.smallarea.nodes.input.SharedPorts;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Table;

/** The Post-stratification node. */
public final class PoststratifyNode implements Node {
  private static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              "A row per unit or cell of the population, with a model's prediction. With draws, a"
                  + " row per cell and draw.");

  private static final ColumnOption AREA = SharedOptions.AREA.from(ColumnSource.in(POPULATION));

  private static final ColumnOption PREDICTION =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "prediction",
                  "Prediction column",
                  "The predicted value of each row. For a yes/no response take the predicted"
                      + " probability of yes, not the predicted class."),
              ColumnKind.NUMERIC,
              ColumnSource.in(POPULATION))
          .guessing(
              ColumnOption.Fallback.LAST_NUMERIC, "prediction", "probability", "predicted", "p");

  private static final ColumnOption COUNT = SharedOptions.COUNT.when(Condition.always());

  private static final ColumnOption DRAW =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "draw",
                  "Draw column",
                  "Which posterior draw or bootstrap refit each prediction comes from. Without it,"
                      + " errors and intervals are missing."),
              ColumnKind.LABEL,
              ColumnSource.in(POPULATION))
          .asOptional()
          .guessing(ColumnOption.Fallback.NONE, "draw", "iteration", "replicate");

  private static final NodeSpec SPEC =
      NodeSpec.builder("poststratify", "Post-stratification", NodeSpec.Role.FINISHING)
          .summary(
              "Turns any model's predictions for the population into an estimate for each area.")
          .description(
              "Train any learner on the survey, such as a random forest or boosted trees, and apply"
                  + " it to the population table. This node averages the predictions over each"
                  + " area, weighting each row by the number of units that it stands for.",
              "For errors and intervals, predict the population many times, once per posterior draw"
                  + " or per refit on a bootstrap sample, stack the tables and name the column that"
                  + " numbers them. Each draw is averaged by itself. The estimate is then the mean"
                  + " over the draws, the error their standard deviation and the interval their"
                  + " central quantiles.",
              "The errors are only as good as the draws. A bootstrap shows how the learner varies,"
                  + " but not its bias, nor differences between areas that it does not model. The"
                  + " node does not see the survey, so n is missing.")
          .references(
              "Gelman, A. and Little, T. C. (1997). Poststratification into many categories using"
                  + " hierarchical logistic regression. Survey Methodology 23, 127-135.")
          .keywords(
              "MRP",
              "poststratification",
              "SAE",
              "synthetic estimate",
              "weighted mean",
              "machine learning")
          .inputs(POPULATION)
          .options(AREA, PREDICTION, COUNT, DRAW, SharedOptions.CONFIDENCE, SharedOptions.MISSING)
          .distinct(AREA, PREDICTION, COUNT, DRAW)
          .outputs(Estimates.port())
          .view("The estimates in ascending order, with their intervals.")
          .build();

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

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    UsedRows labelled = UsedRows.all(run, POPULATION).completeIn(run, List.of(run.column(AREA)));
    Areas areas = Areas.of(run, Labels.of(labelled, run.column(AREA)));
    Limits.requireMemory(
        BYTES_PER_ROW * labelled.size() + BYTES_PER_AREA * areas.count(),
        "Averaging " + counted(labelled.size(), "row"),
        "Use fewer draws, or split the table by area");
    List<String> columns =
        Stream.of(PREDICTION, COUNT, DRAW).flatMap(option -> run.get(option).stream()).toList();
    AreaRows cells = new AreaRows(labelled, areas.ofSample()).completeIn(run, columns);
    UsedRows rows = cells.rows();
    double[] predictions = rows.numbers(run.column(PREDICTION), Values.ANY);
    Optional<Labels> draws = run.get(DRAW).map(column -> Labels.of(rows, column));
    warnOfClasses(run, predictions);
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
    warnOfFewDraws(run, means);

    int[] used = cells.sizes(areas.count());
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
          .noteIf(draws.isPresent() && mean.draws() == 1, ONE_DRAW)
          .noteIf(!mean.balanced(), UNEVEN_DRAWS);
    }
    Table table = estimates.table();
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

  /** With draws, zeros and ones may rightly be simulated answers. */
  private static void warnOfClasses(NodeRun run, double[] predictions) {
    if (run.get(DRAW).isEmpty() && Responses.isYesNo(predictions)) {
      run.warn(
          "Every prediction in "
              + quoted(run.column(PREDICTION))
              + " is 0 or 1. Averages of predicted classes are biased: choose the predicted"
              + " probability if there is one.");
    }
  }

  /** Each end of a quantile interval needs at least one draw beyond it. */
  private static void warnOfFewDraws(NodeRun run, List<AreaMean> means) {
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
