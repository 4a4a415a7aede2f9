package org.smallarea.cli.csv;

/** How a column is read. Of two uses of one column, the earlier constant holds. */
public enum Reading {
  /** Numbers of people or other units, in which a mark is likely to group thousands. */
  COUNTS,
  /** Any other cell is an error. */
  NUMBERS,
  /** Numbers, unless the column holds words. */
  NUMBERS_OR_WORDS,
  /** Text, so that 01001 keeps its zero. */
  LABELS,
  /** Numbers, unless the column holds words or codes with leading zeros. */
  INFERRED,
  /** Text that is only passed on, so that nothing in it can be a fault. */
  VERBATIM
}
