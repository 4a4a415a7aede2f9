package org.smallarea.knime.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/** Reads some columns of a KNIME table into primitive arrays, whole or in batches. */
public record TableReader(BufferedDataTable table, List<String> names) implements Batches {
  private static final int ROWS_PER_CHECK = 1024;
  private static final int MOST_ROWS = 2_000_000_000;

  /** Takes a column's cells with their row numbers, in order. */
  private record Sink(ObjIntConsumer<DataCell> add, Supplier<Column> column) {}

  /** All rows, unless they would not fit in memory. */
  public Table whole(InputPort port, RunContext context) {
    long rows = table.size();
    String job = "Reading " + Phrases.grouped(rows) + " rows of " + port.phrase();
    if (rows > MOST_ROWS) {
      throw new InputException(
          "%s is beyond the limit of %s. Group equal rows first."
              .formatted(job, Phrases.grouped(MOST_ROWS)));
    }
    Limits.requireMemory(
        (double) rows * names.size() * Double.BYTES, job, "Use fewer rows or columns");
    try (CloseableRowIterator iterator = iterator()) {
      return next(iterator, (int) rows, context);
    }
  }

  /** At most that many rows. */
  public Table first(int rows) {
    try (CloseableRowIterator iterator = iterator()) {
      return next(iterator, (int) Math.min(rows, table.size()), RunContext.standard());
    }
  }

  @Override
  public void forEach(Receiver receiver) {
    long size = table.size();
    long read = 0;
    try (CloseableRowIterator iterator = iterator()) {
      do {
        int rows = (int) Math.min(Batches.ROWS, size - read);
        read += rows;
        receiver.accept(
            next(iterator, rows, RunContext.standard()), size == 0 ? 1 : (double) read / size);
      } while (read < size);
    }
  }

  private int[] positions() {
    return names.stream().mapToInt(table.getDataTableSpec()::findColumnIndex).toArray();
  }

  private CloseableRowIterator iterator() {
    return table.filter(TableFilter.materializeCols(positions())).iterator();
  }

  private Table next(CloseableRowIterator iterator, int rows, RunContext context) {
    DataTableSpec spec = table.getDataTableSpec();
    int[] positions = positions();
    List<Sink> sinks = new ArrayList<>();
    for (String name : names) {
      sinks.add(sink(name, TableSpecs.columnType(spec.getColumnSpec(name).getType()), rows));
    }
    for (int row = 0; row < rows && iterator.hasNext(); row++) {
      if (row % ROWS_PER_CHECK == 0) {
        context.progress((double) row / rows);
      }
      DataRow cells = iterator.next();
      for (int i = 0; i < positions.length; i++) {
        sinks.get(i).add().accept(cells.getCell(positions[i]), row);
      }
    }
    return new Table(rows, sinks.stream().map(sink -> sink.column().get()).toList());
  }

  private static Sink sink(String name, ColumnType type, int rows) {
    return switch (type) {
      case NUMBER -> numbers(name, rows);
      case BOOLEAN ->
          wholes(name, type, rows, cell -> ((BooleanValue) cell).getBooleanValue() ? 1 : 0);
      case INTEGER -> wholes(name, type, rows, cell -> ((IntValue) cell).getIntValue());
      case LONG -> wholes(name, type, rows, cell -> ((LongValue) cell).getLongValue());
      case TEXT -> texts(name, rows);
      case OTHER -> throw new IllegalArgumentException(name + " has a type that nodes do not read");
    };
  }

  private static Sink numbers(String name, int rows) {
    double[] values = new double[rows];
    return new Sink(
        (cell, row) ->
            values[row] = cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue(),
        () -> new NumberColumn(name, values));
  }

  private static Sink wholes(
      String name, ColumnType type, int rows, ToLongFunction<DataCell> value) {
    long[] values = new long[rows];
    BitSet missing = new BitSet();
    return new Sink(
        (cell, row) -> {
          if (cell.isMissing()) {
            missing.set(row);
          } else {
            values[row] = value.applyAsLong(cell);
          }
        },
        () -> new WholeColumn(name, type, values, missing));
  }

  private static Sink texts(String name, int rows) {
    TextColumn.Builder builder = new TextColumn.Builder(name, rows);
    return new Sink(
        (cell, row) -> builder.add(cell.isMissing() ? null : ((StringValue) cell).getStringValue()),
        builder::build);
  }
}
