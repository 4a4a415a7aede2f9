package org.smallarea.workflows;

import java.util.List;
import java.util.stream.IntStream;

/** What a CSV Reader remembers of its file, so that it knows the columns before it has run. */
final class CsvColumns {
  private CsvColumns() {}

  /**
   * The reader's stored description of a file.
   *
   * @param reading the reader's other settings. KNIME discards the description if they differ
   */
  static SettingsTree of(String fileName, List<TypedTable.Column> columns, SettingsTree reading) {
    SettingsTree found = SettingsTree.EMPTY.with("num_columns", columns.size());
    SettingsTree kept = found;
    for (int i = 0; i < columns.size(); i++) {
      found = found.with(Integer.toString(i), asFound(columns.get(i)));
      kept = kept.with(Integer.toString(i), asKept(columns.get(i), i));
    }
    List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
    return SettingsTree.EMPTY
        .with("version", "V4_4")
        .with("individual_specs", SettingsTree.EMPTY.with(fileName, found))
        .with(
            "table_transformation",
            SettingsTree.EMPTY
                .with("columns", kept.withIntegers("intersection_indices", all))
                .with("skip_empty_columns", false)
                // Another file's column of the same name may have decimals where this has none.
                .with("enforce_types", false)
                .with("column_filter_mode", "UNION")
                .with(
                    "unknown_columns_transformation",
                    SettingsTree.EMPTY
                        .with("position", columns.size())
                        .with("keep", true)
                        .with("force_type", false)))
        .with("source_group_id", fileName)
        .with("config_id", SettingsTree.EMPTY.with("multi_table_read", identity(reading)));
  }

  /** The settings that decide which columns a file has. */
  private static SettingsTree identity(SettingsTree reading) {
    return SettingsTree.EMPTY
        .with(
            "settings",
            reading
                .branch("settings")
                .only(
                    "has_column_header",
                    "has_row_id",
                    "comment_char",
                    "column_delimiter",
                    "quote_char",
                    "quote_escape_char",
                    "row_delimiter",
                    "use_line_break_row_delimiter"))
        .with(
            "advanced_settings",
            reading
                .branch("advanced_settings")
                .only(
                    "quote_option",
                    "replace_empty_quotes_with_missing",
                    "limit_data_rows_scanned",
                    "max_data_rows_scanned",
                    "thousands_separator",
                    "decimal_separator"))
        .with("encoding", reading.branch("encoding"))
        .with(
            "limit_rows",
            reading.branch("limit_rows").without("limit_data_rows").without("max_rows"));
  }

  private static SettingsTree asFound(TypedTable.Column column) {
    return SettingsTree.EMPTY
        .with("name", column.name())
        .with("has_type", true)
        .with("type", SettingsTree.EMPTY.with("class", Conversion.to(column.type()).javaClass()));
  }

  private static SettingsTree asKept(TypedTable.Column column, int position) {
    return SettingsTree.EMPTY
        .with("external_spec", asFound(column))
        .with("name", column.name())
        .with("keep", true)
        .with("position", position)
        .with("production_path", Conversion.to(column.type()).settings());
  }

  /** How the reader turns text into a Java value, and that into a cell. */
  private record Conversion(String javaClass, String cellClass, String factoryMethod) {
    static Conversion to(CellType type) {
      String cell = type.cellClass();
      return switch (type) {
        case INTEGER -> new Conversion("java.lang.Integer", cell, "IntCellFactory.create");
        case DOUBLE -> new Conversion("java.lang.Double", cell, "DoubleCellFactory.create");
        case TEXT -> new Conversion("java.lang.String", cell, "StringCellFactory.createCell");
        default -> throw new IllegalArgumentException("A reader cannot be told of " + type);
      };
    }

    SettingsTree settings() {
      return step("_converter", cellClass + "$" + factoryMethod + "(class " + javaClass + ")")
          .withAll(step("_producer", "class " + javaClass + "->" + javaClass));
    }

    private static SettingsTree step(String key, String id) {
      return SettingsTree.EMPTY.with(key, id).with(key + "_config", SettingsTree.EMPTY);
    }
  }
}
