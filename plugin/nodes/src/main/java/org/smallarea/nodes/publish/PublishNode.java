package org.smallarea.nodes.publish;

import static org.smallarea.nodes.publish.PublishOptions.CAUTION_CV;
import static org.smallarea.nodes.publish.PublishOptions.DECIMALS;
import static org.smallarea.nodes.publish.PublishOptions.ESTIMATES;
import static org.smallarea.nodes.publish.PublishOptions.MINIMUM_N;
import static org.smallarea.nodes.publish.PublishOptions.QUANTITY;
import static org.smallarea.nodes.publish.PublishOptions.RULE;
import static org.smallarea.nodes.publish.PublishOptions.SCALE;
import static org.smallarea.nodes.publish.PublishOptions.SPLIT_BY;
import static org.smallarea.nodes.publish.PublishOptions.SUPPRESS_CV;

import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Schema;

/** The Publication Table node. */
public final class PublishNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("publish", "Publication Table", NodeSpec.Role.FINISHING)
          .summary("Rounds estimates, flags the weak ones and suppresses those too weak to show.")
          .description(
              """
              Each estimate is judged by a reliability rule, and flagged as ok, caution or \
              suppressed, with the reason. A suppressed row keeps no number but its sample size, \
              in the view too. The other rows are scaled and rounded.\
              """,
              """
              An estimate with no standard error is suppressed by the rule on the coefficient of \
              variation (CV), unless its area was counted in full. That rule is hard on small \
              proportions and easy on large ones, which the NCHS standard is not.\
              """,
              """
              These rules are about reliability. They are not disclosure control: a shown number \
              may reveal something about a person, and a suppressed one may follow from a total.\
              """)
          .references(
              """
              Parker, J. D. et al. (2017). National Center for Health Statistics data presentation \
              standards for proportions. Vital and Health Statistics 2(175).\
              """)
          .keywords("SAE", "suppression", "rounding", "reliability", "flag", "NCHS", "CV")
          .inputs(ESTIMATES)
          .options(QUANTITY, SPLIT_BY, RULE, CAUTION_CV, SUPPRESS_CV, MINIMUM_N, SCALE, DECIMALS)
          .options(SharedOptions.MISSING)
          .outputs(PublishTables.PUBLISHED)
          .view("The published estimates with their intervals, and how many have each flag.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    RowLabels.checkSubgroup(configuration);
    Schema given = configuration.schema(ESTIMATES).orElseThrow();
    switch (configuration.get(RULE)) {
      case CV -> CvRule.check(configuration);
      case NCHS -> NchsRule.check(given);
      case NONE -> {}
    }
    if (configuration.get(MINIMUM_N) > 0 && !given.has("n")) {
      throw new InputException(
          "%s needs the sample sizes, but there is no column \"n\" in %s. Add it, or set it to 0."
              .formatted(MINIMUM_N.about().phrase(), ESTIMATES.phrase()));
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new PublishRun(run).output();
  }
}
