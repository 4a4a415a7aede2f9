package org.smallarea.knime.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/**
 * Writes a node's table as a KNIME table.
 *
 * @param kept the text columns that get back a type of KNIME's
 * @param inputs the tables in which those columns' cells are found
 */
public record TableWriter(
    ExecutionContext exec,
    RunContext context,
    Map<String, DataType> kept,
    List<BufferedDataTable> inputs) {
  private static final int ROWS_PER_CHECK = 256;

  public BufferedDataTable write(OutputPort port, Table table) {
    return write(table, RowKeys.of(port, table));
  }

  /**
   * The input's own rows, keys and columns, which KNIME does not copy, and then the new columns.
   */
  public BufferedDataTable append(BufferedDataTable input, Table columns)
      throws CanceledExecutionException {
    try (CloseableRowIterator keys = input.filter(TableFilter.materializeCols()).iterator()) {
      BufferedDataTable added = write(columns, row -> keys.next().getKey());
      return exec.createJoinedTable(input, added, exec.createSilentSubProgress(0));
    }
  }

  private BufferedDataTable write(Table table, IntFunction<RowKey> keys) {
    Map<String, DataType> types = new HashMap<>();
    List<IntFunction<DataCell>> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      Optional<Map<String, DataCell>> own =
          Optional.ofNullable(kept.get(column.name()))
              .flatMap(type -> KeptTypes.cells(column, type, inputs, context));
      if (own.isPresent()) {
        types.put(column.name(), kept.get(column.name()));
        columns.add(row -> own.get().getOrDefault(column.text(row), DataType.getMissingCell()));
      } else {
        columns.add(row -> cell(column, row));
      }
    }
    BufferedDataContainer container =
        exec.createDataContainer(TableSpecs.specOf(table.schema(), types));
    for (int row = 0; row < table.rows(); row++) {
      if (row % ROWS_PER_CHECK == 0) {
        context.progress((double) row / table.rows());
      }
      DataCell[] cells = new DataCell[columns.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = columns.get(i).apply(row);
      }
      container.addRowToTable(new DefaultRow(keys.apply(row), cells));
    }
    container.close();
    return container.getTable();
  }

  private static DataCell cell(Column column, int row) {
    if (column.isMissing(row)) {
      return DataType.getMissingCell();
    }
    if (column instanceof NumberColumn numbers) {
      return new DoubleCell(numbers.values()[row]);
    }
    if (column instanceof WholeColumn wholes) {
      long value = wholes.values()[row];
      return switch (wholes.type()) {
        case BOOLEAN -> value == 0 ? BooleanCell.FALSE : BooleanCell.TRUE;
        case INTEGER -> new IntCell(Math.toIntExact(value));
        default -> new LongCell(value);
      };
    }
    return new StringCell(column.text(row));
  }
}
