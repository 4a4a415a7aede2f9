package org.smallarea.nodes.neighbours;

import static org.smallarea.nodes.neighbours.NeighboursOptions.ISLANDS;
import static org.smallarea.nodes.neighbours.NeighboursOptions.K;
import static org.smallarea.nodes.neighbours.NeighboursOptions.RULE;
import static org.smallarea.nodes.neighbours.NeighboursOptions.SNAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.geometry.Box;
import org.smallarea.math.geometry.Contacts;
import org.smallarea.math.geometry.LinkGraph;
import org.smallarea.math.geometry.LinkGraph.Kind;
import org.smallarea.math.geometry.LinkGraph.Link;
import org.smallarea.math.geometry.NearestPoints;
import org.smallarea.nodes.boundaries.Boundaries;
import org.smallarea.nodes.neighbours.NeighboursOptions.Islands;
import org.smallarea.nodes.neighbours.NeighboursOptions.Rule;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** The steps of {@link NeighboursNode}. */
final class NeighboursRun {
  private static final double DEFAULT_SNAP_SHARE = 1e-9;

  /** Areas that tile a map have about three pairs each. */
  private static final int MOST_PAIRS_PER_AREA = 50;

  private static final int NO_NEIGHBOUR = -1;

  private final NodeRun run;
  private final Rule rule;
  private final Boundaries boundaries;
  private final NeighboursMessages messages;
  private final LinkGraph graph;

  NeighboursRun(NodeRun run) {
    this.run = run;
    this.rule = run.get(RULE);
    double bytesPerVertex = rule == Rule.NEAREST ? 0 : Contacts.BYTES_PER_VERTEX;
    this.boundaries = Boundaries.read(run, bytesPerVertex, run.context().part(0, 0.4));
    this.messages = new NeighboursMessages(run, boundaries);
    this.graph = new LinkGraph(boundaries.count());
  }

  NodeOutput output() {
    if (boundaries.count() == 1) {
      throw messages.oneArea();
    }
    RunContext context = run.context().part(0.4, 0.9);
    if (rule == Rule.NEAREST) {
      linkToNearest(IntStream.range(0, boundaries.count()).toArray(), run.get(K), context);
    } else {
      linkByTouch(context);
      int[] islands = graph.islands();
      messages.warnOfIslands(islands);
      if (run.get(ISLANDS) == Islands.NEAREST && islands.length > 0) {
        linkToNearest(islands, 1, context.silent());
      }
    }
    messages.warnOfComponents(graph.components());
    return new NodeOutput(List.of(table()), messages.summary(graph), List.of())
        .withMethods(messages.methods())
        .withMap(NeighboursMap.of(boundaries.onGrid(run), boundaries.areas().levels(), graph));
  }

  private void linkByTouch(RunContext context) {
    int[] points =
        IntStream.range(0, boundaries.count())
            .filter(area -> boundaries.shapes().get(area).polygons().isEmpty())
            .toArray();
    if (points.length > 0) {
      throw messages.pointsCannotTouch(points);
    }
    double snap =
        run.get(SNAP)
            .orElseGet(() -> DEFAULT_SNAP_SHARE * Box.around(boundaries.shapes()).diagonal());
    Contacts.among(
            boundaries.shapes(), snap, (long) MOST_PAIRS_PER_AREA * boundaries.count(), context)
        .orElseThrow(() -> messages.tooManyContacts(2 * MOST_PAIRS_PER_AREA))
        .stream()
        .filter(touch -> touch.border() || rule == Rule.QUEEN)
        .forEach(
            touch ->
                graph.link(
                    touch.area(), touch.other(), touch.border() ? Kind.BORDER : Kind.CORNER));
  }

  private void linkToNearest(int[] areas, int count, RunContext context) {
    Limits.requireMemory(
        LinkGraph.BYTES_PER_LINK * areas.length * count,
        "Linking %s to %s others each".formatted(Phrases.counted(areas.length, "area"), count),
        "Link fewer");
    NearestPoints centres =
        new NearestPoints(
            boundaries.shapes().stream()
                .map(boundaries.plane()::position)
                .toArray(double[][]::new));
    for (int i = 0; i < areas.length; i++) {
      context.progress((double) i / areas.length);
      for (int other : centres.nearest(areas[i], count)) {
        graph.link(areas[i], other, Kind.NEAREST);
      }
    }
  }

  private Table table() {
    List<Link> rows = new ArrayList<>();
    for (int area = 0; area < boundaries.count(); area++) {
      rows.addAll(
          graph.degree(area) > 0
              ? graph.linksOf(area)
              : List.of(new Link(area, NO_NEIGHBOUR, Kind.NEAREST)));
    }
    Column names = boundaries.areas().levelColumn();
    return Table.from(rows)
        .column(names.renamed("area").take(rows.stream().mapToInt(Link::area).toArray()))
        .column(names.renamed("neighbour").take(rows.stream().mapToInt(Link::neighbour).toArray()))
        .text(
            "link",
            row ->
                row.neighbour() == NO_NEIGHBOUR ? "" : row.kind().name().toLowerCase(Locale.ROOT))
        .build();
  }
}
