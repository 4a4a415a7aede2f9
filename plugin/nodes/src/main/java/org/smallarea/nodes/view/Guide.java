package org.smallarea.nodes.view;

/** A dashed line to compare the data with. */
public record Guide(Direction direction, double value, String label) {

  /** Which way a guide runs. */
  public enum Direction {
    HORIZONTAL,
    VERTICAL,
    DIAGONAL
  }

  public static Guide horizontal(double y, String label) {
    return new Guide(Direction.HORIZONTAL, y, label);
  }

  public static Guide vertical(double x, String label) {
    return new Guide(Direction.VERTICAL, x, label);
  }

  /** The line y = x. */
  public static Guide diagonal(String label) {
    return new Guide(Direction.DIAGONAL, 0, label);
  }
}
