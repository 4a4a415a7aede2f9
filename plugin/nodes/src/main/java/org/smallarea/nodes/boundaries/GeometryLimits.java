package org.smallarea.nodes.boundaries;

import org.smallarea.nodes.spec.Phrases;

/** How large geometries may be. Real boundary files stay well within these limits. */
public final class GeometryLimits {
  public static final long MOST_VERTICES_IN_A_ROW = 10_000_000;
  public static final long MOST_VERTICES = 50_000_000;

  /** A feature collection of multipolygons has eight levels. */
  public static final int MOST_NESTING = 32;

  public static final String SIMPLIFY = "Simplify the boundaries in a mapping program";

  /** These follow the name of what is at fault. */
  public static final String TOO_DEEP =
      "has more than %s levels of brackets, which no boundary needs. Export the boundaries again."
          .formatted(MOST_NESTING);

  public static final String ROW_TOO_LARGE =
      "has more than %s vertices, which is the limit for one geometry. %s."
          .formatted(Phrases.grouped(MOST_VERTICES_IN_A_ROW), SIMPLIFY);

  public static final String TABLE_TOO_LARGE =
      "brings the vertices to more than %s in all, which is the limit. %s."
          .formatted(Phrases.grouped(MOST_VERTICES), SIMPLIFY);

  private GeometryLimits() {}
}
