package org.smallarea.nodes.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that a node takes. Its name is its identity, so a shared option that names a port fits
 * every node's variant of it.
 *
 * @param readsAllColumns whether the node gets every readable column, not only those it names
 * @param fixedColumns columns that it reads by name, with no option to choose them
 */
public record InputPort(
    String name,
    String title,
    String description,
    boolean optional,
    boolean readsAllColumns,
    List<ColumnUse> fixedColumns) {

  public InputPort {
    fixedColumns = List.copyOf(fixedColumns);
  }

  /** A port that must be connected. */
  public static InputPort of(String name, String title, String description) {
    return new InputPort(name, title, description, false, false, List.of());
  }

  public InputPort asOptional() {
    return new InputPort(name, title, description, true, readsAllColumns, fixedColumns);
  }

  public InputPort asRequired() {
    return new InputPort(name, title, description, false, readsAllColumns, fixedColumns);
  }

  public InputPort describedAs(String text) {
    return new InputPort(name, title, text, optional, readsAllColumns, fixedColumns);
  }

  public InputPort readingAllColumns() {
    return new InputPort(name, title, description, optional, true, fixedColumns);
  }

  public InputPort withColumns(ColumnUse... columns) {
    return new InputPort(name, title, description, optional, readsAllColumns, List.of(columns));
  }

  /** For messages: {@code the sample table}. */
  public String phrase() {
    return "the " + name + " table";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputPort port && name.equals(port.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
