package org.smallarea.nodes.table;

import java.util.List;
import java.util.Optional;

/** A table's column names and types, which are known before its rows are. */
public record Schema(List<Field> fields) {

  /** One column's name and type. */
  public record Field(String name, ColumnType type) {}

  public Schema {
    fields = List.copyOf(fields);
  }

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  public Optional<ColumnType> typeOf(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).map(Field::type).findFirst();
  }

  /** The name for a new column, numbered as KNIME does if it is taken. */
  public String freeName(String name) {
    String free = name;
    for (int copy = 1; has(free); copy++) {
      free = name + " (#" + copy + ")";
    }
    return free;
  }

  public boolean has(String name) {
    return typeOf(name).isPresent();
  }
}
