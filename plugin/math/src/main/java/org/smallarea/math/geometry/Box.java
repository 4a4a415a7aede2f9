package org.smallarea.math.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Envelope;

/** The least rectangle around some shapes. */
public record Box(double left, double right, double bottom, double top) {

  public static Box around(List<Shape> shapes) {
    return around(shapes, x -> x);
  }

  static Box around(List<Shape> shapes, DoubleUnaryOperator movedX) {
    Envelope box = new Envelope();
    shapes.stream()
        .flatMap(Shape::parts)
        .forEach(
            part -> {
              for (int i = 0; i < part.length; i += 2) {
                box.expandToInclude(movedX.applyAsDouble(part[i]), part[i + 1]);
              }
            });
    return new Box(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
  }

  public double width() {
    return right - left;
  }

  public double diagonal() {
    return Math.hypot(width(), top - bottom);
  }

  /** Whether every x is within ±{@code mostX} and every y within ±{@code mostY}. */
  public boolean isWithin(double mostX, double mostY) {
    return left >= -mostX && right <= mostX && bottom >= -mostY && top <= mostY;
  }
}
