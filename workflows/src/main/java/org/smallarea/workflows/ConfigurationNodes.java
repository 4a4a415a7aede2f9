package org.smallarea.workflows;

import java.util.List;

/**
 * KNIME's Configuration nodes. Each asks for one value and passes it on as a flow variable. In a
 * component they make its dialog, and at a workflow's top level its form on a Hub or Server.
 */
public final class ConfigurationNodes {
  private static final List<String> NONE = List.of();
  private static final List<String> TABLE = List.of("table");
  private static final List<String> VARIABLES = List.of("variables");

  /**
   * A field of the dialog or form.
   *
   * @param variable the name of the flow variable, and of the parameter that a caller sets
   */
  public record Field(String variable, String label, String description) {}

  private ConfigurationNodes() {}

  /** Any line of text, even an empty one. */
  public static WorkflowNode text(Field field, String value) {
    return new WorkflowNode(
        type("input.string.StringDialogNodeFactory", "String", NONE, VARIABLES),
        settings(field, SettingsTree.EMPTY.with("string", value))
            .with("regex", "")
            .with("error_message", "")
            .with("editorType", "Single-line")
            .with("multilineEditorWidth", 60)
            .with("multilineEditorHeight", 5));
  }

  /** A whole number. It has no bounds, since the node that uses it says what is wrong. */
  public static WorkflowNode integer(Field field, int value) {
    return new WorkflowNode(
        type("input.integer.IntegerDialogNodeFactory", "Integer", NONE, VARIABLES),
        unbounded(field, SettingsTree.EMPTY.with("integer", value))
            .with("min", 0)
            .with("max", 100));
  }

  /** A number, likewise. */
  public static WorkflowNode number(Field field, double value) {
    return new WorkflowNode(
        type("input.dbl.DoubleDialogNodeFactory", "Double", NONE, VARIABLES),
        unbounded(field, SettingsTree.EMPTY.with("double", value))
            .with("min", 0.0)
            .with("max", 100.0));
  }

  /** One of several texts, of which the first is chosen. */
  public static WorkflowNode choice(Field field, String... choices) {
    SettingsTree first = SettingsTree.EMPTY.withStrings("variable_value", List.of(choices[0]));
    return new WorkflowNode(
        type(
            "selection.single.SingleSelectionDialogNodeFactory",
            "Single Selection",
            NONE,
            VARIABLES),
        listing(field, first, "Dropdown").withStrings("possible_choices", List.of(choices)));
  }

  /** A column of the input table. */
  public static WorkflowNode column(Field field, String column) {
    return new WorkflowNode(
        type(
            "selection.column.ColumnSelectionDialogNodeFactory2",
            "Column Selection",
            TABLE,
            VARIABLES),
        listing(field, SettingsTree.EMPTY.with("column", column), "Dropdown")
            .withStrings("possibleColumns", NONE));
  }

  /** Some columns of the input table. The variable leaves by the flow variable port. */
  public static WorkflowNode columns(Field field, String... columns) {
    SettingsTree chosen =
        SettingsTree.EMPTY
            .withStrings("columns", List.of(columns))
            .with(
                "columnFilter",
                SettingsTree.EMPTY.with(
                    "columnFilter", VariableNodes.nameFilter(List.of(columns))));
    return new WorkflowNode(
        type("filter.column.ColumnFilterDialogNodeFactory2", "Column Filter", TABLE, TABLE),
        listing(field, chosen, "Twinlist").withStrings("possibleColumns", NONE));
  }

  private static SettingsTree unbounded(Field field, SettingsTree value) {
    return settings(field, value).with("useMin", false).with("useMax", false);
  }

  private static SettingsTree listing(Field field, SettingsTree value, String widget) {
    return settings(field, value)
        .with("type", widget)
        .with("limit_number_visible_options", false)
        .with("number_visible_options", 5);
  }

  private static SettingsTree settings(Field field, SettingsTree value) {
    return SettingsTree.EMPTY
        .with("defaultValue", value)
        .with("hideInDialog", false)
        .with("parameterName", field.variable())
        .with("label", field.label())
        .with("description", field.description())
        .with("required", true)
        .with("flowVariableName", field.variable());
  }

  private static NodeType type(
      String factory, String kind, List<String> inputs, List<String> outputs) {
    return new NodeType(
        Extension.KNIME_QUICK_FORMS,
        "org.knime.js.base.node.configuration." + factory,
        kind + " Configuration",
        inputs,
        outputs,
        true);
  }
}
