package org.smallarea.workflows;

import java.util.List;
import java.util.regex.Pattern;

/** The types of KNIME column that a Table Creator can be given. */
public enum CellType {
  BOOLEAN("def.BooleanCell"),
  INTEGER("def.IntCell"),
  LONG("def.LongCell"),
  DOUBLE("def.DoubleCell"),
  TEXT("def.StringCell"),
  DATE("time.localdate.LocalDateCell");

  // A leading zero marks a code such as 01001, which is text.
  private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d{0,8})");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private final String cellClass;

  CellType(String name) {
    cellClass = "org.knime.core.data." + name;
  }

  String cellClass() {
    return cellClass;
  }

  /** The first of integer, double and text that holds all the cells that are not empty. */
  static CellType holding(List<String> cells) {
    List<String> present = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (present.stream().allMatch(WHOLE.asMatchPredicate())) {
      return INTEGER;
    }
    return present.stream().allMatch(DECIMAL.asMatchPredicate()) ? DOUBLE : TEXT;
  }
}
