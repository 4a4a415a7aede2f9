package org.smallarea.workflows;

import java.util.List;

/** KNIME's nodes that turn flow variables into a table or into the paths that file nodes need. */
public final class VariableNodes {
  private static final String PATH_SUFFIX = "_location";
  private static final List<String> VARIABLES = List.of("variables");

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
        SettingsTree.EMPTY.with("row_id", "values").with("variable_filter", filter(variables)));
  }

  /**
   * Takes text variables as paths in the workflow's data area. Its input must be connected, and the
   * paths exist only once it has run.
   */
  public static WorkflowNode toPaths(List<String> variables) {
    return new WorkflowNode(
        new NodeType(
            Extension.KNIME_FILE_UTILITIES,
            "org.knime.filehandling.utility.nodes.stringtopath.variable"
                + ".StringToPathVariableNodeFactory",
            "String to Path (Variable)",
            VARIABLES,
            VARIABLES,
            false),
        SettingsTree.EMPTY
            .with("variable_filter", filter(variables))
            .with("on_fv_conflict_make_unique", false)
            .with("suffix", PATH_SUFFIX)
            .with("file_system", CsvSettings.inDataArea("location_spec", SettingsTree.EMPTY))
            .with("fail_on_missing_file_folder", false));
  }

  /** A CSV Reader of the file that a variable names. It must come after {@link #toPaths}. */
  public static WorkflowNode csvReader(String variable, String defaultFile) {
    return BaseNodes.csvReader(defaultFile)
        .controlledBy(variable + PATH_SUFFIX, "settings", "file_selection", "path");
  }

  /** A CSV Writer to the file that a variable names. It must come after {@link #toPaths}. */
  public static WorkflowNode csvWriter(String variable, String defaultFile) {
    return BaseNodes.csvWriter(defaultFile)
        .controlledBy(variable + PATH_SUFFIX, "settings", "file_chooser_settings", "path");
  }

  private static SettingsTree filter(List<String> variables) {
    return SettingsTree.EMPTY
        .with("filter-type", "STANDARD")
        .withStrings("included_names", variables)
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
