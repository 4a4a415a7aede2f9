package org.smallarea.nodes.cases;

import static org.smallarea.nodes.cases.Simulation.Outcome.AMOUNT;
import static org.smallarea.nodes.cases.Simulation.Outcome.YES_NO;

import java.util.List;
import java.util.function.Supplier;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;

/** Valid, quick calls of the Direct Estimator. The random calls vary its quantity and interval. */
final class DirectCases {
  private final Node node;
  private final Simulation data;

  private DirectCases(Node node, Simulation data) {
    this.node = node;
    this.data = data;
  }

  static List<Supplier<NodeCall>> forms(Node node, Simulation data) {
    DirectCases cases = new DirectCases(node, data);
    String design = "weight=weight stratum=stratum psu=psu ";
    return List.of(
        () -> cases.call(YES_NO, design),
        () -> cases.call(AMOUNT, "psu=psu fpc=fpc quantity=total"),
        () -> cases.call(AMOUNT, design + "split-by=group"));
  }

  private NodeCall call(Simulation.Outcome outcome, String options) {
    return NodeCall.of(node)
        .input("sample", data.withDesign(data.survey(outcome)))
        .input("population", data.areaFacts())
        .options("area=area response=y " + options);
  }
}
