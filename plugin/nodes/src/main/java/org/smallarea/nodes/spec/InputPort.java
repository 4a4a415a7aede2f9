package org.smallarea.nodes.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that a node takes. Its name is its identity, so a shared option that names a port fits
 * every node's variant of it.
 *
 * @param readsAllColumns whether the node gets every readable column, not only those it names
 * @param fixedColumns columns that it reads by name, with no option to choose them
 * @param batched whether the host hands it over in batches, so that it need not fit in memory
 */
public record InputPort(
    String name,
    String title,
    String description,
    boolean optional,
    boolean readsAllColumns,
    List<ColumnUse> fixedColumns,
    boolean batched) {

  public InputPort {
    fixedColumns = List.copyOf(fixedColumns);
  }

  /** A port that must be connected. */
  public static InputPort of(String name, String title, String description) {
    return new InputPort(name, title, description, false, false, List.of(), false);
  }

  public InputPort asOptional() {
    return new InputPort(name, title, description, true, readsAllColumns, fixedColumns, batched);
  }

  public InputPort asRequired() {
    return new InputPort(name, title, description, false, readsAllColumns, fixedColumns, batched);
  }

  public InputPort describedAs(String text) {
    return new InputPort(name, title, text, optional, readsAllColumns, fixedColumns, batched);
  }

  public InputPort readingAllColumns() {
    return new InputPort(name, title, description, optional, true, fixedColumns, batched);
  }

  public InputPort withColumns(ColumnUse... columns) {
    return new InputPort(
        name, title, description, optional, readsAllColumns, List.of(columns), batched);
  }

  public InputPort inBatches() {
    return new InputPort(name, title, description, optional, readsAllColumns, fixedColumns, true);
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
