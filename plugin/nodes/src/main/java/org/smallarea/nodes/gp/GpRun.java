package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpDeclarations.AREA;
import static org.smallarea.nodes.gp.GpDeclarations.CATEGORICAL;
import static org.smallarea.nodes.gp.GpDeclarations.HYPERPARAMETERS;
import static org.smallarea.nodes.gp.GpDeclarations.KERNEL;
import static org.smallarea.nodes.gp.GpDeclarations.NUMERIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.GpWorkload;
import org.smallarea.math.gp.Marginals;
import org.smallarea.math.gp.Population;
import org.smallarea.math.gp.Term;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationRows;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** The steps of a run that are the same for both models, from checked rows to shared tables. */
final class GpRun {
  /** With more, the covariance matrix's largest and smallest scales no longer fit in a double. */
  private static final double MOST_TRIALS = 1e11;

  /** An area effect this small moves no estimate by more than half a percentage point. */
  private static final double NO_AREA_EFFECT = 0.02;

  private static final double BYTES_PER_ESTIMATE = 200;

  private final NodeRun run;
  private final UsedRows sample;
  private final Optional<UsedRows> populationRows;
  private final Areas areas;
  private final Covariates covariates;
  private final HyperparameterTable hyperparameters;
  private final Population population;
  private final int items;

  /** Every row of the sample must have a trial among the answers. */
  GpRun(NodeRun run, UsedRows sample, List<Answers> answers) {
    this.run = run;
    this.sample = sample;
    items = answers.size();
    populationRows = UsedRows.completeIfConnected(run, SharedPorts.POPULATION);
    long rows = (long) sample.size() + populationRows.map(UsedRows::size).orElse(0);
    Limits.requireMemory(
        rows * (60.0 + 24 * profileColumns(run.configuration()).size()),
        "A model on " + Phrases.counted(rows, "row"),
        "Group equal rows, with a column that counts them");
    areas = Areas.of(run, sample, populationRows);
    if (run.get(AREA).isPresent()) {
      areas.requireSeveralSampled();
    }
    covariates = Covariates.of(run, areas, sample, populationRows);
    hyperparameters = new HyperparameterTable(run, covariates);
    double[] trials = trialsByRow(answers);
    double[] counts =
        populationRows
            .map(cells -> cells.numbersOrOnes(run.get(SharedOptions.COUNT), Values.NOT_NEGATIVE))
            .orElse(trials);
    population =
        new Population(covariates.population().orElse(covariates.sample()), counts, areas.count());
    double[] respondents = AreaEstimates.mostTrials(areas, answers);
    PopulationRows.warnIfCountIsLacking(run, areaSizes(), area -> respondents[area]);
  }

  /** Each reported area's sum of counts. */
  double[] areaSizes() {
    return Vectors.sumByGroup(population.counts(), population.cells().area(), areas.reported());
  }

  /** The columns whose values make up a profile. */
  static List<String> profileColumns(Configuration configuration) {
    List<String> columns = new ArrayList<>(configuration.get(AREA).stream().toList());
    columns.addAll(configuration.columns(NUMERIC));
    columns.addAll(configuration.columns(CATEGORICAL));
    return columns;
  }

  /** Leaves out, with a warning, the rows in which no one answered. */
  static UsedRows answered(NodeRun run, UsedRows rows, IntPredicate hasAnswer) {
    UsedRows kept = rows.where(hasAnswer);
    if (kept.size() == 0) {
      throw new InputException(
          "No row of " + rows.port().phrase() + " has an answer. Check the chosen columns.");
    }
    if (kept.size() < rows.size()) {
      run.warn(
          "Skipped "
              + Phrases.counted(rows.size() - kept.size(), "row")
              + " of "
              + rows.port().phrase()
              + " with no answers.");
    }
    return kept;
  }

  /** The sample's complete rows, less those with no trials. */
  static UsedRows rowsWithTrials(NodeRun run) {
    UsedRows complete = UsedRows.complete(run, GpDeclarations.SAMPLE);
    double[] trials =
        Responses.binomial(
                run, complete, run.column(SharedOptions.RESPONSE), run.get(SharedOptions.TRIALS))
            .trials();
    return answered(run, complete, row -> trials[row] > 0);
  }

