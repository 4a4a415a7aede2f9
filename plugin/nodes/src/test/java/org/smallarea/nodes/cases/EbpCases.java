package org.smallarea.nodes.cases;

import java.util.List;
import java.util.function.Supplier;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** Valid, quick calls of the Empirical Best Predictor. */
final class EbpCases {
  private EbpCases() {}

  static List<Supplier<NodeCall>> forms(Node node, Simulation data) {
    return List.of(
        () -> call(node, data, data.survey(Simulation.Outcome.AMOUNT)),
        () ->
            call(node, data, data.withDesign(data.survey(Simulation.Outcome.AMOUNT)))
                .option("weight", "weight")
                .option("transformation", "box-cox")
                .option("bootstrap", "parametric"));
  }

  private static NodeCall call(Node node, Simulation data, Table survey) {
    return NodeCall.of(node)
        .input("sample", survey)
        .input("population", data.census())
        .option("area", "area")
        .option("response", "y")
        .option("count", "count")
        .option("numeric", String.join(",", data.covariateNames()))
        .option("categorical", "group")
        .option("replicates", "20");
  }
}
