package org.smallarea.nodes.evaluate;

import java.util.List;
import java.util.function.Predicate;
import org.smallarea.math.evaluation.Accuracy;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.evaluate.EvaluateOptions.Against;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;

/** The evaluation node's two analyses. */
final class EvaluateRun {
  private final NodeRun run;
  private final List<EvaluateInput> inputs;
  private final EvaluateTables tables;
  private final EvaluateCharts charts;

  private EvaluateRun(NodeRun run) {
    this.run = run;
    inputs = EvaluateInput.read(run);
    tables = new EvaluateTables(run, inputs);
    charts = new EvaluateCharts(inputs);
  }

  static NodeOutput output(NodeRun run) {
    EvaluateRun evaluation = new EvaluateRun(run);
    return switch (run.get(EvaluateOptions.AGAINST)) {
      case DIRECT -> evaluation.againstDirect();
      case TRUTH -> evaluation.againstTruth();
    };
  }

  private NodeOutput againstDirect() {
    boolean independent = run.get(EvaluateOptions.INDEPENDENT);
    if (EvaluateOptions.ERRORS.chosen(run.configuration()).isEmpty()) {
      run.warn(
          "Without %s there is no goodness-of-fit test, and no CV of the direct estimates."
              .formatted(EvaluateOptions.ERRORS.se().about().phrase()));
    } else {
      warnOf(
          "Areas with a zero or missing standard error are left out of the goodness-of-fit test",
          area -> Double.isNaN(area.z(Against.DIRECT)));
    }
    if (!independent) {
      warnOf(
          """
          Estimates with no standard error make the expected slope too low, so the bias \
          regression may reject a sound model\
          """,
          area -> Double.isNaN(area.given().se()) && !area.given().exact());
    }
    List<DirectCheck> checks =
        inputs.stream().map(input -> DirectCheck.of(input, independent)).toList();
    if (checks.stream().anyMatch(check -> Double.isNaN(check.line().p()))) {
      run.warn(
          """
          The bias regression cannot be tested. It needs three areas whose estimates differ from \
          each other and from the reference.\
          """);
    }
    return new NodeOutput(
            List.of(tables.summaryOfChecks(checks), tables.areas(Against.DIRECT)),
            EvaluateMessages.ofChecks(checks),
            List.of(
                charts.regression(checks), charts.precision(), charts.quantiles(Against.DIRECT)))
        .withHeadline(EvaluateMessages.verdict(checks))
        .withMethods(EvaluateMessages.methods(independent), EvaluateOptions.ERRORS.conversion(run));
  }

  private NodeOutput againstTruth() {
    warnOf(
        "Areas with no interval are left out of the coverage",
        area -> Double.isNaN(area.covered()));
    List<Accuracy> accuracies = inputs.stream().map(EvaluateRun::accuracy).toList();
    return new NodeOutput(
            List.of(tables.summaryOfAccuracies(accuracies), tables.areas(Against.TRUTH)),
            EvaluateMessages.ofAccuracies(inputs, accuracies),
            List.of(charts.truth(), charts.quantiles(Against.TRUTH)))
        .withMethods(
            "The estimates were compared with known true values, with each area counting equally.");
  }

  private static Accuracy accuracy(EvaluateInput input) {
    return Accuracy.of(
        input.values(PairedArea::estimate),
        input.values(area -> area.given().lower()),
        input.values(area -> area.given().upper()),
        input.values(PairedArea::reference));
  }

  private void warnOf(String sentence, Predicate<PairedArea> concerned) {
    GivenRow.warnOf(
        run,
        sentence,
        inputs.stream().flatMap(EvaluateInput::compared).filter(concerned).map(PairedArea::given));
  }
}
