package org.smallarea.nodes.areas;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.design.CodedRows;
import org.smallarea.nodes.input.SkippedRows;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** Checks a batch of the population and turns it into codes, the same ones in every pass. */
final class BatchCoder {
  private static final double BYTES_PER_PIECE = 120;

  private final NodeRun run;
  private final PopulationColumns columns;
  final Optional<LabelBook> areas;
  final List<LabelBook> keys;
  final List<LabelBook> categories;
  final PieceIndex pieces;

  /** The areas of the rows that were skipped. */
  final BitSet incomplete = new BitSet();

  BatchCoder(NodeRun run, PopulationColumns columns) {
    this.run = run;
    this.columns = columns;
    areas = columns.area().map(BatchCoder::book);
    keys = columns.keys().stream().map(BatchCoder::book).toList();
    categories = columns.categorical().stream().map(BatchCoder::book).toList();
    pieces = new PieceIndex(keys.size());
  }

  private static LabelBook book(String column) {
    return new LabelBook(POPULATION, column);
  }

  CellBatch code(UsedRows batch, SkippedRows skipped) {
    UsedRows used = batch.completeIn(run, columns.all(), skipped);
    if (used.size() < batch.size()) {
      listSkipped(batch, used);
    }
    int[] area = areasOf(used);
    long[] tableRows = new long[used.size()];
    for (int row = 0; row < tableRows.length; row++) {
      tableRows[row] = used.placeInTable(row);
    }
    return new CellBatch(
        new CodedRows(
            used.size(),
            columns.numeric().stream().map(name -> used.numbers(name, Values.ANY)).toList(),
            categories.stream().map(book -> book.codes(used)).toList()),
        area,
        piecesOf(used, area),
        used.numbersOrOnes(columns.count(), Values.NOT_NEGATIVE),
        tableRows);
  }

  /** An area or a piece keeps its row in the results even if all its own rows are skipped. */
  private void listSkipped(UsedRows batch, UsedRows used) {
    UsedRows labelled = having(batch, columns.area().stream().toList());
    int[] area = areasOf(labelled);
    BitSet kept = new BitSet();
    IntStream.range(0, used.size()).map(used::tableRow).forEach(kept::set);
    IntStream.range(0, area.length)
        .filter(row -> !kept.get(labelled.tableRow(row)))
        .forEach(row -> incomplete.set(area[row]));
    UsedRows placed = having(labelled, columns.keys());
    piecesOf(placed, areasOf(placed));
  }

  private static UsedRows having(UsedRows rows, List<String> names) {
    List<Column> cells = names.stream().map(rows::column).toList();
    return rows.where(row -> cells.stream().noneMatch(column -> column.isMissing(row)));
  }

  private int[] areasOf(UsedRows rows) {
    return areas.map(book -> book.codes(rows)).orElseGet(() -> new int[rows.size()]);
  }

  private int[] piecesOf(UsedRows rows, int[] area) {
    int[] piece = pieces.pieces(area, keys.stream().map(book -> book.codes(rows)).toList());
    Limits.requireMemory(
        BYTES_PER_PIECE * pieces.count(),
        "Adding up " + Phrases.grouped(pieces.count()) + " or more parts of " + POPULATION.phrase(),
        "Use fewer areas or subgroups");
    return piece;
  }
}
