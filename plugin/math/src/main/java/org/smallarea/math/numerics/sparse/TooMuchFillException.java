package org.smallarea.math.numerics.sparse;

/** A sparse matrix's factor would have more entries than the caller has room for. */
public final class TooMuchFillException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooMuchFillException(long mostEntries) {
    super("the factor has more than " + mostEntries + " entries");
  }
}
