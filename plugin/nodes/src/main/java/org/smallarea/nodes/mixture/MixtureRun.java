package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureOptions.LIST_MEMBERSHIP;
import static org.smallarea.nodes.mixture.MixtureOptions.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureOptions.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureOptions.STANDARD_ERRORS;
import static org.smallarea.nodes.mixture.MixtureOptions.WEIGHTING;
import static org.smallarea.nodes.options.SharedOptions.SEED;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.MixtureFit;
import org.smallarea.math.mixture.StandardErrors;
import org.smallarea.math.mixture.UnusableSampleException;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.mixture.MixtureChoices.WeightingChoice;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** One execution of the mixture node. */
final class MixtureRun {
  private final NodeRun run;
  private final MixtureInput units;

  MixtureRun(NodeRun run) {
    this.run = run;
    units = read(run);
  }

  NodeOutput output() {
    requireMemory();
    RunContext context = run.context();
    MixtureFit fit = fit(context.part(0, run.get(STANDARD_ERRORS) ? 0.2 : 0.9));
    Optional<StandardErrors> errors =
        run.get(STANDARD_ERRORS)
            ? Optional.of(jackknife(fit, context.part(0.2, 0.9)))
            : Optional.empty();
    MixtureTables tables = new MixtureTables(run, units, fit, errors);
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
            List.of(tables.estimates, tables.overall, membership, fitTable),
            summary(tables.populationMean),
            new MixtureCharts(units, fit, run.column(RESPONSE)).all(run, tables))
        .withMethods(MixtureMethods.ofEstimator(run));
  }

  private static MixtureInput read(NodeRun run) {
    UsedRows rows = MixtureInput.allRows(run).completeIn(run, run.columns(AUXILIARIES));
    MixtureInput units = new MixtureInput(run, rows);
    if (units.observed.size() == units.count()) {
      throw new InputException(
          """
          Every %s in the population table has a value of %s, so there is nothing to estimate. Add \
          the units that were not sampled, with their auxiliaries and no response or area. To try \
          the method on a population that is known in full, use the Mixture Efficiency Study.\
          """
              .formatted(
                  rows.skipped() > 0 ? "row with its auxiliaries" : "row",
                  quoted(run.column(RESPONSE))));
    }
    if (rows.skipped() > 0) {
      run.warn(
          """
          The estimates and sizes are for the %s whose auxiliaries are known, not for the whole \
          table.\
          """
              .formatted(counted(units.count(), "unit")));
    }
    if (run.get(ESTIMATOR) == EstimatorChoice.REGRESSION_MIXTURE_VARIANCE
        && (run.get(WEIGHTING) == WeightingChoice.UNIT || units.auxiliaries.size() > 1)) {
      run.warn(
          """
          The regression with the mixture's variance is unstable with unit weights or several \
          auxiliaries. Prefer the regression estimator.\
          """);
    }
    return units;
  }

  private void requireMemory() {
    double areas = units.areas.count();
    double perComponent = units.bytesPerComponent();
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

  private MixtureFit fit(RunContext context) {
    double[] inclusion = InclusionProbabilities.of(run, units);
    MixtureFit fit;
    try {
      fit = MixtureFit.of(units.data(), inclusion, MixtureChoices.ofFit(run), context);
    } catch (UnusableSampleException e) {
      throw new InputException(
          """
          Within the sampled areas the auxiliaries (%s) hardly vary, or vary only together, so no \
          slope can be estimated. Choose fewer or other auxiliaries, merge areas, or look for an \
          extreme value that dwarfs the rest.\
          """
              .formatted(Phrases.few(units.auxiliaryNames)),
          e);
    }
    if (!fit.converged()) {
      IfNotConverged.report(
          run,
          """
          The mixture had not settled after %s, so the estimates may still be some way off. Raise \
          %s, or merge areas that the auxiliaries cannot tell apart.\
          """
              .formatted(counted(fit.iterations(), "iteration"), MAX_ITERATIONS.about().phrase()));
    }
    return fit;
  }

  private StandardErrors jackknife(MixtureFit fit, RunContext context) {
    StandardErrors errors = fit.standardErrors(run.get(SEED), context);
    if (errors.unconverged() > 0) {
      IfNotConverged.report(
          run,
          """
          Of the jackknife's %s refits, %s had not settled, so the standard errors are \
          approximate. Raise %s.\
          """
              .formatted(
                  errors.replicates(), errors.unconverged(), MAX_ITERATIONS.about().phrase()));
    }
    return errors;
  }

  private String summary(AreaEstimate overall) {
    double error = overall.se();
    return """
    A mixture of %s in %s, fitted to %s of which %s are sampled. By the %s estimator, \
    the population mean of %s is %s%s\
    """
        .formatted(
            counted(units.areas.count(), "area"),
            Phrases.few(units.auxiliaryNames),
            counted(units.count(), "unit"),
            Phrases.grouped(units.observed.size()),
            run.get(ESTIMATOR).key(),
            quoted(run.column(RESPONSE)),
            Phrases.rounded(overall.estimate()),
            Double.isNaN(error) ? "." : ", with standard error " + Phrases.rounded(error) + ".");
  }
}
