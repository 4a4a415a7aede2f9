package org.smallarea.nodes.eblup;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.List;
import java.util.function.IntFunction;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.Parameter;
import org.smallarea.math.eblup.Prediction;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/** What the outputs of the two nodes have in common. */
public final class EblupOutput {
  public static final OutputColumn GAMMA =
      OutputColumn.number(
          "gamma", "The weight of the area's own sample against the regression, from 0 to 1.");

  public static final OutputPort FIT =
      NamedValues.fitPort(
          "rows_used, rows_skipped, areas (those in the fit), iterations, converged, and"
              + " log_likelihood and aic, which are those of the ordinary likelihood whatever the"
              + " method");

  public static final String RAO_MOLINA =
      "Rao, J. N. K. and Molina, I. (2015). Small Area Estimation, 2nd edition. Wiley.";

  private static final Note CUT_OFF =
      new Note(
          "The linear model's prediction was outside 0 to 1, and was moved to the nearer end.",
          "Proportions predicted outside 0 to 1 were moved to the nearer end; a binomial model such"
              + " as the Hierarchical GLM suits them better");

  private EblupOutput() {}

  /** Adds a row with a normal interval, which for a proportion is cut off at 0 and 1. */
  public static AreaEstimate add(
      Estimates estimates, int area, String quantity, Prediction prediction, Bounds bounds) {
    if (!Double.isFinite(prediction.estimate() + prediction.mse())) {
      throw new InputException(
          "The values are too large or too small to compute with. Look for extreme values in the"
              + " input, or rescale its columns.");
    }
    double estimate = bounds.cut(prediction.estimate());
    double se = Math.sqrt(prediction.mse());
    double margin = bounds.criticalValue() * se;
    return estimates
        .add(area, quantity, estimate, se)
        .interval(bounds.cut(estimate - margin), bounds.cut(estimate + margin))
        .noteIf(estimate != prediction.estimate(), CUT_OFF);
  }

  /** What decides the ends of an interval. */
  public record Bounds(double criticalValue, boolean proportion) {
    public static Bounds of(NodeRun run, boolean proportion) {
      return new Bounds(Scale.criticalValue(run.get(SharedOptions.CONFIDENCE)), proportion);
    }

    public double cut(double value) {
      return proportion ? Math.max(0, Math.min(1, value)) : value;
    }
  }

  /** The coefficients and the area variance. Warns if that is zero. */
  public static Parameters parameters(
      NodeRun run, List<String> terms, List<Parameter> coefficients, Parameter areaVariance) {
    Parameters parameters = new Parameters();
    for (int j = 0; j < terms.size(); j++) {
      parameters.coefficient(
          terms.get(j), coefficients.get(j).estimate(), coefficients.get(j).standardError());
    }
    if (areaVariance.estimate() > 0) {
      return parameters.untested(
          "area_variance", areaVariance.estimate(), areaVariance.standardError());
    }
    run.warn(
        "The area variance is estimated at zero: the data show no differences between areas beyond"
            + " the covariates. The estimates rest on the regression alone, and their errors may be"
            + " too small.");
    return parameters.untested("area_variance", 0, Double.NaN);
  }

  /** The search is bracketed, so a fit that ends has converged. */
  public static Table fit(
      NamedValues rowCounts, int areas, int iterations, double logLikelihood, int parameters) {
    return rowCounts
        .add("areas", areas)
        .add("iterations", iterations)
        .add("converged", true)
        .add("log_likelihood", logLikelihood)
        .add("aic", 2.0 * parameters - 2 * logLikelihood)
        .table();
  }

  /** {@code direct} has a value or NaN for each row of the table. */
  public static List<Chart> charts(
      Table estimates,
      String response,
      double[] direct,
      double[] residuals,
      IntFunction<String> areaOfResidual) {
    EstimateCharts charts = new EstimateCharts(estimates);
    return List.of(
        charts.sorted(response),
        charts.againstDirect(direct),
        charts.cvAgainstSampleSize(),
        EstimateCharts.normalQuantiles("area residuals", residuals, areaOfResidual));
  }

  public static InputException refusal(NotEstimableException cause, int areas, int terms) {
    String message =
        switch (cause.reason()) {
          case TOO_FEW_AREAS ->
              "The model's "
                  + counted(terms, "term")
                  + " can fit the "
                  + counted(areas, "area")
                  + " in the fit exactly, which leaves nothing to learn how areas differ. Choose"
                  + " fewer covariates, or use more areas.";
          case NO_RESIDUAL_VARIATION ->
              "The response does not vary within areas, beyond what the covariates explain. This"
                  + " model needs several differing rows per area: for a row per area, use the"
                  + " Fay-Herriot Estimator.";
          case COLLINEAR ->
              "The covariates are too nearly collinear, or the values too extreme, for the model to"
                  + " be fitted. Leave out covariates that repeat each other, and check for extreme"
                  + " values.";
        };
    return new InputException(message, cause);
  }
}
