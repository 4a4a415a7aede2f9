package org.smallarea.nodes.view;

/** A dashed line to compare the data with. */
public record Guide(Direction direction, double value, String label) {

  /** Which way a guide runs. */
  public enum Direction {
    HORIZONTAL,
    DIAGONAL
  }

  public static Guide horizontal(double y, String label) {
    return new Guide(Direction.HORIZONTAL, y, label);
  }

  /** The line y = x. */
  public static Guide diagonal(String label) {
    return new Guide(Direction.DIAGONAL, 0, label);
  }
}
