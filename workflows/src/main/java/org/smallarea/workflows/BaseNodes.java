package org.smallarea.workflows;

import java.util.ArrayList;
import java.util.List;

/** Nodes that every KNIME desktop has. A single input or output is named {@code table}. */
public final class BaseNodes {
  private static final List<String> NONE = List.of();
  private static final List<String> TABLE = List.of("table");

  private BaseNodes() {}

  /** Holds the table in its settings, so the nodes after it know the columns before it has run. */
  public static WorkflowNode tableCreator(TypedTable table) {
    List<Integer> rows = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        rows.add(row);
        columns.add(column);
        values.add(table.columns().get(column).cells().get(row));
      }
    }
    return new WorkflowNode(
        type("io.tablecreator.TableCreator2NodeFactory", "Table Creator", NONE, TABLE, true),
        SettingsTree.EMPTY
            .withIntegers("rowIndices", rows)
            .withIntegers("columnIndices", columns)
            .withStrings("values", values)
            .with("rowIdPrefix", "Row")
            .with("rowIdSuffix", "")
            .with("rowIdStartValue", 0)
            .with("highlightOutputTable", true)
            .with("columnProperties", columnProperties(table)));
  }

  /**
   * Reads a comma-separated UTF-8 file from the workflow's data area (see {@link Workflow#carry}).
   * The nodes after it learn the columns when it has run.
   */
  public static WorkflowNode csvReader(String fileName) {
    return new WorkflowNode(readerType(false), CsvSettings.reader(fileName));
  }

  /** The same, but the nodes after it know the columns as soon as the workflow is open. */
  public static WorkflowNode csvReader(String fileName, TypedTable contents) {
    return new WorkflowNode(readerType(true), CsvSettings.reader(fileName, contents));
  }

  /** Writes or replaces an image file in the workflow's data area. */
  public static WorkflowNode imageWriter(String fileName) {
    return new WorkflowNode(
        type(
            "io.filehandling.imagewriter.ImagePortWriterNodeFactory",
            "Image Writer (Port)",
            List.of("image"),
            NONE,
            true),
        SettingsTree.EMPTY.with("filechooser", CsvSettings.target(fileName)));
  }

  /** Writes or replaces a comma-separated UTF-8 file in the workflow's data area. */
  public static WorkflowNode csvWriter(String fileName) {
    return new WorkflowNode(
        type("io.filehandling.csv.writer.CSVWriter2NodeFactory", "CSV Writer", TABLE, NONE, true),
        CsvSettings.writer(fileName));
  }

  /** Stacks the inputs {@code top} and {@code bottom}, with the columns of either. */
  public static WorkflowNode concatenate() {
    return new WorkflowNode(
        type(
            "preproc.append.row.AppendedRowsNodeFactory",
            "Concatenate",
            List.of("top", "bottom"),
            TABLE,
            true),
        SettingsTree.EMPTY
            .with("create_new_rowids", true)
            .with("fail_on_duplicates", false)
            .with("append_suffix", false)
            .with("intersection_of_columns", false)
            .with("suffix", "_dup")
            .with("enable_hiliting", false));
  }

  /** Keeps the rows in which a boolean column is false or missing. */
  public static WorkflowNode rowsNotTrue(String column) {
    SettingsTree criterion =
        SettingsTree.EMPTY
            .with(
                "columnV2",
                SettingsTree.EMPTY
                    .with("regularChoice", column)
                    .withNull("specialChoice_Internals"))
            .with("operator", "IS_TRUE")
            .with(
                "predicateValues",
                SettingsTree.EMPTY.with("values", SettingsTree.EMPTY).with("inputKind", "SINGLE"));
    return new WorkflowNode(
        type("preproc.filter.row3.RowFilterNodeFactory", "Row Filter", TABLE, TABLE, true),
        SettingsTree.EMPTY
            .with("matchCriteria", "AND")
            .with("predicates", SettingsTree.EMPTY.with("0", criterion))
            .with("domains", "RETAIN")
            .with("outputMode", "NON_MATCHING"));
  }

  /** Fails with the message if its table has any row. */
  public static WorkflowNode breakpointOnRows(String message) {
    return new WorkflowNode(
        type("flowcontrol.breakpoint.BreakpointNodeFactory", "Breakpoint", TABLE, TABLE, true),
        SettingsTree.EMPTY
            .with("Enabled", true)
            .with("BreakPoint", "non-empty table")
            .with("Variable Name", "")
            .with("Variable Value", "0")
            .with("Use custom error message", true)
            .with("Custom error message", message));
  }

  private static NodeType readerType(boolean announcesColumns) {
    return type(
        "io.filehandling.csv.reader.CSVTableReaderNodeFactory",
        "CSV Reader",
        NONE,
        TABLE,
        announcesColumns);
  }

  private static SettingsTree dataType(CellType type) {
    return SettingsTree.EMPTY.with("cell_class", type.cellClass()).with("is_null", false);
  }

  private static SettingsTree columnProperties(TypedTable table) {
    SettingsTree properties = SettingsTree.EMPTY;
    for (int i = 0; i < table.columns().size(); i++) {
      TypedTable.Column column = table.columns().get(i);
      properties =
          properties.with(
              Integer.toString(i),
              SettingsTree.EMPTY
                  .with("UserSetValues", true)
                  .with("MissValuePattern", "")
                  .with("ReadPossValsFromFile", false)
                  .with("SkipThisColumn", false)
                  .with("ColumnName", column.name())
                  .with("ColumnClass", dataType(column.type())));
    }
    return properties;
  }

  static NodeType type(
      String factory,
      String name,
      List<String> inputs,
      List<String> outputs,
      boolean announcesColumns) {
    return new NodeType(
        Extension.KNIME_BASE,
        "org.knime.base.node." + factory,
        name,
        inputs,
        outputs,
        announcesColumns);
  }
}
