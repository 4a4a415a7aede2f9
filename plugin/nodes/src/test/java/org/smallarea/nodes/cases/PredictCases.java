package org.smallarea.nodes.cases;

import java.util.List;
import java.util.function.Supplier;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** Valid, quick calls of the node that predicts from a saved model. */
final class PredictCases {
  private PredictCases() {}

  static List<Supplier<NodeCall>> forms(Node node, Simulation data) {
    return List.of(() -> call(node, data), () -> call(node, data).option("split-by", "group"));
  }

  private static NodeCall call(Node node, Simulation data) {
    Table model =
        NodeCall.of(new HglmNode())
            .input("sample", data.survey(Simulation.Outcome.YES_NO))
            .input("population", data.census())
            .option("area", "area")
            .option("response", "y")
            .option("count", "count")
            .option("numeric", String.join(",", data.covariateNames()))
            .option("categorical", "group")
            .option("method", "bayes")
            .withOptionalOutput()
            .run()
            .table("model");
    return NodeCall.of(node)
        .input("model", model)
        .input("population", data.census())
        .option("area", "area")
        .option("count", "count");
  }
}
