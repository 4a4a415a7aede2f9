package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AREA;
import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureOptions.ID;
import static org.smallarea.nodes.mixture.MixtureOptions.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureOptions.LIST_MEMBERSHIP;
import static org.smallarea.nodes.mixture.MixtureOptions.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureOptions.M_STEP;
import static org.smallarea.nodes.mixture.MixtureOptions.POOL_SMALL;
import static org.smallarea.nodes.mixture.MixtureOptions.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureOptions.STANDARD_ERRORS;
import static org.smallarea.nodes.mixture.MixtureOptions.WEIGHTING;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedOptions.SEED;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;

/** The Mixture Domain Estimator. */
public final class MixtureNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("mixture", "Mixture Domain Estimator", NodeSpec.Role.ESTIMATOR)
          .summary(
              "Estimates the means and sizes of groups whose members are known only in the sample.")
          .description(
              """
              Use it when a register gives some numbers (the auxiliaries) for every unit, but only \
              the survey tells which area or group a unit belongs to. The node fits a normal \
              distribution of the auxiliaries to each area, from sampled and unsampled units \
              together. That gives the area's share of the population and its mean auxiliaries, \
              which then correct the sample mean of the response.\
              """,
              """
              It gains most when the auxiliaries separate the areas well and predict the response \
              within them. An area with no sampled unit cannot be found: its units are counted in \
              the others. If only the population mean matters, an ordinary regression estimator is \
              often better. The Mixture Efficiency Study compares them on a population that you \
              know in full.\
              """,
              """
              Errors are by the jackknife, for a sample of single units without strata or \
              clusters, and need two sampled units in every area. They leave out any bias from \
              auxiliaries that are not normal. With unequal inclusion probabilities an area's \
              error can be too small.\
              """)
          .references(MixtureOptions.REFERENCE)
          .keywords(
              "SAE",
              "domain",
              "mixture",
              "EM",
              "auxiliary",
              "regression estimator",
              "ratio estimator",
              "jackknife")
          .inputs(
              POPULATION
                  .asRequired()
                  .describedAs(
                      """
                      A row for every unit of the population, with its auxiliaries. The response \
                      and the area are filled in for the sampled units and missing for the others.\
                      """))
          .options(
              AREA.describedAs("The area or group of each sampled unit; missing for the others."),
              RESPONSE.describedAs(
                  """
                  The variable to estimate, for each sampled unit; missing for the others. \
                  Numbers, or yes and no.\
                  """),
              POSITIVE,
              ID,
              INCLUSION,
              AUXILIARIES,
              ESTIMATOR,
              WEIGHTING,
              POOL_SMALL,
              STANDARD_ERRORS,
              CONFIDENCE.when(STANDARD_ERRORS.isOn()),
              LIST_MEMBERSHIP,
              M_STEP,
              MAX_ITERATIONS,
              IF_NOT_CONVERGED,
              MISSING,
              SEED)
          .distinct(AREA, RESPONSE, AUXILIARIES)
          .outputs(
              MixtureTables.ESTIMATES,
              MixtureTables.OVERALL,
              MembershipTable.PORT,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, sample_size, areas, iterations, converged, \
                  log_likelihood (weighted, of the areas and auxiliaries) and jackknife_replicates\
                  """))
          .view(
              """
              The sample with each area's fitted line, the fitted distributions against the \
              population, and the estimates with their intervals.\
              """)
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
    return new MixtureRun(run).output();
  }
}
