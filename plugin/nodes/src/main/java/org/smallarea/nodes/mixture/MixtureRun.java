package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureNode.LIST_MEMBERSHIP;
import static org.smallarea.nodes.mixture.MixtureNode.STANDARD_ERRORS;
import static org.smallarea.nodes.mixture.MixtureSettings.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureSettings.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureSettings.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureSettings.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureSettings.WEIGHTING;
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
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** One execution of the mixture node. */
final class MixtureRun {
  private final NodeRun run;
  private final Units units;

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
        summary(overall),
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

  private StandardErrors jackknife(MixtureFit fit, RunContext context) {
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

  private String summary(Table overall) {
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