  private double[] trialsByRow(List<Answers> answers) {
    double[] trials = new double[sample.size()];
    for (Answers item : answers) {
      for (int i = 0; i < item.rows().length; i++) {
        trials[item.rows()[i]] += item.trials()[i];
      }
    }
    if (Arrays.stream(trials).sum() > MOST_TRIALS) {
      throw new InputException(
          "The trials add up to more than the limit of "
              + Phrases.grouped((long) MOST_TRIALS)
              + ". Check that "
              + SharedOptions.TRIALS.about().phrase()
              + " counts respondents.");
    }
    return trials;
  }

  Areas areas() {
    return areas;
  }

  Covariates covariates() {
    return covariates;
  }

  Population population() {
    return population;
  }

  /** Chooses the path, refuses what would not fit in memory, and fits. */
  <T> T fit(Function<GpOptions, T> model) {
    GpOptions options =
        GpOptions.DEFAULT.withKernel(run.get(KERNEL).form()).withSeed(run.get(SharedOptions.SEED));
    if (run.has(HYPERPARAMETERS)) {
      options = options.withFixed(hyperparameters.read());
    } else if (run.get(KERNEL) == KernelChoice.SQUARED_EXPONENTIAL && covariates.isEmpty()) {
      throw new InputException(
          "The squared-exponential kernel needs a covariate that varies. Choose one, or set "
              + KERNEL.about().phrase()
              + " to multilevel.");
    }
    GpWorkload workload = new GpWorkload(covariates.sample(), items, population);
    GpOptions.Path path = run.get(GpDeclarations.PATH).pathFor(workload);
    double tableBytes = BYTES_PER_ESTIMATE * areas.count() * (items + 1);
    Limits.requireMemory(
        workload.bytes(path, run.context().threads()) + tableBytes,
        "A model of "
            + Phrases.counted(workload.profiles(), "distinct combination")
            + " of area and covariates",
        path == GpOptions.Path.EXACT && workload.path() != path
            ? "Set " + GpDeclarations.PATH.about().phrase() + " to auto"
            : "Round the numeric covariates or choose fewer, so that more rows are alike");
    try {
      return model.apply(options.withPath(path));
    } catch (ArithmeticException e) {
      throw new InputException(
          "The model cannot be computed accurately, because the trials or the given hyperparameters"
              + " are extremely large. Check the trials column, and let the node standardise the"
              + " covariates and fit the hyperparameters.",
          e);
    }
  }

  /** Warns of what the fit means for all estimates. */
  void review(GpSummary summary) {
    if (!summary.converged()) {
      IfNotConverged.report(
          run,
          "The fit did not converge in "
              + Phrases.counted(summary.iterations(), "step")
              + ", so the estimates may be smoothed too much or too little, and their errors may be"
              + " off. Try fewer covariates.");
    }
    if (run.get(AREA).isPresent()
        && summary.hyperparameters().values().getOrDefault(Term.AREA, 0.0) < NO_AREA_EFFECT) {
      run.warn(
          "The variance between areas is zero or nearly so in this model. Areas then differ only"
              + " through their covariates, and their intervals are too narrow if they differ in"
              + " other ways too.");
    }
  }

  Table cells(Cells cells, Marginals predictions) {
    return populationRows.isPresent()
        ? cells.ofPopulation(run, populationRows.get(), predictions)
        : cells.ofSample(run, sample, covariates.sample(), predictions);
  }

  Table parameters(GpSummary summary) {
    return hyperparameters.write(summary.hyperparameters());
  }

  NamedValues fitValues(GpSummary summary) {
    return NamedValues.fitOf(sample)
        .add("areas", areas.sampled().length)
        .add("iterations", summary.iterations())
        .add("converged", summary.converged())
        .add("log_likelihood", summary.logLikelihood())
        .add("log_prior", summary.logPrior())
        .add("profiles", summary.profiles())
        .add("low_rank", summary.lowRank())
        .add("rank", summary.rank());
  }

  /** The end of the view's opening sentence, from "fitted" on. */
  String howFitted(GpSummary summary) {
    return (summary.lowRank() ? "fitted by the low-rank approximation to " : "fitted exactly to ")
        + Phrases.counted(sample.size(), "row")
        + " ("
        + Phrases.counted(summary.profiles(), "distinct profile")
        + ")"
        + (run.get(AREA).isEmpty() ? "" : " in " + Phrases.counted(areas.sampled().length, "area"))
        + ", and averaged over "
        + populationRows
            .map(rows -> Phrases.counted(rows.size(), "population row"))
            .orElse("the sample")
        + ".";
  }
}
