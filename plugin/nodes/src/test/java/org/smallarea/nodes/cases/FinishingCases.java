package org.smallarea.nodes.cases;

import java.util.List;
import java.util.function.Supplier;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;

/** Valid, quick calls of the nodes that need nothing but an estimates table. */
final class FinishingCases {
  private FinishingCases() {}

  static List<Supplier<NodeCall>> compare(Node node, Simulation data) {
    return List.of(
        () -> NodeCall.of(node).input("estimates", data.estimates()).option("threshold", "20"));
  }

  static List<Supplier<NodeCall>> publish(Node node, Simulation data) {
    return List.of(() -> NodeCall.of(node).input("estimates", data.estimates()));
  }
}
