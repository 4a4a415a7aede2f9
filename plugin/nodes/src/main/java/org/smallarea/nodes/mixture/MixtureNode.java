package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.input.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.input.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.input.SharedOptions.MISSING;
import static org.smallarea.nodes.input.SharedOptions.POSITIVE;
import static org.smallarea.nodes.input.SharedOptions.SEED;
import static org.smallarea.nodes.input.SharedPorts.POPULATION;
import static org.smallarea.nodes.mixture.MixtureSettings.AREA;
import static org.smallarea.nodes.mixture.MixtureSettings.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureSettings.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureSettings.ID;
import static org.smallarea.nodes.mixture.MixtureSettings.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureSettings.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureSettings.M_STEP;
import static org.smallarea.nodes.mixture.MixtureSettings.POOL_SMALL;
import static org.smallarea.nodes.mixture.MixtureSettings.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureSettings.WEIGHTING;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.MixtureFit;
import org.smallarea.math.mixture.StandardErrors;
import org.smallarea.math.mixture.UnusableSampleException;
import org.smallarea.nodes.input.IfNotConverged;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.mixture.MixtureChoices.WeightingChoice;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Table;

/** The Mixture Domain Estimator. */
public final class MixtureNode implements Node {
  private static final FlagOption STANDARD_ERRORS =
      new FlagOption(
          About.of(
              Section.OUTPUT,
              "standard-errors",
              "Standard errors",
              "Finds errors and intervals by the jackknife. It refits once without each sampled"
                  + " unit, or, above "
                  + StandardErrors.MOST_REPLICATES
                  + " units, without each of that many random groups."),
          true);

  private static final FlagOption LIST_MEMBERSHIP =
      new FlagOption(
          About.of(
              Section.OUTPUT,
              "list-membership",
              "List membership probabilities",
              "Fills the membership table. Turn it off to save memory on a large population with"
                  + " many areas."),
          true);

