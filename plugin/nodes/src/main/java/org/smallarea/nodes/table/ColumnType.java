package org.smallarea.nodes.table;

/** The types of cell that nodes read and write. */
public enum ColumnType {
  NUMBER("decimal numbers"),
  INTEGER("whole numbers"),
  LONG("whole numbers"),
  BOOLEAN("true and false"),
  TEXT("text"),
  /** A type of the host's, such as a date or a shape. It appears in schemas and is never read. */
  OTHER("values that are neither numbers nor text");

  private final String contents;

  ColumnType(String contents) {
    this.contents = contents;
  }

  /** What such a column holds, for messages. */
  public String contents() {
    return contents;
  }

  /** Whether its columns are a {@link NumericColumn}. Booleans count, as 0 and 1. */
  public boolean isNumeric() {
    return this != TEXT && this != OTHER;
  }
}
