package org.smallarea.nodes.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.areas.ReportedUnits;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableBuilder;
import org.smallarea.nodes.table.WholeColumn;

/** The one writer of the {@code estimates} table, which is every estimator's first output. */
public final class Estimates {
  public static final String MEAN = "mean";

  /** For a row, its cells and its note. A node with several quantities must allow for the rest. */
  private static final double BYTES_PER_AREA = 200;

  private final NodeRun run;
  private final ReportedUnits units;
  private final List<AreaEstimate> rows = new ArrayList<>();
  private double criticalValue = Double.NaN;

  public Estimates(NodeRun run, ReportedUnits units) {
    Limits.requireMemory(
        BYTES_PER_AREA * units.reported(),
        "A table of " + Phrases.counted(units.reported(), "area"),
        "Estimate fewer areas at a time");
    this.run = run;
    this.units = units;
  }

  /**
   * Adds a row whose {@code n} is the unit's number of sample rows. An error of zero becomes
   * missing, with a note. A unit that lost population rows gets one too.
   */
  public AreaEstimate add(int unit, String quantity, double estimate, double se) {
    AreaEstimate row = new AreaEstimate(this, unit, quantity, estimate, se);
    rows.add(row);
    return row.noteIf(units.lostPopulationRows(unit), Note.INCOMPLETE_POPULATION);
  }

  /** The rows so far. */
  public List<AreaEstimate> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The table, with a node's own columns. Each kind of note becomes a warning on the node. */
  public Table table(Column... own) {
    run.context().checkCancelled();
    warnOfNotes();
    int[] unitOfRow = rows.stream().mapToInt(AreaEstimate::unit).toArray();
    TableBuilder<AreaEstimate> table =
        Table.from(rows)
            .column(units.column(unitOfRow))
            .text("quantity", AreaEstimate::quantity)
            .column(sampleSizes())
            .number("estimate", AreaEstimate::estimate)
            .number("se", AreaEstimate::se)
            .number("lower", AreaEstimate::lower)
            .number("upper", AreaEstimate::upper)
            .number("cv", AreaEstimate::cv)
            .text("note", Estimates::noteOf);
    List.of(own).forEach(table::column);
    units.subgroups(unitOfRow).ifPresent(table::column);
    return table
        .flag(EstimateColumns.EXACT.name(), AreaEstimate::isExact)
        .text(EstimateColumns.AGGREGATION.name(), row -> row.aggregation().key())
        .build();
  }

  private static String noteOf(AreaEstimate row) {
    return row.notes().isEmpty()
        ? ""
        : row.notes().stream().map(Note::text).collect(Collectors.joining(" "));
  }

  private void warnOfNotes() {
    Map<Note, Set<String>> unitsOfNote = new LinkedHashMap<>();
    for (AreaEstimate row : rows) {
      for (Note note : row.notes()) {
        unitsOfNote
            .computeIfAbsent(note, unseen -> new LinkedHashSet<>())
            .add(units.name(row.unit()));
      }
    }
    unitsOfNote.keySet().removeIf(note -> note.warning().isEmpty());
    unitsOfNote.forEach(
        (note, names) ->
            run.warn(note.warning() + " (" + Phrases.countedFew(names, "area") + ")."));
  }

  private Column sampleSizes() {
    long[] sizes = rows.stream().mapToLong(AreaEstimate::n).toArray();
    BitSet unknown = new BitSet();
    IntStream.range(0, sizes.length).filter(i -> sizes[i] < 0).forEach(unknown::set);
    return new WholeColumn("n", ColumnType.LONG, sizes, unknown);
  }

  ReportedUnits units() {
    return units;
  }

  double criticalValue() {
    if (Double.isNaN(criticalValue)) {
      criticalValue = StandardNormal.criticalValue(run.get(SharedOptions.CONFIDENCE));
    }
    return criticalValue;
  }
}
