package org.smallarea.nodes.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table's column names and types, which are known before its rows are. */
public final class Schema {
  private final List<Field> fields;

  /** A sampler's table can have tens of thousands of columns, and each is looked up. */
  private final Map<String, ColumnType> typeOfName = new HashMap<>();

  /** One column's name and type. */
  public record Field(String name, ColumnType type) {}

  public Schema(List<Field> fields) {
    this.fields = List.copyOf(fields);
    fields.forEach(field -> typeOfName.putIfAbsent(field.name(), field.type()));
  }

  public List<Field> fields() {
    return fields;
  }

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  public Optional<ColumnType> typeOf(String name) {
    return Optional.ofNullable(typeOfName.get(name));
  }

  /** The name for a new column, numbered as KNIME does if it is taken. */
  public String freeName(String name) {
    return freeName(name, this::has);
  }

  /** Likewise, among columns that are not yet in a schema. */
  public static String freeName(String name, Predicate<String> taken) {
    String free = name;
    for (int copy = 1; taken.test(free); copy++) {
      free = name + " (#" + copy + ")";
    }
    return free;
  }

  public boolean has(String name) {
    return typeOfName.containsKey(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema schema && fields.equals(schema.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
