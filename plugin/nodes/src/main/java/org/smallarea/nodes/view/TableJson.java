package org.smallarea.nodes.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.NumericColumn;

/** Writes a report's table by column. Text is stored once, since most notes and names repeat. */
final class TableJson {
  /** A column with no more decimals than this has been rounded, and is shown as it is. */
  private static final int MOST_DECIMALS = 6;

  private TableJson() {}

  static void write(ReportTable shown, JsonWriter json) {
    int rows = Math.min(shown.table().rows(), ReportTable.MOST_ROWS);
    json.key("title").string(shown.title());
    json.key("caption").string(shown.caption());
    json.key("rows").whole(rows);
    json.key("allRows").whole(shown.table().rows());
    json.key("columns")
        .objects(
            shown.table().columns(),
            column -> {
              json.key("name").string(column.name());
              if (column instanceof NumericColumn numbers && isMeasure(column)) {
                numbers(numbers, rows, json);
              } else {
                texts(column, rows, json);
              }
            });
  }

  /** An area's code is a name, however it is typed. */
  private static boolean isMeasure(Column column) {
    return column.type() != ColumnType.BOOLEAN && !column.name().equals("area");
  }

  private static void numbers(NumericColumn column, int rows, JsonWriter json) {
    OptionalInt decimals =
        IntStream.rangeClosed(0, MOST_DECIMALS)
            .filter(d -> IntStream.range(0, rows).allMatch(row -> hasAtMost(d, column.number(row))))
            .findFirst();
    // Whole numbers are often years or codes, which take no thousands separator.
    json.key("grouped").flag(column instanceof NumberColumn);
    if (decimals.isPresent()) {
      json.key("decimals").whole(decimals.getAsInt());
      json.key("numbers").array(rows, row -> json.exactNumber(column.number(row)));
    } else {
      json.key("numbers").array(rows, row -> json.number(column.number(row)));
    }
  }

  private static boolean hasAtMost(int decimals, double value) {
    double scale = Math.pow(10, decimals);
    return Double.isNaN(value)
        || (Math.abs(value) * scale < 1e14 && Math.rint(value * scale) / scale == value);
  }

  private static void texts(Column column, int rows, JsonWriter json) {
    Map<String, Integer> codeOfText = new LinkedHashMap<>();
    json.key("codes")
        .array(
            rows,
            row ->
                json.whole(
                    codeOfText.computeIfAbsent(column.text(row), unseen -> codeOfText.size())));
    json.key("texts").strings(List.copyOf(codeOfText.keySet()));
  }
}
