package org.smallarea.nodes.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/** Settings that have been checked against the columns of the connected tables. */
public final class Configuration {
  private final Settings settings;
  private final Map<InputPort, Schema> schemas;

  /**
   * Checks the settings.
   *
   * @param schemas all columns of each connected port
   * @throws InputException if an option is out of range, or a table or column is absent or mistyped
   */
  public Configuration(Settings settings, Map<InputPort, Schema> schemas) {
    this.settings = settings.connecting(schemas.keySet());
    this.schemas = Map.copyOf(schemas);
    new SettingsCheck(this.settings, this.schemas).run();
  }

  public NodeSpec spec() {
    return settings.spec();
  }

  public Settings settings() {
    return settings;
  }

  public <T> T get(Option<T> option) {
    return settings.get(option);
  }

  /** The name of a column that must have been chosen. */
  public String column(ColumnOption option) {
    return get(option)
        .orElseThrow(
            () -> new InputException("Choose a column for " + option.about().phrase() + "."));
  }

  /** The chosen columns, in table order. */
  public List<String> columns(ColumnsOption option) {
    Set<String> chosen = Set.copyOf(get(option));
    return schemasOf(option).stream()
        .flatMap(schema -> schema.names().stream())
        .filter(chosen::contains)
        .distinct()
        .toList();
  }

  /** Empty if the port is not connected. */
  public Optional<Schema> schema(InputPort port) {
    return Optional.ofNullable(schemas.get(port));
  }

  /** The chosen column's type in the last port that has it: the population, where there is one. */
  public Optional<ColumnType> typeOf(ColumnOption option) {
    return get(option)
        .flatMap(
            name ->
                schemasOf(option).stream()
                    .flatMap(schema -> schema.typeOf(name).stream())
                    .reduce((earlier, later) -> later));
  }

  /** The columns that the host must read from a connected port, in table order. */
  public List<String> columnsToRead(InputPort port) {
    boolean all = spec().input(port.name()).orElseThrow().readsAllColumns();
    Set<String> used =
        spec().columnUses(port, settings).stream().map(ColumnUse::name).collect(Collectors.toSet());
    return schema(port).orElseThrow().fields().stream()
        .filter(field -> field.type() != ColumnType.OTHER && (all || used.contains(field.name())))
        .map(Schema.Field::name)
        .toList();
  }

  /** The tables that this run gives: the fixed outputs, and the optional one if it is on. */
  public List<OutputPort> outputs() {
    return settings.givesOptionalOutput() ? spec().allOutputs() : spec().outputs();
  }

  /** The input whose columns the host puts before this output's, if there is one. */
  public Optional<InputPort> appendedInput(OutputPort port) {
    return port.appendsTo().filter(schemas::containsKey);
  }

  /** The columns that the node gives at a port; empty if they depend on the rows. */
  public Optional<Schema> outputSchema(OutputPort port) {
    return port.layout()
        .apply(this)
        .map(
            schema ->
                new Schema(
                    schema.fields().stream()
                        .map(
                            field -> new Schema.Field(outputName(port, field.name()), field.type()))
                        .toList()));
  }

  /** A new column's name, numbered as KNIME does if the appended input has one like it. */
  public String outputName(OutputPort port, String name) {
    Schema taken = appendedInput(port).flatMap(this::schema).orElse(new Schema(List.of()));
    return taken.freeName(name);
  }

  private List<Schema> schemasOf(ColumnChooser<?> option) {
    ColumnChooser<?> declared = (ColumnChooser<?>) spec().option(option.key()).orElseThrow();
    return declared.source().ports().stream().flatMap(port -> schema(port).stream()).toList();
  }
}
