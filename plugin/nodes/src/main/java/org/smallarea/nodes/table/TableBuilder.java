package org.smallarea.nodes.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Lays out a list of records as a table, one column per call. */
public final class TableBuilder<R> {
  private final List<R> records;
  private final List<Column> columns = new ArrayList<>();

  TableBuilder(List<R> records) {
    this.records = records;
  }

  /** NaN is a missing cell. */
  public TableBuilder<R> number(String name, ToDoubleFunction<R> cell) {
    return column(new NumberColumn(name, records.stream().mapToDouble(cell).toArray()));
  }

  /** A column of type {@link ColumnType#LONG}. */
  public TableBuilder<R> whole(String name, ToLongFunction<R> cell) {
    return column(
        WholeColumn.of(name, ColumnType.LONG, records.stream().mapToLong(cell).toArray()));
  }

  public TableBuilder<R> flag(String name, Predicate<R> cell) {
    long[] values = records.stream().mapToLong(record -> cell.test(record) ? 1 : 0).toArray();
    return column(WholeColumn.of(name, ColumnType.BOOLEAN, values));
  }

  /** An empty string is a missing cell. */
  public TableBuilder<R> text(String name, Function<R, String> cell) {
    return column(TextColumn.of(name, records.stream().map(cell).toList()));
  }

  public TableBuilder<R> column(Column column) {
    columns.add(column);
    return this;
  }

  public Table build() {
    return new Table(records.size(), columns);
  }
}
