package org.smallarea.nodes.benchmark;

import static org.smallarea.math.numerics.Vectors.take;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** Benchmarked estimates as a table and a chart. The arrays follow the population's areas. */
final class AdjustedEstimates {
  private static final double LARGE_IN_ERRORS = 3;

  private static final Note NO_ESTIMATE =
      new Note(
          "No estimate to benchmark.",
          "Areas with no estimate are left out, so the others alone are made to meet the target");

  private static final Note NO_TARGET =
      new Note(
          "Not benchmarked: its group has no target.",
          "Areas whose group has no target are not adjusted");

  private static final Note OUT_OF_RANGE =
      new Note(
          "The benchmarked proportion is outside 0 to 1.",
          "Benchmarking moved proportions outside 0 to 1; check the target, or try another method");

  private static final Note NEGATIVE =
      new Note(
          "Benchmarking made the estimate negative.",
          "Benchmarking made estimates negative, although none was before; check the target, or"
              + " use the ratio method");
  private static final Note CENSUS_MOVED =
      new Note(
          "Benchmarking moved it away from that exact value.",
          "Areas that were sampled in full were moved too; the variance-weighted method leaves"
              + " them as they are");
  private static final Note LARGE =
      new Note(
          "The adjustment is more than three standard errors.",
          "Some adjustments are more than three standard errors; check that the target is for the"
              + " same quantity and population");

  private final GivenEstimates given;
  private final Areas areas;
  private final Pairing pairing;
  private final double[] estimates;
  private final double[] errors;
  private final double[] adjustments;

  AdjustedEstimates(GivenEstimates given, Areas areas, Pairing pairing, double[] adjustments) {
    this.given = given;
    this.areas = areas;
    this.pairing = pairing;
    this.adjustments = adjustments;
    estimates = pairing.inSecondOrder(given.estimates());
    errors = pairing.inSecondOrder(given.errors());
  }

  Table table(NodeRun run, Targets targets) {
    double[] n = pairing.inSecondOrder(given.numbers("n", Values.SAMPLE_SIZE));
    double[] givenErrors = pairing.inSecondOrder(given.numbers("se", Values.NOT_NEGATIVE));
    double[] lower = pairing.inSecondOrder(given.numbers("lower", Values.ANY));
    double[] upper = pairing.inSecondOrder(given.numbers("upper", Values.ANY));
    double[] zeroIfExact =
        pairing.inSecondOrder(
            GivenRow.of(given).stream().mapToDouble(row -> row.exact() ? 0 : row.se()).toArray());
    boolean amounts = Arrays.stream(estimates).noneMatch(value -> value < 0);
    boolean proportions =
        amounts
            && !given.quantity().equals("total")
            && Arrays.stream(estimates).noneMatch(value -> value > 1);
    // Intervals stay within the bounds that they came in with, as a rate's stay above zero.
    boolean aboveZero = Arrays.stream(lower).noneMatch(value -> value < 0);
    boolean belowOne =
        proportions && aboveZero && Arrays.stream(upper).noneMatch(value -> value > 1);
    double lowest = aboveZero ? 0 : Double.NEGATIVE_INFINITY;
    double highest = belowOne ? 1 : Double.POSITIVE_INFINITY;
    Estimates rows = new Estimates(run, areas);
    for (int area = 0; area < areas.count(); area++) {
      double moved = estimates[area] + adjustments[area];
      double se = Math.hypot(errors[area], adjustments[area]);
      double from = moved - (estimates[area] - lower[area]) * se / errors[area];
      double to = moved + (upper[area] - estimates[area]) * se / errors[area];
      boolean inRange = moved >= lowest && moved <= highest;
      rows.add(area, given.quantity(), moved, se)
          .interval(inRange ? Math.max(lowest, from) : from, inRange ? Math.min(highest, to) : to)
          .sampleSize(Double.isNaN(n[area]) ? -1 : Math.round(n[area]))
          .noteIf(Double.isNaN(moved), NO_ESTIMATE)
          .noteIf(givenErrors[area] == 0, Note.ZERO_ERROR)
          .noteIf(Double.isNaN(targets.values()[targets.groupOfArea()[area]]), NO_TARGET)
          .noteIf(proportions && (moved < 0 || moved > 1), OUT_OF_RANGE)
          .noteIf(amounts && !proportions && moved < 0, NEGATIVE)
          .noteIf(zeroIfExact[area] == 0 && Math.abs(adjustments[area]) > 0, CENSUS_MOVED)
          .noteIf(Math.abs(adjustments[area]) > LARGE_IN_ERRORS * errors[area], LARGE);
    }
    return withEarlierNotes(rows.table()).with(new NumberColumn("adjustment", adjustments));
  }

  /** The estimator has warned of its own notes already, so they are only carried along. */
  private Table withEarlierNotes(Table table) {
    Column earlier = given.notes().take(pairing.firstOfSecond());
    Column own = table.column("note");
    return table.with(
        TextColumn.of(
            "note",
            IntStream.range(0, table.rows())
                .mapToObj(row -> (earlier.text(row) + " " + own.text(row)).strip())
                .toList()));
  }

  Chart chart() {
    int[] shown = Series.spread(areas.count());
    Series points =
        Series.points("Areas", take(estimates, shown), take(adjustments, shown))
            .withLabels(Arrays.stream(shown).mapToObj(areas::name).toList());
    return Chart.of(
        "Adjustments",
        "What was added to each estimate. Adjustments that are large beside the standard errors"
            + " suggest a biased model, or a target for another population.",
        Axis.linear("Estimate before benchmarking"),
        Axis.linear("Adjustment"),
        Panel.of("Adjustments", points).withGuides(Guide.horizontal(0, "No change")));
  }
}
