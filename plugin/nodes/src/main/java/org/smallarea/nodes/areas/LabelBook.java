package org.smallarea.nodes.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Numbering;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.TableJoiner;
import org.smallarea.nodes.table.TextColumn;

/** Numbers the values of a column over all its batches, in order of first appearance. */
final class LabelBook {
  /** For the label, its place here, and its match with the sample's. */
  private static final double BYTES_PER_LEVEL = 400;

  private final InputPort port;
  private final String column;
  private final Map<String, Integer> codeOfText = new HashMap<>();
  private final Numbering codeOfNumber = new Numbering();
  private final List<Column> firstCells = new ArrayList<>();
  private int count;

  LabelBook(InputPort port, String column) {
    this.port = port;
    this.column = column;
  }

  /** Each row's level. No cell may be missing. */
  int[] codes(UsedRows batch) {
    Labels inBatch = Labels.of(batch, column);
    Column cells = inBatch.levelColumn();
    int[] codes = new int[cells.size()];
    Arrays.setAll(codes, level -> code(cells, level));
    int[] fresh = IntStream.range(0, codes.length).filter(i -> codes[i] >= count).toArray();
    if (fresh.length > 0 || firstCells.isEmpty()) {
      // Written afresh, a text column lets go of the batch's dictionary.
      firstCells.add(TableJoiner.joinColumns(List.of(cells.take(fresh))));
      count += fresh.length;
      Limits.requireMemory(
          BYTES_PER_LEVEL * count,
          "Working with "
              + Phrases.grouped(count)
              + " or more different values in "
              + inBatch.phrase(),
          "Check that it is the right column");
    }
    return Vectors.take(codes, inBatch.codes());
  }

  private int code(Column cells, int row) {
    return cells instanceof TextColumn
        ? codeOfText.computeIfAbsent(cells.text(row).strip(), unseen -> codeOfText.size())
        : codeOfNumber.numberOf(cells.identity(row));
  }

  /** The levels so far, as the labels of a table with one row for each. */
  Labels labels() {
    return Labels.of(port, TableJoiner.joinColumns(firstCells));
  }
}
