package org.smallarea.workflows;

/** The settings of KNIME's CSV Reader and CSV Writer. Neither loads unless all are there. */
final class CsvSettings {
  private static final String DATA_AREA = "knime.workflow.data";

  /** The reader's way of saying that a character is not used. */
  private static final String NO_CHARACTER = "\0";

  private CsvSettings() {}

  static SettingsTree reader(String fileName) {
    SettingsTree filter =
        SettingsTree.EMPTY
            .with("filter_mode", "FILE")
            .with("include_subfolders", false)
            .with("filter_options", fileFilter());
    return SettingsTree.EMPTY
        .with(
            "settings",
            SettingsTree.EMPTY
                .with("has_column_header", true)
                .with("has_row_id", false)
                .with("support_short_data_rows", false)
                .with("skip_empty_data_rows", false)
                .with("comment_char", NO_CHARACTER)
                .with("column_delimiter", ",")
                .with("quote_char", "\"")
                .with("quote_escape_char", "\"")
                .with("use_line_break_row_delimiter", true)
                .with("row_delimiter", "\n")
                .with("autodetect_buffer_size", 1 << 20)
                .with("file_selection", location(fileName).with("filter_mode", filter)))
        .with("advanced_settings", advancedReading())
        .with(
            "limit_rows",
            SettingsTree.EMPTY
                .with("skip_lines", false)
                .with("number_of_lines_to_skip", 1L)
                .with("skip_data_rows", false)
                .with("number_of_rows_to_skip", 1L)
                .with("limit_data_rows", false)
                .with("max_rows", 50L))
        .with("encoding", SettingsTree.EMPTY.with("charset", "UTF-8"));
  }

  /** A reader that knows the columns, and fails if a file of the same name comes with others. */
  static SettingsTree reader(String fileName, TypedTable contents) {
    SettingsTree reading = reader(fileName);
    return reading
        .with("advanced_settings", advancedReading().with("check_table_spec", true))
        .with("table_spec_config_Internals", CsvColumns.of(fileName, contents.columns(), reading));
  }

  /** A file to write or replace. */
  static SettingsTree target(String fileName) {
    return location(fileName)
        .with("create_missing_folders", true)
        .with("if_path_exists", "overwrite");
  }

  static SettingsTree writer(String fileName) {
    return SettingsTree.EMPTY
        .with(
            "settings",
            SettingsTree.EMPTY
                .with("file_chooser_settings", target(fileName))
                .with("column_delimiter", ",")
                .withNull("row_delimiter")
                .with("quote_char", '"')
                .with("quote_escape_char", '"')
                .with("write_column_header", true)
                .with("skip_column_header_on_append", false)
                .with("write_row_header", false))
        .with(
            "advanced_settings",
            SettingsTree.EMPTY
                .with("missing_value_pattern", "")
                .with("compress_with_gzip", false)
                .with("quote_mode", "STRINGS_ONLY")
                .with("separator_replacement", "")
                .with("decimal_separator", '.')
                .with("use_scientific_format", false)
                .with("keep_trailing_zero_in_decimals", false))
        .with("comment_header_settings", noCommentHeader())
        .with("encoding", SettingsTree.EMPTY.with("character_set", "UTF-8"));
  }

  private static SettingsTree location(String fileName) {
    return SettingsTree.EMPTY
        .with(
            "file_system_chooser__Internals",
            SettingsTree.EMPTY
                .with("has_fs_port", false)
                .with("overwritten_by_variable", false)
                .with("convenience_fs_category", "RELATIVE")
                .with("relative_to", DATA_AREA)
                .with("mountpoint", "LOCAL")
                .with("spaceId", "")
                .with("spaceName", "")
                .with("custom_url_timeout", 10_000)
                .with("connected_fs", true))
        .with(
            "path",
            SettingsTree.EMPTY
                .with("location_present", true)
                .with("file_system_type", "RELATIVE")
                .with("file_system_specifier", DATA_AREA)
                .with("path", fileName));
  }

  private static SettingsTree fileFilter() {
    return SettingsTree.EMPTY
        .with("filter_files_extension", false)
        .with("files_extension_expression", "")
        .with("files_extension_case_sensitive", false)
        .with("filter_files_name", false)
        .with("files_name_expression", "*")
        .with("files_name_case_sensitive", false)
        .with("files_name_filter_type", "WILDCARD")
        .with("include_hidden_files", false)
        .with("include_special_files", true)
        .with("filter_folders_name", false)
        .with("folders_name_expression", "*")
        .with("folders_name_case_sensitive", false)
        .with("folders_name_filter_type", "WILDCARD")
        .with("include_hidden_folders", false)
        .with("follow_links", true);
  }

  private static SettingsTree advancedReading() {
    return SettingsTree.EMPTY
        .with("fail_on_differing_specs", true)
        .with("limit_data_rows_scanned", true)
        .with("max_data_rows_scanned", 10_000L)
        .with("limit_memory_per_column", true)
        .with("maximum_number_of_columns", 8192)
        .with("quote_option", "REMOVE_QUOTES_AND_TRIM")
        .with("replace_empty_quotes_with_missing", true)
        .with("thousands_separator", NO_CHARACTER)
        .with("decimal_separator", ".");
  }

  private static SettingsTree noCommentHeader() {
    return SettingsTree.EMPTY
        .with("comment_line_marker", "#")
        .with("comment_indentation", "\t")
        .with("add_time_to_comment", false)
        .with("add_user_to_comment", false)
        .with("add_table_name_to_comment", false)
        .with("add_custom_text_to_comment", false)
        .with("custom_comment_text", "");
  }
}
