package org.smallarea.nodes.unitlevel;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnitEstimates;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.math.hglm.bayes.BayesFit;
import org.smallarea.math.hglm.bayes.BayesFit.Estimate;
import org.smallarea.math.hglm.bayes.BayesSearch;
import org.smallarea.math.hglm.bayes.PosteriorMoments;
import org.smallarea.math.hglm.bayes.SurveySample;
import org.smallarea.math.hglm.predict.LinearPredictor;
import org.smallarea.math.hglm.predict.PieceSums;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.areas.Coding;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.SampledUnits;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.savedmodel.ModelWriter;
import org.smallarea.nodes.savedmodel.SavedModel;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.survey.SurveyColumns;
import org.smallarea.nodes.survey.SurveyOptions;
import org.smallarea.nodes.table.Table;

/** One execution of the method bayes, in either node. */
public final class BayesRun {
  private static final String SIZE_TERM = "log_area_size";

  private final NodeRun run;
  private final UnitInput input;
  private final IntervalLaw shape;
  private final BayesFit fit;
  private final ModelEstimates estimates;
  private final List<Note> cautions;
  private final NamedValues summary;

  /** Fits the model, and predicts the population. */
  public BayesRun(NodeRun run, UnitInput input, IntervalLaw shape) {
    this.run = run;
    this.input = input;
    this.shape = shape;
    fit = fit(run, input);
    LinearPredictor predictor = fit.law().predictor();
    PieceSums population = input.population(predictor, run.context().part(0.7, 0.95));
    FiniteTarget target = input.target().means();
    UnseenMoments moments =
        PosteriorMoments.of(
            fit.law(),
            target,
            population::of,
            input.known(predictor, run.context())::of,
            shape,
            run.context().silent());
    UnitEstimates means =
        target.estimate(
            moments,
            shape,
            fit.unseenClusters(unitsPerRow()),
            run.get(SharedOptions.CONFIDENCE),
            run.context().silent());
    estimates = new ModelEstimates(run, input.geography(), means);
    cautions = UnitNotes.ofPosterior(run, input, fit);
    UnitNotes.addTo(estimates, cautions);
    UnitNotes.noteCuts(estimates, target, moments, shape);
    summary = summarize();
  }

  private static BayesFit fit(NodeRun run, UnitInput input) {
    Areas areas = input.areas();
    SurveyColumns design =
        SurveyColumns.read(run, input.tables().sample(), areas.ofSample(), areas::name);
    Optional<double[]> sizes =
        input.target().finiteAreaSizes().filter(known -> run.get(BayesOptions.SIZE_EFFECTS));
    try {
      return BayesSearch.fit(
          new SurveySample(input.sample(), design.weights(), design.clusters(), sizes),
          run.context().part(PopulationScan.FIRST_PASS, 0.7));
    } catch (UnidentifiedModelException e) {
      throw UnitMessages.refusal(run, e);
    }
  }

  private double unitsPerRow() {
    SampledUnits sampled = input.sampled();
    return sampled.exposure() ? Vectors.sum(sampled.sizes()) / sampled.sizes().length : 1;
  }

  private NamedValues summarize() {
    NamedValues values =
        NamedValues.fitOf(input.tables().sample())
            .add("areas", input.areas().sampled().length)
            .add("iterations", fit.search().iterations())
            .add("converged", fit.search().converged())
            .add("area_variance_mean", fit.areaVariance().mean())
            .add("size_trend", fit.law().sizeTrend())
            .add("finite_population", input.target().means().isFinite());
    fit.clusters().ifPresent(clusters -> SurveyColumns.report(run, clusters, values));
    if (fit.law().sizeTrend()) {
      run.warn(
          """
          Small and large areas clearly differ beyond the covariates, so the model has the further \
          term "%s". To leave it out, set %s to false.\
          """
              .formatted(SIZE_TERM, BayesOptions.SIZE_EFFECTS.about().phrase()));
    }
    return estimates.addOverall(values);
  }

