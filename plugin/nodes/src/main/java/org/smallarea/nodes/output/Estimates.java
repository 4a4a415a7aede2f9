package org.smallarea.nodes.output;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** Collects the rows of the {@code estimates} table, which is every estimator's first output. */
public final class Estimates {
  public static final String MEAN = "mean";

  /** Sums of equal values leave an error of about this share of them, where it should be zero. */
  private static final double ROUNDING_NOISE = 1e-14;

  /** For a row, its cells and its note. A node with several quantities must allow for the rest. */
  private static final double BYTES_PER_AREA = 200;

  private static final Note NO_WIDTH =
      new Note(
          "The interval cannot be estimated: its ends come out equal.",
          "Intervals whose ends come out equal are left missing, since those estimates are not"
              + " known to be exact");

  private final NodeRun run;
  private final Areas areas;
  private final List<Row> rows = new ArrayList<>();
  private double criticalValue = Double.NaN;

  public Estimates(NodeRun run, Areas areas) {
    Limits.requireMemory(
        BYTES_PER_AREA * areas.reported(),
        "A table of " + Phrases.counted(areas.reported(), "area"),
        "Estimate fewer areas at a time");
    this.run = run;
    this.areas = areas;
  }

  /**
   * The port, with the area typed as the {@code area} option's column, and a node's own columns.
   */
  public static OutputPort port(OutputColumn... own) {
    OutputColumn area =
        OutputColumn.like("area", SharedOptions.AREA, "The area, as the population spells it.");
    return OutputPort.of(
        "estimates",
        "Estimates",
        "A row per area and quantity, in the population's order, or else in the sample's.",
        columns(area, own));
  }

  /** The columns, for a port that has another name or types its area differently. */
  public static List<OutputColumn> columns(OutputColumn area, OutputColumn... own) {
    Stream<OutputColumn> shared =
        Stream.of(
            area,
            OutputColumn.text("quantity", "What is estimated. A proportion and a rate are means."),
            OutputColumn.whole("n", "The size of the area's sample."),
            number("estimate", "The estimate."),
            number("se", "Its root mean squared error, or posterior standard deviation."),
            number("lower", "The lower end of its interval."),
            number("upper", "The upper end of its interval."),
            number("cv", "The coefficient of variation: se divided by the size of the estimate."),
            OutputColumn.text("note", "Why this estimate needs care, if it does."));
    return Stream.concat(shared, Stream.of(own)).toList();
  }

  /**
   * Adds a row whose {@code n} is the area's number of sample rows. NaN is a missing value. An
   * error of zero becomes missing, with a note. An area that lost population rows gets one too.
   */
  public Row add(int area, String quantity, double estimate, double se) {
    Row row = new Row(area, quantity, estimate, se);
    rows.add(row);
    return row.noteIf(areas.lostPopulationRows(area), Note.INCOMPLETE_POPULATION);
  }

  /** The table, without a node's own columns. Each kind of note becomes a warning on the node. */
  public Table table() {
    Map<Note, Set<String>> areasOfNote = new LinkedHashMap<>();
    run.context().checkCancelled();
    for (Row row : rows) {
      row.notes.forEach(
          note ->
              areasOfNote
                  .computeIfAbsent(note, unseen -> new LinkedHashSet<>())
                  .add(areas.name(row.area)));
    }
    areasOfNote.forEach(
        (note, names) ->
            run.warn(note.warning() + " (" + Phrases.countedFew(names, "area") + ")."));
    return Table.from(rows)
        .column(areas.column(rows.stream().mapToInt(row -> row.area).toArray()))
        .text("quantity", row -> row.quantity)
        .column(sampleSizes())
        .number("estimate", row -> row.estimate)
        .number("se", row -> row.se)
        .number("lower", row -> row.lower)
        .number("upper", row -> row.upper)
        .number("cv", Row::cv)
        .text(
            "note",
            row ->
                row.notes.isEmpty()
                    ? ""
                    : row.notes.stream().map(Note::text).collect(Collectors.joining(" ")))
        .build();
  }

  private Column sampleSizes() {
    long[] sizes = rows.stream().mapToLong(row -> row.n).toArray();
    BitSet unknown = new BitSet();
    IntStream.range(0, sizes.length).filter(i -> sizes[i] < 0).forEach(unknown::set);
    return new WholeColumn("n", ColumnType.LONG, sizes, unknown);
  }

  /** One estimate. It has no interval until it is given one. */
  public final class Row {
    private final int area;
    private final String quantity;
    private final double estimate;
    private final double se;
    private long n;
    private double lower = Double.NaN;
    private double upper = Double.NaN;
    private List<Note> notes = List.of();

    private Row(int area, String quantity, double estimate, double se) {
      this.area = area;
      this.quantity = quantity;
      this.estimate = estimate;
      boolean zero = Double.isFinite(estimate) && se <= ROUNDING_NOISE * Math.abs(estimate);
      this.se = zero || Double.isNaN(estimate) ? Double.NaN : se;
      this.n = areas.sampleSize(area);
      if (zero) {
        notes = List.of(Note.ZERO_ERROR);
      }
    }

    /** The interval from the error, at the node's {@code confidence}. */
    public Row interval(Scale scale) {
      if (Double.isNaN(criticalValue)) {
        criticalValue = Scale.criticalValue(run.get(SharedOptions.CONFIDENCE));
      }
      Scale.Interval interval = scale.interval(estimate, criticalValue * se);
      return interval(interval.lower(), interval.upper());
    }

    /** A given interval, such as posterior quantiles, widened if need be to hold the estimate. */
    public Row interval(double from, double to) {
      if (Double.isNaN(se)) {
        return this;
      }
      if (from >= estimate && to <= estimate) {
        return note(NO_WIDTH);
      }
      lower = Math.min(from, estimate);
      upper = Math.max(to, estimate);
      return this;
    }

    /** A sample size other than the number of rows; negative if it is unknown. */
    public Row sampleSize(long size) {
      n = size;
      return this;
    }

    public Row note(Note note) {
      notes = Stream.concat(notes.stream(), Stream.of(note)).distinct().toList();
      return this;
    }

    public Row noteIf(boolean applies, Note note) {
      return applies ? note(note) : this;
    }

    /** Says that the area has no units, unless it has lost them to skipping. */
    public Row noteIfEmpty(boolean empty) {
      return noteIf(empty && !areas.lostPopulationRows(area), Note.EMPTY_POPULATION);
    }

    private double cv() {
      double cv = se / Math.abs(estimate);
      return Double.isFinite(cv) ? cv : Double.NaN;
    }
  }
}
