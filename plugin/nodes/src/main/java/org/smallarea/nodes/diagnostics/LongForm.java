package org.smallarea.nodes.diagnostics;

import static org.smallarea.nodes.spec.Phrases.few;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Numbering;
import org.smallarea.nodes.input.SamplerColumns;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.ColumnType;

/**
 * Draws with a row per draw and parameter, and columns that say which parameter it is.
 *
 * @param columns none if the table has a row per draw
 * @param keyOfRow numbers each row's combination of those columns
 * @param cells each combination's cells, without the missing ones
 */
record LongForm(List<String> columns, int[] keyOfRow, List<List<String>> cells) {
  private static final Set<String> NAME_WORDS =
      Set.of(
          "variable",
          "variables",
          "parameter",
          "parameters",
          "param",
          "par",
          "term",
          "name",
          "key",
          "var",
          "node");

  /** Takes the chosen columns, or else the columns of text if the table is clearly in long form. */
  static LongForm of(NodeRun run, UsedRows rows, int[] chainOfRow, Optional<double[]> iterations) {
    List<String> chosen = run.columns(DrawOptions.NAMES);
    List<String> text = DrawOptions.candidates(run.configuration(), ColumnType.TEXT::equals);
    if (!chosen.isEmpty() || text.isEmpty()) {
      return by(chosen, rows);
    }
    boolean named = text.stream().map(SamplerColumns::bare).anyMatch(NAME_WORDS::contains);
    LongForm wide = by(List.of(), rows);
    LongForm found = by(text, rows);
    boolean isLong =
        iterations
            .map(
                i ->
                    !wide.isUnique(rows, chainOfRow, i)
                        && (named || found.isUnique(rows, chainOfRow, i)))
            .orElse(named && found.cells.size() > 1 && 2 * found.cells.size() <= rows.size());
    if (!isLong) {
      return wide;
    }
    if (!named && DrawOptions.chain(run.configuration()).isEmpty()) {
      throw new InputException(
          """
          Each iteration appears once for every value of %s. If those are chains, choose the column \
          for %s. If the table is in long form and they name parameters, choose it for %s.\
          """
              .formatted(
                  few(text),
                  DrawOptions.CHAIN.about().phrase(),
                  DrawOptions.NAMES.about().phrase()));
    }
    run.warn(
        "The draws were read in long form, with the parameter named in %s. To confirm that, set %s."
            .formatted(few(text), DrawOptions.NAMES.about().phrase()));
    return found;
  }

  private static LongForm by(List<String> columns, UsedRows rows) {
    int[] keys = new int[rows.size()];
    List<List<String>> cells = List.of(List.of());
    for (String column : columns) {
      Labels labels = Labels.of(rows, column);
      Numbering pairs = new Numbering();
      List<List<String>> longer = new ArrayList<>();
      for (int row = 0; row < keys.length; row++) {
        int level = labels.codes()[row];
        int key = pairs.numberOf(((long) keys[row] << Integer.SIZE) + level + 1);
        if (key == longer.size()) {
          longer.add(new ArrayList<>(cells.get(keys[row])));
          if (level >= 0) {
            longer.get(key).add(labels.levels().get(level));
          }
        }
        keys[row] = key;
      }
      cells = longer;
    }
    return new LongForm(columns, keys, cells);
  }

  private boolean isUnique(UsedRows rows, int[] chainOfRow, double[] iterations) {
    Numbering series = new Numbering();
    Numbering steps = new Numbering();
    Numbering draws = new Numbering();
    for (int row = 0; row < keyOfRow.length; row++) {
      long which = series.numberOf(((long) keyOfRow[row] << Integer.SIZE) + chainOfRow[row]);
      int step = steps.numberOf(Double.doubleToLongBits(iterations[rows.tableRow(row)]));
      if (draws.numberOf((which << Integer.SIZE) + step) != row) {
        return false;
      }
    }
    return true;
  }

  /**
   * A parameter's name, such as {@code mu} or {@code theta[Ash]}.
   *
   * @param onlyColumn whether no other column holds draws
   */
  String name(int key, String valueColumn, boolean onlyColumn) {
    List<String> parts = new ArrayList<>(cells.get(key));
    boolean namedInCells =
        onlyColumn
            && !parts.isEmpty()
            && (NAME_WORDS.contains(SamplerColumns.bare(columns.get(0)))
                || SamplerColumns.bare(valueColumn).startsWith("val"));
    String stem = namedInCells ? parts.remove(0) : valueColumn;
    return parts.isEmpty() ? stem : stem + "[" + String.join(",", parts) + "]";
  }
}
