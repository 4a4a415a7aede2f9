package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AREA;
import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.ID;
import static org.smallarea.nodes.mixture.MixtureOptions.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureOptions.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureOptions.M_STEP;
import static org.smallarea.nodes.mixture.MixtureOptions.POOL_SMALL;
import static org.smallarea.nodes.mixture.MixtureOptions.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureOptions.WEIGHTING;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.FEATURED;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.REPLICATES;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.SAMPLE_SIZES;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.STANDARD_ERRORS;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedOptions.SEED;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;

/** The Mixture Efficiency Study. */
public final class MixtureStudyNode implements Node {

  private static final NodeSpec SPEC =
      NodeSpec.builder("mixture-study", "Mixture Efficiency Study", NodeSpec.Role.FINISHING)
          .summary(
              """
              Shows by repeated sampling how much the mixture estimators gain on a known \
              population.\
              """)
          .description(
              """
              Draws many samples from a population whose response and areas are all known, such as \
              an earlier census. In each it hides them outside the sample, runs the Mixture \
              Domain Estimator, and compares the estimates with the truth. Use it to choose an \
              estimator, a weighting and a sample size before a survey.\
              """,
              """
              Efficiency is an estimator's mean squared error as a percentage of the direct \
              estimator's, so lower is better and 100 is no gain. For the population mean the \
              table also has the ordinary regression estimator, which ignores the areas and often \
              wins.\
              """,
              """
              A sample is drawn again if it has fewer than two units of some area, or if its \
              auxiliaries do not vary within the areas.\
              """)
          .references(MixtureOptions.REFERENCE)
          .keywords(
              "SAE", "domain", "mixture", "simulation", "Monte Carlo", "efficiency", "sample size")
          .inputs(
              POPULATION
                  .asRequired()
                  .describedAs(
                      """
                      A row for every unit of a population, with its area, response and \
                      auxiliaries.\
                      """))
          .options(
              AREA,
              RESPONSE,
              POSITIVE,
              ID.describedAs(
                  "Names the units, so that the node can warn of any that is listed twice."),
              INCLUSION.describedAs(
                  """
                  Draws units with probability proportional to this column, rescaled to each \
                  sample size, by systematic sampling in random order. Without it, samples are \
                  simple random.\
                  """),
              AUXILIARIES,
              FEATURED,
              WEIGHTING,
              POOL_SMALL,
              SAMPLE_SIZES,
              REPLICATES,
              STANDARD_ERRORS,
              CONFIDENCE.when(STANDARD_ERRORS.isOn()),
              M_STEP,
              MAX_ITERATIONS,
              IF_NOT_CONVERGED,
              MISSING,
              SEED)
          .distinct(AREA, RESPONSE, AUXILIARIES)
          .outputs(EfficiencyTable.PORT)
          .view("Each estimator's efficiency and relative bias against the sample size.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    MixtureOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new MixtureStudyRun(run).output();
  }
}
