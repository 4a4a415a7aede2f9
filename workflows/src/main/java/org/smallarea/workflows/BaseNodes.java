package org.smallarea.workflows;

import java.util.ArrayList;
import java.util.List;

/** Nodes that every KNIME desktop has. Each of their table ports is named {@code table}. */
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
    return new WorkflowNode(
        type(
            "io.filehandling.csv.reader.CSVTableReaderNodeFactory",
            "CSV Reader",
            NONE,
            TABLE,
            false),
        CsvSettings.reader(fileName));
  }

  /** Writes or replaces a comma-separated UTF-8 file in the workflow's data area. */
  public static WorkflowNode csvWriter(String fileName) {
    return new WorkflowNode(
        type("io.filehandling.csv.writer.CSVWriter2NodeFactory", "CSV Writer", TABLE, NONE, true),
        CsvSettings.writer(fileName));
  }

  private static SettingsTree columnProperties(TypedTable table) {
    SettingsTree properties = SettingsTree.EMPTY;
    for (int i = 0; i < table.columns().size(); i++) {
      TypedTable.Column column = table.columns().get(i);
      SettingsTree cellType = SettingsTree.EMPTY.with("cell_class", column.type().cellClass());
      properties =
          properties.with(
              Integer.toString(i),
              SettingsTree.EMPTY
                  .with("UserSetValues", true)
                  .with("MissValuePattern", "")
                  .with("ReadPossValsFromFile", false)
                  .with("SkipThisColumn", false)
                  .with("ColumnName", column.name())
                  .with("ColumnClass", cellType.with("is_null", false)));
    }
    return properties;
  }

  private static NodeType type(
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