  public BayesFit fit() {
    return fit;
  }

  public ModelEstimates estimates() {
    return estimates;
  }

  /**
   * The {@code fit} table, and after it the {@code model} if that is asked for.
   *
   * @param title what is estimated, for a chart's axis
   */
  public List<Table> lastTables(String title) {
    return run.configuration().settings().givesOptionalOutput()
        ? List.of(summary.table(), ModelWriter.table(saved(title), run.context()))
        : List.of(summary.table());
  }

  private SavedModel saved(String title) {
    Coding coding = input.tables().coding();
    TermLayout layout = input.terms().layout();
    Areas areas = input.areas();
    return new SavedModel(
        new SavedModel.Estimand(
            title, shape, input.target().finiteAreaSizes().isPresent(), input.sampled().exposure()),
        IntStream.range(0, coding.ranges().size())
            .filter(j -> layout.termOfNumeric()[j] != SparseDesign.NONE)
            .mapToObj(coding.ranges()::get)
            .toList(),
        IntStream.range(0, coding.categories().size())
            .mapToObj(c -> levels(coding.categories().get(c), layout.termOfLevel().get(c)))
            .toList(),
        IntStream.range(0, areas.count())
            .mapToObj(i -> new SavedModel.KnownArea(areas.name(i), areas.sampleSize(i)))
            .toList(),
        fit.law(),
        fit.areaVariance().mean(),
        fit.unseenClusters(unitsPerRow()),
        fit.search().converged(),
        cautions);
  }

  private static SavedModel.Levels levels(Category category, int[] terms) {
    return new SavedModel.Levels(category.column(), category.levels(), terms);
  }

  /** Posterior means and standard deviations. */
  public Table parameters() {
    Parameters parameters = new Parameters();
    List<String> names = input.terms().names();
    double[] means = fit.law().coefficients();
    double[] errors = fit.law().standardErrors();
    for (int k = 0; k < means.length; k++) {
      parameters.coefficient(k < names.size() ? names.get(k) : SIZE_TERM, means[k], errors[k]);
    }
    parameters.untested("area_variance", fit.areaVariance().mean(), fit.areaVariance().deviation());
    if (input.family() != Family.BINOMIAL) {
      Estimate dispersion = fit.dispersion();
      parameters.untested(
          UnitMessages.dispersionTerm(input.family()), dispersion.mean(), dispersion.deviation());
    }
    return parameters.table();
  }

  /** Each area's effect over its own standard deviation; NaN without a sample. */
  public double[] standardizedEffects() {
    return IntStream.range(0, input.areas().count()).mapToDouble(fit::standardizedEffect).toArray();
  }

  /** The sentences of the methods paragraph that follow the model's own. */
  public String methods() {
    boolean sized =
        input.target().finiteAreaSizes().isPresent() && run.get(BayesOptions.SIZE_EFFECTS);
    return Phrases.paragraph(
        """
        The coefficients had a %s prior and the area variance a uniform shrinkage prior (Daniels \
        1999), and results were averaged over its posterior by numerical integration.\
        """
            .formatted(fit.search().separated() ? "weak normal" : "flat"),
        sized
            ? """
            The variance of an area's effect was taken to fall with the fourth root of its size.\
            """
            : "",
        fit.law().sizeTrend() ? "The logarithm of that size was a further covariate." : "",
        run.get(SurveyOptions.WEIGHT)
            .map(
                column ->
                    "The survey weights %s entered through a pseudo-likelihood (You and Rao 2002)."
                        .formatted(quoted(column)))
            .orElse(UnitMessages.NO_WEIGHTS),
        run.get(SurveyOptions.PSU)
            .map(
                column ->
                    "Clustering by %s was allowed for by each area's design effect (Kish 1965)."
                        .formatted(quoted(column)))
            .orElse(""),
        UnitMessages.target(input),
        "The %s intervals come from a distribution with the posterior's mean and variance."
            .formatted(RunFacts.confidenceLevel(run.configuration()).orElseThrow()));
  }
}
