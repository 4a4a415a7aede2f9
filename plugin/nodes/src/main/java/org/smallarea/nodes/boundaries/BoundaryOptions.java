package org.smallarea.nodes.boundaries;

import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;

/** The port of boundaries, and the options that say how to read it. */
public final class BoundaryOptions {
  public static final InputPort PORT =
      InputPort.of(
          "boundaries",
          "Boundaries",
          """
          A row per area, with its outline as WKT or GeoJSON. Several rows of one area are taken \
          together.\
          """);

  public static final ColumnOption AREA =
      SharedOptions.AREA
          .from(ColumnSource.in(PORT))
          .describedAs("The name or code of the area that each boundary belongs to.");

  public static final ColumnOption GEOMETRY =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "geometry",
                  "Geometry column",
                  """
                  Each area's polygons, or a point, as well-known text (WKT) or as GeoJSON. The \
                  command line reads a .geojson file's outlines into a column named geometry.\
                  """),
              ColumnKind.LABEL,
              ColumnSource.in(PORT))
          .guessing(ColumnOption.Fallback.NONE, "geometry", "wkt", "geom", "geojson", "shape");

  public static final ChoiceOption<Coordinates> COORDINATES =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "coordinates",
              "Coordinates",
              "What the numbers in the geometries mean."),
          Coordinates.AUTO);

  /** The units of a geometry. */
  public enum Coordinates implements Choice {
    @Shown(
        title = "Automatic",
        description = "Degrees if every x is within 180 and every y within 90 of zero.")
    AUTO,
    @Shown(title = "Degrees", description = "Longitude, then latitude.")
    DEGREES,
    @Shown(title = "Planar", description = "Already projected, in metres or the like.")
    PLANAR
  }

  private BoundaryOptions() {}
}
