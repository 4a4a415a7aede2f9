package org.smallarea.nodes.neighbours;

import static org.smallarea.nodes.boundaries.BoundaryOptions.AREA;
import static org.smallarea.nodes.boundaries.BoundaryOptions.GEOMETRY;

import java.util.List;
import org.smallarea.nodes.boundaries.BoundaryOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;

/** Finds neighbours from boundaries. */
public final class NeighboursNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("neighbours", "Neighbours from Boundaries", NodeSpec.Role.FINISHING)
          .summary("Finds which areas border each other, for a model that smooths over space.")
          .description(
              """
              Give it each area's outline, and connect its output to the Spatial and Temporal \
              Estimator. Two areas are neighbours if their outlines touch or cross. They need not \
              share a vertex, and the polygons need not be valid.\
              """,
              """
              An area that touches no other is linked to the nearest one, unless you keep it \
              apart. Look at the links in the view. The output is an ordinary table, so you can \
              add a row for a bridge or a ferry.\
              """)
          .references(
              """
              Bivand, R. S., Pebesma, E. and Gómez-Rubio, V. (2013). Applied Spatial Data Analysis \
              with R, 2nd edition. Springer.\
              """)
          .keywords(
              "neighbors", "adjacency", "contiguity", "queen", "rook", "WKT", "GeoJSON", "SAE")
          .inputs(BoundaryOptions.PORT)
          .options(
              AREA,
              GEOMETRY,
              NeighboursOptions.RULE,
              NeighboursOptions.SNAP,
              NeighboursOptions.K,
              NeighboursOptions.ISLANDS,
              BoundaryOptions.COORDINATES,
              SharedOptions.MISSING)
          .distinct(AREA, GEOMETRY)
          .outputs(
              OutputPort.of(
                  "neighbours",
                  "Neighbours",
                  "A row for each link in each direction, in the order of the boundaries.",
                  List.of(
                      OutputColumn.like("area", AREA, "The area."),
                      OutputColumn.like(
                          "neighbour", AREA, "Its neighbour; missing for an island kept apart."),
                      OutputColumn.text(
                          "link", "Why they are neighbours: border, corner or nearest."))))
          .view("The links, drawn over the outlines.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new NeighboursRun(run).output();
  }
}
