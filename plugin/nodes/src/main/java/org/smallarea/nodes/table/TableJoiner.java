package org.smallarea.nodes.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Puts tables with the same columns one below the other. */
public final class TableJoiner {
  private TableJoiner() {}

  /** There must be at least one part. */
  public static Table join(List<Table> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Column> columns = new ArrayList<>();
    for (String name : parts.get(0).schema().names()) {
      columns.add(joinColumns(parts.stream().map(part -> part.column(name)).toList()));
    }
    return new Table(parts.stream().mapToInt(Table::rows).sum(), columns);
  }

  /** There must be at least one part, and all must have one type. */
  public static Column joinColumns(List<Column> parts) {
    Column first = parts.get(0);
    int rows = parts.stream().mapToInt(Column::size).sum();
    if (first instanceof TextColumn) {
      TextColumn.Builder texts = new TextColumn.Builder(first.name(), rows);
      for (Column part : parts) {
        for (int row = 0; row < part.size(); row++) {
          texts.add(part.text(row));
        }
      }
      return texts.build();
    }
    int start = 0;
    if (first instanceof NumberColumn) {
      double[] numbers = new double[rows];
      for (Column part : parts) {
        System.arraycopy(((NumberColumn) part).values(), 0, numbers, start, part.size());
        start += part.size();
      }
      return new NumberColumn(first.name(), numbers);
    }
    long[] values = new long[rows];
    BitSet missing = new BitSet();
    for (Column part : parts) {
      WholeColumn whole = (WholeColumn) part;
      int offset = start;
      System.arraycopy(whole.values(), 0, values, offset, part.size());
      whole.missing().stream().forEach(row -> missing.set(offset + row));
      start += part.size();
    }
    return new WholeColumn(first.name(), first.type(), values, missing);
  }
}
