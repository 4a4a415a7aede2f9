package org.smallarea.nodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Columns of one length, with distinct names. */
public final class Table implements Batches {
  private final int rows;
  private final List<Column> columns;
  private final Map<String, Column> columnOfName = new HashMap<>();

  public Table(int rows, List<Column> columns) {
    this.rows = rows;
    this.columns = List.copyOf(columns);
    for (Column column : columns) {
      if (column.size() != rows) {
        throw new IllegalArgumentException(
            column.name() + " has " + column.size() + " rows, not " + rows);
      }
      if (columnOfName.put(column.name(), column) != null) {
        throw new IllegalArgumentException("two columns are named " + column.name());
      }
    }
  }

  public static Table of(List<? extends Column> columns) {
    return new Table(columns.isEmpty() ? 0 : columns.get(0).size(), List.copyOf(columns));
  }

  public static Table of(Column... columns) {
    return of(List.of(columns));
  }

  /** Starts a table with a row per record. */
  public static <R> TableBuilder<R> from(List<R> records) {
    return new TableBuilder<>(records);
  }

  public int rows() {
    return rows;
  }

  public List<Column> columns() {
    return columns;
  }

  public Schema schema() {
    return new Schema(
        columns.stream().map(column -> new Schema.Field(column.name(), column.type())).toList());
  }

  public Optional<Column> find(String name) {
    return Optional.ofNullable(columnOfName.get(name));
  }

  public Column column(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("no column " + name));
  }

  /** A numeric column's cells, with NaN for missing ones. Do not change the array. */
  public double[] numbers(String name) {
    Column column = column(name);
    if (column instanceof NumberColumn doubles) {
      return doubles.values();
    }
    if (column instanceof NumericColumn numeric) {
      double[] values = new double[rows];
      Arrays.setAll(values, numeric::number);
      return values;
    }
    throw new IllegalArgumentException(name + " is not numeric");
  }

  public List<String> texts(String name) {
    return IntStream.range(0, rows).mapToObj(column(name)::text).toList();
  }

  /** The rows at these positions, in that order. */
  public Table take(int[] positions) {
    return new Table(
        positions.length, columns.stream().map(column -> column.take(positions)).toList());
  }

  @Override
  public void forEach(Receiver receiver) {
    inBatchesOf(ROWS).forEach(receiver);
  }

  /** This table, handed over so many rows at a time. */
  public Batches inBatchesOf(int size) {
    return receiver -> {
      if (rows <= size) {
        receiver.accept(this, 1);
        return;
      }
      for (long from = 0; from < rows; from += size) {
        int first = (int) from;
        int to = (int) Math.min(rows, from + size);
        receiver.accept(
            new Table(to - first, columns.stream().map(column -> column.slice(first, to)).toList()),
            (double) to / rows);
      }
    };
  }

  /** This table with the column in place of its namesake, or at the end if it has none. */
  public Table with(Column column) {
    List<Column> changed = new ArrayList<>(columns);
    int position = schema().names().indexOf(column.name());
    if (position < 0) {
      changed.add(column);
    } else {
      changed.set(position, column);
    }
    return new Table(rows, changed);
  }
}
