package org.smallarea.nodes.map;

import static org.smallarea.nodes.boundaries.BoundaryOptions.AREA;
import static org.smallarea.nodes.boundaries.BoundaryOptions.GEOMETRY;

import org.smallarea.nodes.boundaries.BoundaryOptions;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.ImagePort;
import org.smallarea.nodes.spec.NodeSpec;

/** Draws estimates on their areas' outlines. */
public final class MapNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("map", "Map of Estimates", NodeSpec.Role.FINISHING)
          .summary("Draws any estimates on a map, with the unreliable areas hatched.")
          .description(
              """
              The estimates are sorted into classes, from light for the lowest to dark for the \
              highest. An area with no estimate is grey. Periods share their classes, so that \
              their maps can be compared. Other quantities and subgroups have their own.\
              """,
              """
              The node also takes the output of the Publication Table. It then shows no value for \
              a suppressed area, not even a direct estimate.\
              """,
              """
              The view needs no network. KNIME's PDF and HTML reports cannot hold it, so give them \
              the image. Longitudes and latitudes are projected so that areas keep their true \
              sizes.\
              """)
          .references(
              """
              Snyder, J. P. (1987). Map Projections: A Working Manual. US Geological Survey \
              Professional Paper 1395.\
              """)
          .keywords("choropleth", "thematic map", "SVG", "image", "WKT", "GeoJSON", "SAE")
          .inputs(MapOptions.ESTIMATES, BoundaryOptions.PORT, MapOptions.DIRECT)
          .options(
              AREA,
              GEOMETRY,
              MapOptions.QUANTITY,
              MapOptions.SPLIT_BY,
              MapOptions.TITLE,
              MapOptions.CLASSES,
              MapOptions.BREAKS,
              MapOptions.MAX_CV,
              BoundaryOptions.COORDINATES,
              SharedOptions.MISSING)
          .distinct(AREA, GEOMETRY)
          .outputs(MapTables.AREAS)
          .image(
              new ImagePort(
                  "image",
                  "Map image",
                  """
                  The map of the estimates as SVG, with its title and legend. Several quantities \
                  or subgroups give a map each, up to %s.\
                  """
                      .formatted(MapImage.MOST_MAPS)))
          .view(
              """
              Maps of the estimates, of their coefficients of variation, and of the direct \
              estimates beside the model's.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    RowLabels.checkSubgroup(configuration, MapOptions.ESTIMATES, MapOptions.DIRECT);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new MapRun(run).output();
  }
}
