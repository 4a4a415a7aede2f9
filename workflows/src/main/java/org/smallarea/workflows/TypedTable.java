package org.smallarea.workflows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A small table, to be stored in a Table Creator. An empty cell is a missing value. */
public record TypedTable(List<Column> columns) {
  /** A column, with its cells as they would be typed in. */
  public record Column(String name, CellType type, List<String> cells) {}

  public TypedTable {
    columns = List.copyOf(columns);
  }

  /** Reads a comma-separated UTF-8 file with a header, as integer, double and text columns. */
  public static TypedTable read(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      List<CSVRecord> rows = parser.getRecords();
      List<Column> columns = new ArrayList<>();
      for (String name : parser.getHeaderNames()) {
        List<String> cells = rows.stream().map(row -> row.get(name)).toList();
        columns.add(new Column(name, CellType.holding(cells), cells));
      }
      return new TypedTable(columns);
    }
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** A copy in which the column has another type. */
  public TypedTable withType(String name, CellType type) {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("No column \"" + name + "\" among " + names());
    }
    List<Column> copy = new ArrayList<>(columns);
    copy.set(index, new Column(name, type, columns.get(index).cells()));
    return new TypedTable(copy);
  }

  /** The same columns with no rows. */
  public TypedTable withoutRows() {
    return new TypedTable(
        columns.stream().map(old -> new Column(old.name(), old.type(), List.of())).toList());
  }

  int rowCount() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }
}
