package org.smallarea.math.geometry;

import java.util.List;

/** What coordinates mean: distances on a plane, or longitudes and latitudes on a sphere. */
public final class Plane {
  public static final Plane FLAT = new Plane(false, false, 0, 0);

  private static final double TURN = 360;

  /** The projection is singular at the point opposite its centre. */
  private static final double LEAST_DENOMINATOR = 1e-9;

  private final boolean degrees;
  private final boolean wraps;
  private final double centreLongitude;
  private final double sinCentre;
  private final double cosCentre;

  private Plane(boolean degrees, boolean wraps, double centreLongitude, double centreLatitude) {
    this.degrees = degrees;
    this.wraps = wraps;
    this.centreLongitude = centreLongitude;
    this.sinCentre = Math.sin(Math.toRadians(centreLatitude));
    this.cosCentre = Math.cos(Math.toRadians(centreLatitude));
  }

  /**
   * For shapes in degrees. Western longitudes gain 360 if that narrows the span, as it does for the
   * Aleutians, unless it would tear a shape that lies across the prime meridian.
   */
  public static Plane degrees(List<Shape> shapes) {
    Box plain = Box.around(shapes);
    Box wrapped = Box.around(shapes, Plane::eastern);
    boolean wraps =
        plain.left() < 0
            && plain.right() > 0
            && wrapped.width() < plain.width()
            && shapes.stream().flatMap(Shape::rings).noneMatch(Plane::crossesPrimeMeridian);
    Box box = wraps ? wrapped : plain;
    return new Plane(true, wraps, (box.left() + box.right()) / 2, (box.bottom() + box.top()) / 2);
  }

  private static double eastern(double longitude) {
    return longitude < 0 ? longitude + TURN : longitude;
  }

  private static boolean crossesPrimeMeridian(double[] ring) {
    for (int i = 0; i + 2 < ring.length; i += 2) {
      if ((ring[i] < 0) != (ring[i + 2] < 0) && Math.abs(ring[i] - ring[i + 2]) < TURN / 2) {
        return true;
      }
    }
    return false;
  }

  double unwrapped(double x) {
    return wraps ? eastern(x) : x;
  }

  /** The shape's centroid, in a space where straight distances are in the order of true ones. */
  public double[] position(Shape shape) {
    double[] centroid = shape.centroid(this);
    if (!degrees) {
      return centroid;
    }
    double longitude = Math.toRadians(centroid[0]);
    double latitude = Math.toRadians(centroid[1]);
    return new double[] {
      Math.cos(latitude) * Math.cos(longitude),
      Math.cos(latitude) * Math.sin(longitude),
      Math.sin(latitude)
    };
  }

  /** Lambert's azimuthal equal-area projection about the centre. Planar coordinates stay. */
  double[] projected(double[] part) {
    if (!degrees) {
      return part;
    }
    double[] flat = new double[part.length];
    for (int i = 0; i < part.length; i += 2) {
      double longitude = Math.toRadians(unwrapped(part[i]) - centreLongitude);
      double sin = Math.sin(Math.toRadians(part[i + 1]));
      double cos = Math.cos(Math.toRadians(part[i + 1]));
      double along = cos * Math.cos(longitude);
      double k =
          Math.sqrt(2 / Math.max(LEAST_DENOMINATOR, 1 + sinCentre * sin + cosCentre * along));
      flat[i] = k * cos * Math.sin(longitude);
      flat[i + 1] = k * (cosCentre * sin - sinCentre * along);
    }
    return flat;
  }
}