  private static final NodeSpec SPEC =
      NodeSpec.builder("mixture", "Mixture Domain Estimator", NodeSpec.Role.ESTIMATOR)
          .summary(
              "Estimates the means and sizes of groups whose members are known only in the sample.")
          .description(
              "Use it when a register gives some numbers (the auxiliaries) for every unit, but only"
                  + " the survey tells which area or group a unit belongs to. The node fits a"
                  + " normal distribution of the auxiliaries to each area, from sampled and"
                  + " unsampled units together. That gives the area's share of the population and"
                  + " its mean auxiliaries, which then correct the sample mean of the response.",
              "It gains most when the auxiliaries separate the areas well and predict the response"
                  + " within them. An area with no sampled unit cannot be found: its units are"
                  + " counted in the others. If only the population mean matters, an ordinary"
                  + " regression estimator is often better. The Mixture Efficiency Study compares"
                  + " them on a population that you know in full.",
              "Errors are by the jackknife, for a sample of single units without strata or"
                  + " clusters, and need two sampled units in every area. They leave out any bias"
                  + " from auxiliaries that are not normal. With unequal inclusion probabilities an"
                  + " area's error can be too small.")
          .references(MixtureSettings.REFERENCE)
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
                      "A row for every unit of the population, with its auxiliaries. The response"
                          + " and the area are filled in for the sampled units and missing for the"
                          + " others."))
          .options(
              AREA.describedAs("The area or group of each sampled unit; missing for the others."),
              RESPONSE.describedAs(
                  "The variable to estimate, for each sampled unit; missing for the others."
                      + " Numbers, or yes and no."),
              POSITIVE,
              ID,
              INCLUSION,
              AUXILIARIES,
              ESTIMATOR,
              WEIGHTING,
              POOL_SMALL,
              STANDARD_ERRORS,
              CONFIDENCE,
              LIST_MEMBERSHIP,
              M_STEP,
              MAX_ITERATIONS,
              IF_NOT_CONVERGED,
              MISSING,
              SEED)
          .distinct(AREA, RESPONSE, AUXILIARIES)
          .outputs(
              EstimateTables.ESTIMATES,
              EstimateTables.OVERALL,
              MembershipTable.PORT,
              NamedValues.fitPort(
                  "rows_used, rows_skipped, sample_size, areas, iterations, converged,"
                      + " log_likelihood (weighted, of the areas and auxiliaries) and"
                      + " jackknife_replicates"))
          .view(
              "The sample with each area's fitted line, the fitted distributions against the"
                  + " population, and the estimates with their intervals.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    MixtureSettings.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Units units = read(run);
    requireMemory(run, units);
    RunContext context = run.context();
    MixtureFit fit = fit(run, units, context.part(0, run.get(STANDARD_ERRORS) ? 0.2 : 0.9));
    Optional<StandardErrors> errors =
        run.get(STANDARD_ERRORS)
            ? Optional.of(jackknife(run, fit, context.part(0.2, 0.9)))
            : Optional.empty();
    EstimateTables tables = new EstimateTables(run, units, fit, errors);
    Table estimates = tables.estimates();
    Table overall = tables.overall();
    Table membership =
        MembershipTable.of(
            run, units, run.get(LIST_MEMBERSHIP) ? fit.membership(context) : new double[0][]);
    Table fitTable =
        NamedValues.fitOf(units.rows)
            .add("sample_size", units.observed.size())
            .add("areas", units.areas.count())
            .add("iterations", fit.iterations())
            .add("converged", fit.converged())
            .add("log_likelihood", fit.logLikelihood(context))
            .add("jackknife_replicates", errors.map(StandardErrors::replicates).orElse(0))
            .table();
    return new NodeOutput(
        List.of(estimates, overall, membership, fitTable),
        summary(run, units, overall),
        new MixtureCharts(units, fit, run.column(RESPONSE)).all(estimates));
  }

  private static Units read(NodeRun run) {
    UsedRows rows = Units.allRows(run).completeIn(run, run.columns(AUXILIARIES));
    Units units = new Units(run, rows);
    if (units.observed.size() == units.count()) {
      throw new InputException(
          "Every "
              + (rows.skipped() > 0 ? "row with its auxiliaries" : "row")
              + " in the population table has a value of "
              + quoted(run.column(RESPONSE))
              + ", so there is nothing to estimate. Add the units that were not sampled, with their"
              + " auxiliaries and no response or area. To try the method on a population that is"
              + " known in full, use the Mixture Efficiency Study.");
    }
    if (rows.skipped() > 0) {
      run.warn(
          "The estimates and sizes are for the "
              + counted(units.count(), "unit")
              + " whose auxiliaries are known, not for the whole table.");
    }
    if (run.get(ESTIMATOR) == EstimatorChoice.REGRESSION_MIXTURE_VARIANCE
        && (run.get(WEIGHTING) == WeightingChoice.UNIT || units.auxiliaries.size() > 1)) {
      run.warn(
          "The regression with the mixture's variance is unstable with unit weights or several"
              + " auxiliaries. Prefer the regression estimator.");
    }
    return units;
  }

  private static void requireMemory(NodeRun run, Units units) {
    double areas = units.areas.count();
    double perComponent = 400 + 16 * Math.pow(units.auxiliaries.size() + 1, 2);
    double perThread = 8.0 * (units.count() + 512 * areas) + 16.0 * units.observed.size();
    double bytes = run.context().threads() * (perThread + 16 * areas * perComponent);
    if (run.get(STANDARD_ERRORS)) {
      bytes += StandardErrors.MOST_REPLICATES * areas * perComponent + 40.0 * units.observed.size();
    }
    if (run.get(LIST_MEMBERSHIP)) {
      bytes += MembershipTable.BYTES_PER_ROW * areas * units.count();
    }
    units.requireMemory(
        bytes,
        run.get(LIST_MEMBERSHIP)
            ? "Turn off " + LIST_MEMBERSHIP.about().phrase()
            : "Use fewer rows, areas or auxiliaries");
  }

  private static MixtureFit fit(NodeRun run, Units units, RunContext context) {
    double[] inclusion = InclusionProbabilities.of(run, units);
    MixtureFit fit;
    try {
      fit = MixtureFit.of(units.data(), inclusion, MixtureSettings.options(run), context);
    } catch (UnusableSampleException e) {
      throw new InputException(
          "Within the sampled areas the auxiliaries ("
              + Phrases.few(units.auxiliaryNames)
              + ") hardly vary, or vary only together, so no slope can be estimated. Choose fewer"
              + " or other auxiliaries, merge areas, or look for an extreme value that dwarfs the"
              + " rest.",
          e);
    }
    if (!fit.converged()) {
      IfNotConverged.report(
          run,
          "The mixture had not settled after "
              + counted(fit.iterations(), "iteration")
              + ", so the estimates may still be some way off. Raise "
              + MAX_ITERATIONS.about().phrase()
              + ", or merge areas that the auxiliaries cannot tell apart.");
    }
    return fit;
  }

  private static StandardErrors jackknife(NodeRun run, MixtureFit fit, RunContext context) {
    StandardErrors errors = fit.standardErrors(run.get(SEED), context);
    if (errors.unconverged() > 0) {
      IfNotConverged.report(
          run,
          "Of the jackknife's "
              + errors.replicates()
              + " refits, "
              + errors.unconverged()
              + " had not settled, so the standard errors are approximate. Raise "
              + MAX_ITERATIONS.about().phrase()
              + ".");
    }
    return errors;
  }

  private static String summary(NodeRun run, Units units, Table overall) {
    double error = overall.numbers("se")[0];
    return "A mixture of "
        + counted(units.areas.count(), "area")
        + " in "
        + Phrases.few(units.auxiliaryNames)
        + ", fitted to "
        + counted(units.count(), "unit")
        + " of which "
        + Phrases.grouped(units.observed.size())
        + " are sampled. By the "
        + run.get(ESTIMATOR).key()
        + " estimator, the population mean of "
        + quoted(run.column(RESPONSE))
        + " is "
        + Phrases.rounded(overall.numbers("estimate")[0])
        + (Double.isNaN(error) ? "." : ", with standard error " + Phrases.rounded(error) + ".");
  }
}
