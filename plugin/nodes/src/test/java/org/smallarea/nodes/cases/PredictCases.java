package org.smallarea.nodes.cases;

import java.util.List;
import java.util.function.Supplier;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** Valid, quick calls of the node that predicts from a saved model. */
final class PredictCases {
  private PredictCases() {}

  static List<Supplier<NodeCall>> forms(Node node, Simulation data) {
    return List.of(() -> call(node, data), () -> call(node, data).option("split-by", "group"));
  }

  /** A small model with a population of many areas, so that only predicting needs memory. */
  static NodeCall forNewAreas(Node node, int areas) {
    return NodeCases.of(node)
        .input("population", new Simulation(Size.SMALL.withAreas(areas), 1).areaFacts());
  }

  /** The smallest random samples allow no fit. Their populations then get the usual model. */
  private static Table modelFor(Simulation data) {
    try {
      return fit(data);
    } catch (InputException tooLittle) {
      return fit(new Simulation(Size.SMALL, 1));
    }
  }

  private static Table fit(Simulation data) {
    return NodeCall.of(new HglmNode())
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
  }

  private static NodeCall call(Node node, Simulation data) {
    return NodeCall.of(node)
        .input("model", modelFor(data))
        .input("population", data.census())
        .option("area", "area")
        .option("count", "count");
  }
}
