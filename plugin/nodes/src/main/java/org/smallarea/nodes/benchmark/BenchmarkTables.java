package org.smallarea.nodes.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.smallarea.nodes.areas.ReportedUnits;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** The benchmarked estimates, whose intervals stay within the bounds that they came in with. */
final class BenchmarkTables {
  static final OutputPort ESTIMATES =
      EstimateColumns.port(OutputColumn.number("adjustment", "What was added to the estimate."));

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
          """
          Benchmarking made estimates negative, although none was before; check the target, or use \
          the ratio method\
          """);

  private static final Note CENSUS_MOVED =
      new Note(
          "Benchmarking moved it away from that exact value.",
          """
          Areas that were sampled in full were moved too; the variance-weighted method leaves them \
          as they are\
          """);

  private static final Note LARGE =
      new Note(
          "The adjustment is more than three standard errors.",
          """
          Some adjustments are more than three standard errors; check that the target is for the \
          same quantity and population\
          """);

  private final String quantity;
  private final Aggregation aggregation;
  private final boolean amounts;
  private final boolean proportions;
  private final double lowest;
  private final double highest;

  BenchmarkTables(List<GivenEstimates> parts, Aggregation aggregation) {
    this.aggregation = aggregation;
    String given = parts.get(0).quantity();
    quantity = aggregation == Aggregation.SUM && given.equals(Estimates.MEAN) ? "total" : given;

    DoubleSummaryStatistics range =
        all(parts, GivenEstimates::estimates).filter(Double::isFinite).summaryStatistics();
    amounts = range.getMin() >= 0;
    // What adds up is a proportion only if it is the areas' shares of a whole.
    proportions =
        amounts
            && range.getMax() <= 1
            && (aggregation == Aggregation.MEAN || Math.round(range.getSum()) <= parts.size());
    boolean aboveZero = all(parts, GivenEstimates::lower).noneMatch(value -> value < 0);
    boolean belowOne =
        proportions && aboveZero && all(parts, GivenEstimates::upper).noneMatch(value -> value > 1);
    lowest = aboveZero ? 0 : Double.NEGATIVE_INFINITY;
    highest = belowOne ? 1 : Double.POSITIVE_INFINITY;
  }

  private static DoubleStream all(
      List<GivenEstimates> parts, Function<GivenEstimates, double[]> column) {
    return parts.stream().map(column).flatMapToDouble(Arrays::stream);
  }

  Table estimates(NodeRun run, ReportedUnits units, List<AdjustedArea> areas) {
    Estimates writer = new Estimates(run, units);
    for (AdjustedArea area : areas) {
      Optional<GivenRow> given = area.member().given();
      double se = Math.hypot(given.map(GivenRow::se).orElse(Double.NaN), area.adjustment());
      double moved = area.moved();
      AreaEstimate row =
          writer.add(area.member().unit(), quantity, moved, se).aggregation(aggregation);
      given.ifPresent(before -> carry(before, area.adjustment(), row));
      row.noteIf(Double.isNaN(moved), NO_ESTIMATE)
          .noteIf(!area.hasTarget(), NO_TARGET)
          .noteIf(proportions && (moved < 0 || moved > 1), OUT_OF_RANGE)
          .noteIf(amounts && !proportions && moved < 0, NEGATIVE);
      given.ifPresent(
          before ->
              row.noteIf(before.exact() && Math.abs(area.adjustment()) > 0, CENSUS_MOVED)
                  .noteIf(Math.abs(area.adjustment()) > LARGE_IN_ERRORS * before.se(), LARGE));
    }
    Table table =
        writer.table(
            new NumberColumn(
                "adjustment", areas.stream().mapToDouble(AdjustedArea::adjustment).toArray()));
    return withEarlierNotes(table, areas);
  }

  /** The estimator has warned of its own notes already, so they are only carried along. */
  private static Table withEarlierNotes(Table table, List<AdjustedArea> areas) {
    Column own = table.column("note");
    List<String> notes = new ArrayList<>();
    for (AdjustedArea area : areas) {
      String earlier = area.member().given().map(GivenRow::note).orElse("");
      String added = own.text(notes.size());
      notes.add(earlier.contains(added) ? earlier : (earlier + " " + added).strip());
    }
    return table.with(TextColumn.of("note", notes));
  }

  /** An interval that came without an error, such as that of 0%, covers its old and new places. */
  private void carry(GivenRow before, double adjustment, AreaEstimate row) {
    row.sampleSize(Double.isNaN(before.n()) ? -1 : Math.round(before.n()))
        .noteIf(before.statesZeroError() && !before.exact(), Note.ZERO_ERROR)
        .exactIf(before.exact() && adjustment == 0);
    if (!before.hasInterval() || before.statesZeroError() || row.isExact()) {
      return;
    }
    double moved = row.estimate();
    double stretch = row.se() / before.se();
    double from =
        Double.isNaN(stretch)
            ? before.lower() + Math.min(0, adjustment)
            : moved - (before.estimate() - before.lower()) * stretch;
    double to =
        Double.isNaN(stretch)
            ? before.upper() + Math.max(0, adjustment)
            : moved + (before.upper() - before.estimate()) * stretch;
    boolean inRange = moved >= lowest && moved <= highest;
    row.intervalWithoutError(
        inRange ? Math.max(lowest, from) : from, inRange ? Math.min(highest, to) : to);
  }
}
