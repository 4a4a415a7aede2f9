package org.smallarea.nodes;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.smallarea.nodes.benchmark.BenchmarkNode;
import org.smallarea.nodes.compare.CompareNode;
import org.smallarea.nodes.diagnostics.EssNode;
import org.smallarea.nodes.diagnostics.GewekeNode;
import org.smallarea.nodes.diagnostics.RhatNode;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.ebp.EbpNode;
import org.smallarea.nodes.evaluate.EvaluateNode;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.gp.GpBinomialNode;
import org.smallarea.nodes.gp.GpIrtNode;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.map.MapNode;
import org.smallarea.nodes.mixture.MixtureNode;
import org.smallarea.nodes.mixture.MixtureStudyNode;
import org.smallarea.nodes.multinomial.MultinomialNode;
import org.smallarea.nodes.multinomial.OrderTestNode;
import org.smallarea.nodes.neighbours.NeighboursNode;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.poststratify.PoststratifyNode;
import org.smallarea.nodes.predict.PredictNode;
import org.smallarea.nodes.publish.PublishNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spacetime.SpaceTimeNode;

/** Every node, in the order in which lists show them. */
public final class Catalog {
  /** Made on demand, since building every declaration would slow the command's start. */
  private static final List<Supplier<Node>> NODES =
      List.of(
          DirectNode::new,
          HglmNode::new,
          GpBinomialNode::new,
          GpIrtNode::new,
          MultinomialNode::new,
          MixtureNode::new,
          FayHerriotNode::new,
          NestedErrorNode::new,
          SpaceTimeNode::new,
          EbpNode::new,
          EssNode::new,
          GewekeNode::new,
          RhatNode::new,
          OrderTestNode::new,
          MixtureStudyNode::new,
          PredictNode::new,
          PoststratifyNode::new,
          BenchmarkNode::new,
          EvaluateNode::new,
          CompareNode::new,
          PublishNode::new,
          NeighboursNode::new,
          MapNode::new);

  private Catalog() {}

  public static List<Node> nodes() {
    return NODES.stream().map(Supplier::get).toList();
  }

  public static Optional<Node> find(String id) {
    return NODES.stream()
        .map(Supplier::get)
        .filter(node -> node.spec().id().equals(id))
        .findFirst();
  }
}
