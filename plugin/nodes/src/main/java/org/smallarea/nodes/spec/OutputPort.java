package org.smallarea.nodes.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.smallarea.nodes.table.Schema;

/**
 * A table that a node gives.
 *
 * @param columns the columns as documented
 * @param layout the columns under a configuration; empty if they depend on the rows
 * @param appendsTo an input: if it is connected, the node gives only new columns, a row for each of
 *     that input's, and the host puts the input's own columns, of whatever type, before them
 */
public record OutputPort(
    String name,
    String title,
    String description,
    List<OutputColumn> columns,
    Function<Configuration, Optional<Schema>> layout,
    Optional<InputPort> appendsTo) {

  /** A table with exactly these columns. */
  public static OutputPort of(
      String name, String title, String description, List<OutputColumn> columns) {
    List<OutputColumn> copy = List.copyOf(columns);
    return new OutputPort(
        name,
        title,
        description,
        copy,
        configuration -> Optional.of(schemaOf(copy, configuration)),
        Optional.empty());
  }

  public static Schema schemaOf(List<OutputColumn> columns, Configuration configuration) {
    return new Schema(
        columns.stream()
            .map(column -> new Schema.Field(column.name(), column.type().apply(configuration)))
            .toList());
  }

  /** For a table whose columns vary; the declared ones then serve the documentation alone. */
  public OutputPort withLayout(Function<Configuration, Optional<Schema>> varying) {
    return new OutputPort(name, title, description, columns, varying, appendsTo);
  }

  public OutputPort appendingTo(InputPort input) {
    return new OutputPort(name, title, description, columns, layout, Optional.of(input));
  }

  public OutputPort describedAs(String text) {
    return new OutputPort(name, title, text, columns, layout, appendsTo);
  }
}
