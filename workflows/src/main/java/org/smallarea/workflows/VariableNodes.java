package org.smallarea.workflows;

import java.util.List;
import java.util.stream.IntStream;

/** KNIME's nodes that gather flow variables, show them, or take a file's name from one. */
public final class VariableNodes {
  /** The name of a port for flow variables, other than the one that every node has. */
  static final String PORT = "variables";

  private static final List<String> VARIABLES = List.of(PORT);
  private static final int FIXED_MERGE_INPUTS = 2;

  private VariableNodes() {}

  /** A row with a column for each of the variables. */
  public static WorkflowNode toTableRow(List<String> variables) {
    return new WorkflowNode(
        BaseNodes.type(
            "flowvariable.variabletotablerow4.VariableToTable4NodeFactory",
            "Variable to Table Row",
            VARIABLES,
            List.of("table"),
            true),
        SettingsTree.EMPTY.with("row_id", "values").with("variable_filter", nameFilter(variables)));
  }

  /** Passes on the variables of two or more inputs. */
  public static WorkflowNode merge(int inputs) {
    SettingsTree port =
        SettingsTree.EMPTY.with(
            "object_class", "org.knime.core.node.port.flowvariable.FlowVariablePortObject");
    SettingsTree added = SettingsTree.EMPTY;
    for (int i = 0; i < inputs - FIXED_MERGE_INPUTS; i++) {
      added = added.with("port_" + i, port);
    }
    return new WorkflowNode(
        new NodeType(
            Extension.KNIME_BASE,
            "org.knime.base.node.util.mergevariables.MergeVariables2NodeFactory",
            "Merge Variables",
            IntStream.rangeClosed(1, inputs).mapToObj(i -> PORT + " " + i).toList(),
            VARIABLES,
            true,
            SettingsTree.EMPTY.with("input", added)),
        SettingsTree.EMPTY);
  }

  /**
   * Has a text variable name a CSV Reader's file. It sets the name alone and leaves the file system
   * to the dialog. A variable of KNIME's path type would not exist until its node had run.
   */
  public static WorkflowNode readingFrom(String variable, WorkflowNode csvReader) {
    return csvReader.controlledBy(variable, "settings", "file_selection", "path", "path");
  }

  /** The same for a CSV Writer. */
  public static WorkflowNode writingTo(String variable, WorkflowNode csvWriter) {
    return csvWriter.controlledBy(variable, "settings", "file_chooser_settings", "path", "path");
  }

  /** KNIME's older filter of variables or columns, set to exactly these names. */
  static SettingsTree nameFilter(List<String> names) {
    return SettingsTree.EMPTY
        .with("filter-type", "STANDARD")
        .withStrings("included_names", names)
        .withStrings("excluded_names", List.of())
        .with("enforce_option", "EnforceInclusion")
        .with(
            "name_pattern",
            SettingsTree.EMPTY
                .with("pattern", "")
                .with("type", "Wildcard")
                .with("caseSensitive", true)
                .with("excludeMatching", false));
  }
}
