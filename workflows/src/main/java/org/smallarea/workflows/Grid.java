package org.smallarea.workflows;

import java.awt.Point;
import java.awt.Rectangle;

/** Where the grid's nodes and frames are on KNIME's canvas, in pixels. */
final class Grid {
  private static final int CELL_WIDTH = 180;
  private static final int CELL_HEIGHT = 150;
  private static final int NODE_LEFT = 55;
  private static final int NODE_TOP = 35;
  private static final int FRAME_MARGIN = 5;

  private Grid() {}

  /** The place that KNIME saves for a node. */
  static Point place(PlacedNode placed) {
    return new Point(x(placed.column()) + NODE_LEFT, y(placed.row()) + NODE_TOP);
  }

  /** The cell that a node has to itself. */
  static Rectangle cell(PlacedNode placed) {
    return new Rectangle(x(placed.column()), y(placed.row()), CELL_WIDTH, CELL_HEIGHT);
  }

  static Rectangle frame(Annotation annotation) {
    Rectangle frame =
        new Rectangle(
            x(annotation.column()),
            y(annotation.row()),
            x(annotation.width()),
            y(annotation.height()));
    frame.grow(-FRAME_MARGIN, -FRAME_MARGIN);
    return frame;
  }

  private static int x(double columns) {
    return (int) Math.round(columns * CELL_WIDTH);
  }

  private static int y(double rows) {
    return (int) Math.round(rows * CELL_HEIGHT);
  }
}
