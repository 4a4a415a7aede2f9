package org.smallarea.nodes.compare;

import static org.smallarea.nodes.compare.CompareOptions.CONFIDENCE;
import static org.smallarea.nodes.compare.CompareOptions.ESTIMATES;
import static org.smallarea.nodes.compare.CompareOptions.ORDER;
import static org.smallarea.nodes.compare.CompareOptions.SPLIT_BY;
import static org.smallarea.nodes.compare.CompareOptions.THRESHOLD;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Schema;

/** The Area Comparison node. */
public final class CompareNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("compare", "Area Comparison", NodeSpec.Role.FINISHING)
          .summary(
              """
              Says which areas are clearly above or below a threshold or the whole population, and \
              how sure their ranks are.\
              """)
          .description(
              """
              Each area gets the probability that its true value lies above a threshold, or above \
              the value of the whole population. The verdict is above or below only if that is as \
              sure as the confidence level asks: at 95%, a probability over 0.975 or under 0.025. \
              Each area is judged on its own, so among many areas a few verdicts will be wrong.\
              """,
              """
              A league table hides how little the ranks mean. The node draws all areas 4,000 times \
              from their intervals, ranks each draw, and gives the range of each area's rank. The \
              draws are independent, so they ignore the error that areas share through a model.\
              """,
              """
              An estimate with no interval gets a rank only, unless its area was counted in full.\
              """)
          .keywords("SAE", "rank", "league table", "exceedance", "threshold", "significance")
          .inputs(ESTIMATES)
          .options(EstimatesInput.QUANTITY, SPLIT_BY, THRESHOLD, CONFIDENCE, ORDER)
          .options(SharedOptions.SEED, SharedOptions.MISSING)
          .outputs(CompareTables.COMPARISON)
          .view("The areas by their verdicts, and their ranks with intervals.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    RowLabels.checkSubgroup(configuration);
    Schema given = configuration.schema(ESTIMATES).orElseThrow();
    if (configuration.get(THRESHOLD).isEmpty()
        && !(given.has("vs_all") && given.has("vs_all_se"))) {
      throw new InputException(
          """
          Give a number for %s. To compare each area with the whole population instead, the \
          estimates need the columns "vs_all" and "vs_all_se", which the unit-level models give \
          with the method bayes.\
          """
              .formatted(THRESHOLD.about().phrase()));
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new CompareRun(run).output();
  }
}
