package org.smallarea.nodes.gp;

import java.util.function.Function;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.search.Workload;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The steps around a fit that are the same for both models. */
final class GpFitting {
  /** An area effect this small moves no estimate by more than half a percentage point. */
  private static final double NO_AREA_EFFECT = 0.02;

  private static final double BYTES_PER_ESTIMATE = 200;

  private final NodeRun run;
  private final GpInput input;

  GpFitting(NodeRun run, GpInput input) {
    this.run = run;
    this.input = input;
  }

  /** Chooses the path, refuses what would not fit in memory, and fits. */
  <T> T fit(int items, boolean bayes, Function<GpOptions, T> model) {
    GpOptions options = options().withPath(affordablePath(items, bayes));
    try {
      return model.apply(options);
    } catch (ArithmeticException e) {
      throw new InputException(
          """
          The model cannot be computed accurately, because the trials or the given hyperparameters \
          are extremely large. Check the trials column, and let the node standardise the covariates \
          and fit the hyperparameters.\
          """,
          e);
    }
  }

  private GpOptions options() {
    KernelChoice kernel = run.get(GpNodeOptions.KERNEL);
    GpOptions options =
        GpOptions.DEFAULT.withKernel(kernel.form()).withSeed(run.get(SharedOptions.SEED));
    if (run.has(GpNodeOptions.HYPERPARAMETERS)) {
      return options.withFixed(new HyperparameterTable(run, input.covariates()).read());
    }
    if (kernel == KernelChoice.SQUARED_EXPONENTIAL && input.covariates().isEmpty()) {
      throw new InputException(
          "The squared-exponential kernel needs a covariate that varies. Choose one, or set %s to multilevel."
              .formatted(GpNodeOptions.KERNEL.about().phrase()));
    }
    return options;
  }

  /** A refusal names the table that takes the most. */
  private GpOptions.Path affordablePath(int items, boolean bayes) {
    Workload workload =
        new Workload(input.sample(), items, input.population(), bayes, run.context());
    GpOptions.Path path = run.get(GpNodeOptions.PATH).pathFor(workload);
    double ofSample = workload.fitBytes(path);
    double ofPopulation =
        workload.predictionBytes(path, run.context().threads())
            + BYTES_PER_ESTIMATE * input.tables().geography().reported() * (items + 1)
            + 2.0 * Double.BYTES * input.cellOfRow().length;
    boolean populationIsLarger = ofPopulation > ofSample && run.has(SharedPorts.POPULATION);
    Limits.requireMemory(
        ofSample + ofPopulation,
        "A model of %s of area and covariates in %s"
            .formatted(
                Phrases.counted(
                    populationIsLarger ? input.cells().counts().length : workload.profiles(),
                    "distinct combination"),
                (populationIsLarger ? SharedPorts.POPULATION : GpNodeOptions.SAMPLE).phrase()),
        path == GpOptions.Path.EXACT && workload.path() != path
            ? "Set " + GpNodeOptions.PATH.about().phrase() + " to auto"
            : "Round the numeric covariates or choose fewer, so that more rows are alike");
    return path;
  }

  /** Warns of what the fit means for all estimates. */
  void review(GpSummary summary) {
    if (!summary.converged()) {
      IfNotConverged.report(
          run,
          """
          The fit did not converge in %s, so the estimates may be smoothed too much or too little, \
          and their errors may be off. Try fewer covariates.\
          """
              .formatted(Phrases.counted(summary.iterations(), "step")));
    }
    if (run.get(GpNodeOptions.AREA).isPresent()
        && summary.hyperparameters().values().getOrDefault(Term.AREA, 0.0) < NO_AREA_EFFECT) {
      run.warn(
          """
          The variance between areas is zero or nearly so in this model. Areas then differ only \
          through their covariates, and their intervals are too narrow if they differ in other ways \
          too.\
          """);
    }
  }

  /** The rows of the {@code fit} table that both models have. */
  NamedValues fitValues(GpSummary summary) {
    return NamedValues.fitOf(input.tables().sample())
        .add("areas", input.tables().areas().sampled().length)
        .add("iterations", summary.iterations())
        .add("converged", summary.converged())
        .add("log_likelihood", summary.logLikelihood())
        .add("log_prior", summary.logPrior())
        .add("profiles", summary.profiles())
        .add("low_rank", summary.lowRank())
        .add("rank", summary.rank());
  }
}
