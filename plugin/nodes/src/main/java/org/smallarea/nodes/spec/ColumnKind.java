package org.smallarea.nodes.spec;

import org.smallarea.nodes.table.ColumnType;

/** What a column is used as, which decides the types that a chooser offers. */
public enum ColumnKind {
  NUMERIC,
  /** Names or codes, of any type. A file reader keeps them as text, so that 01001 stays. */
  LABEL,
  /** Numbers, or yes and no in any spelling. A file reader gives numbers where it can. */
  RESPONSE;

  public boolean accepts(ColumnType type) {
    return this == NUMERIC ? type.isNumeric() : type != ColumnType.OTHER;
  }
}
