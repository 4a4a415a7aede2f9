package org.smallarea.nodes;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.Node;

/** Every node, in the order in which lists show them. */
public final class Catalog {
  private static final List<Node> NODES = List.of(new DirectNode(), new HglmNode());

  private Catalog() {}

  public static List<Node> nodes() {
    return NODES;
  }

  public static Optional<Node> find(String id) {
    return NODES.stream().filter(node -> node.spec().id().equals(id)).findFirst();
  }
}
