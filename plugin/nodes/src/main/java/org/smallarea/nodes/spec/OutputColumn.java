package org.smallarea.nodes.spec;

import java.util.function.Function;
import org.smallarea.nodes.table.ColumnType;

/** A column of an output table, with its type under a given configuration. */
public record OutputColumn(
    String name, String description, Function<Configuration, ColumnType> type) {

  public static OutputColumn of(String name, ColumnType type, String description) {
    return new OutputColumn(name, description, configuration -> type);
  }

  public static OutputColumn number(String name, String description) {
    return of(name, ColumnType.NUMBER, description);
  }

  /** A column of type {@link ColumnType#LONG}. */
  public static OutputColumn whole(String name, String description) {
    return of(name, ColumnType.LONG, description);
  }

  public static OutputColumn flag(String name, String description) {
    return of(name, ColumnType.BOOLEAN, description);
  }

  public static OutputColumn text(String name, String description) {
    return of(name, ColumnType.TEXT, description);
  }

  /** A column of the type that the option's column has; text if none is chosen. */
  public static OutputColumn like(String name, ColumnOption option, String description) {
    return new OutputColumn(
        name, description, configuration -> configuration.typeOf(option).orElse(ColumnType.TEXT));
  }
}
