package org.smallarea.nodes.neighbours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.geometry.GridShapes;
import org.smallarea.math.geometry.LinkGraph;
import org.smallarea.nodes.view.MapView;
import org.smallarea.nodes.view.MapView.LegendKey;

/** Draws the links over the outlines. */
final class NeighboursMap {
  private static final LegendKey LINKED = LegendKey.fill("Area", 0xf4f4f4);
  private static final LegendKey ISLAND = LegendKey.fill("Area with no neighbour", 0xe69f00);

  private NeighboursMap() {}

  static MapView of(GridShapes shapes, List<String> names, LinkGraph graph) {
    List<LegendKey> legend = new ArrayList<>(List.of(LINKED));
    int[] keys = new int[names.size()];
    int[] islands = graph.islands();
    if (islands.length > 0) {
      legend.add(ISLAND);
      Arrays.stream(islands).forEach(area -> keys[area] = legend.indexOf(ISLAND));
    }
    List<MapView.Links> links = new ArrayList<>();
    for (LinkGraph.Kind kind : LinkGraph.Kind.values()) {
      int[] ends =
          graph
              .pairs()
              .filter(link -> link.kind() == kind)
              .flatMapToInt(link -> IntStream.of(link.area(), link.neighbour()))
              .toArray();
      if (ends.length > 0) {
        links.add(new MapView.Links(legend.size(), ends));
        legend.add(keyOf(kind));
      }
    }
    double[] degrees = IntStream.range(0, names.size()).mapToDouble(graph::degree).toArray();
    MapView.Layer layer =
        new MapView.Layer(
            "Links", keys, new BitSet(), List.of(MapView.Readout.of("Neighbours", degrees)), links);
    MapView.Figure figure =
        new MapView.Figure(
            "Links between neighbours",
            """
            A line joins the centres of two neighbours. Look for areas that share a border but \
            have no line.\
            """,
            List.of(new MapView.Sheet("Links", List.of(layer), legend)));
    return new MapView(shapes, names, "", List.of(figure));
  }

  private static LegendKey keyOf(LinkGraph.Kind kind) {
    return switch (kind) {
      case BORDER -> new LegendKey("Border", LegendKey.Style.LINE, 0x0072b2);
      case CORNER -> new LegendKey("Corner", LegendKey.Style.LINE, 0xe69f00);
      case NEAREST -> new LegendKey("Nearest", LegendKey.Style.LINE, 0xcc3399);
    };
  }
}
