package org.smallarea.nodes.evaluate;

import static org.smallarea.nodes.evaluate.EvaluateOptions.AGAINST;
import static org.smallarea.nodes.evaluate.EvaluateOptions.AREA;
import static org.smallarea.nodes.evaluate.EvaluateOptions.ERRORS;
import static org.smallarea.nodes.evaluate.EvaluateOptions.INDEPENDENT;
import static org.smallarea.nodes.evaluate.EvaluateOptions.REFERENCE;
import static org.smallarea.nodes.evaluate.EvaluateOptions.RESPONSE;
import static org.smallarea.nodes.evaluate.EvaluateOptions.SPLIT_BY;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.DialogRule;
import org.smallarea.nodes.spec.NodeSpec;

/** The Estimate Evaluation node. */
public final class EvaluateNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("evaluate", "Estimate Evaluation", NodeSpec.Role.FINISHING)
          .summary(
              """
              Shows whether model estimates agree with the direct ones and are more precise, or \
              how near they are to the truth.\
              """)
          .description(
              """
              Against direct estimates, three things are checked. The bias regression of direct on \
              model estimates is tested against the line that a correct model would give. That \
              line is steeper than 1, because each model estimate contains the direct one. The \
              goodness-of-fit test asks whether the two differ by more than their errors allow. \
              For both, a small p-value speaks against the model. The coefficients of variation \
              (CV) show how much precision the model claims to have gained.\
              """,
              """
              Passing is weak evidence, and cannot choose between models. A model that copies the \
              direct estimates has a goodness-of-fit p-value near 1, and areas with no sample \
              cannot be checked. A direct estimate with no standard error is left out of that test \
              and of the median CV, and does not count as under 20%.\
              """,
              """
              Against true values, the node gives the root mean squared error, the mean error and \
              the share of intervals that hold the truth. Every area counts equally.\
              """)
          .references(
              """
              Brown, G., Chambers, R., Heady, P. and Heasman, D. (2001). Evaluation of small area \
              estimation methods: an application to unemployment estimates from the UK LFS. \
              Proceedings of Statistics Canada Symposium 2001.\
              """)
          .keywords(
              "SAE", "validation", "goodness of fit", "bias", "RMSE", "coverage", "CV", "scorer")
          .inputs(EstimatesInput.PORT, REFERENCE)
          .options(AGAINST, AREA, RESPONSE, ERRORS.se(), ERRORS.margin(), ERRORS.marginConfidence())
          .options(INDEPENDENT, EstimatesInput.QUANTITY, SPLIT_BY, SharedOptions.MISSING)
          .distinct(AREA, RESPONSE, ERRORS.se(), ERRORS.margin(), SPLIT_BY)
          .dialog(new DialogRule.Alternatives("Precision is given as", ERRORS.alternatives()))
          .outputs(EvaluateTables.SUMMARY, EvaluateTables.AREAS)
          .view(
              """
              A verdict, the estimates against the reference, their precision beside that of the \
              direct estimates, and a Q-Q plot of the differences.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    RowLabels.checkSubgroup(configuration);
    ERRORS.chosen(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return EvaluateRun.output(run);
  }
}
