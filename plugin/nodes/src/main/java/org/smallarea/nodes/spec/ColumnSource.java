package org.smallarea.nodes.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.smallarea.nodes.table.Schema;

/**
 * The ports in which an option's columns are found.
 *
 * @param inEvery whether each connected port must have the column; if not, one is enough
 */
public record ColumnSource(List<InputPort> ports, boolean inEvery) {
  public ColumnSource {
    ports = List.copyOf(ports);
  }

  public static ColumnSource in(InputPort... ports) {
    return new ColumnSource(List.of(ports), true);
  }

  public static ColumnSource inAny(InputPort... ports) {
    return new ColumnSource(List.of(ports), false);
  }

  /** The candidates that every connected port has, where they must. */
  public List<Schema.Field> usable(ColumnKind kind, Map<InputPort, Schema> schemas) {
    List<Schema> tables = ports.stream().map(schemas::get).filter(Objects::nonNull).toList();
    return candidates(kind, schemas).stream()
        .filter(
            field ->
                !inEvery
                    || tables.stream()
                        .allMatch(
                            table -> table.typeOf(field.name()).filter(kind::accepts).isPresent()))
        .toList();
  }

  /** The columns of the kind, in the first port or in any. */
  public List<Schema.Field> candidates(ColumnKind kind, Map<InputPort, Schema> schemas) {
    Map<String, Schema.Field> byName = new LinkedHashMap<>();
    ports.stream()
        .map(schemas::get)
        .filter(Objects::nonNull)
        .limit(inEvery ? 1 : ports.size())
        .flatMap(schema -> schema.fields().stream())
        .filter(field -> kind.accepts(field.type()))
        .forEach(field -> byName.putIfAbsent(field.name(), field));
    return List.copyOf(byName.values());
  }
}
