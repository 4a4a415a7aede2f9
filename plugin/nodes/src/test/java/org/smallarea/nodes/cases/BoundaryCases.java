package org.smallarea.nodes.cases;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** Valid, quick calls of the nodes that read boundaries. The areas are squares in rows. */
final class BoundaryCases {
  private BoundaryCases() {}

  static List<Supplier<NodeCall>> neighbours(Node node, Simulation data) {
    return List.of(() -> call(node, data));
  }

  static List<Supplier<NodeCall>> map(Node node, Simulation data) {
    return List.of(() -> call(node, data).input("estimates", data.estimates()));
  }

  private static NodeCall call(Node node, Simulation data) {
    Column areas = data.areaFacts().column("area");
    int side = (int) Math.ceil(Math.sqrt(areas.size()));
    List<String> squares =
        IntStream.range(0, areas.size()).mapToObj(i -> square(i % side, i / side)).toList();
    return NodeCall.of(node)
        .input("boundaries", Table.of(areas, TextColumn.of("geometry", squares)))
        .option("area", "area")
        .option("geometry", "geometry");
  }

  private static String square(int x, int y) {
    return "POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))"
        .formatted(x, y, x + 1, y + 1);
  }
}
