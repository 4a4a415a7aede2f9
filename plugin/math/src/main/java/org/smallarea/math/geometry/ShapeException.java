package org.smallarea.math.geometry;

/** Text or coordinates that do not make a {@link Shape}. */
public final class ShapeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. */
  public enum Fault {
    UNREADABLE,
    LINE,
    /** A ring that does not end where it starts, or has fewer than three corners. */
    OPEN_RING,
    /** A coordinate that is infinite, absurdly large or not a number. */
    COORDINATE
  }

  private final Fault fault;

  public ShapeException(Fault fault) {
    super(fault.name());
    this.fault = fault;
  }

  public ShapeException(Fault fault, Throwable cause) {
    super(fault.name(), cause);
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}
