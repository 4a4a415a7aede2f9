package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE;

import org.smallarea.math.arealevel.AreaModel;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.arealevel.PlugInModel;
import org.smallarea.nodes.arealevel.AreaLevelInput;
import org.smallarea.nodes.arealevel.DomainEstimates;
import org.smallarea.nodes.arealevel.ModelTerms;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** The Fay-Herriot node's outputs. */
final class FayHerriotTables {
  private FayHerriotTables() {}

  /** There is a prediction for each reported area whose covariates are known. */
  static Table estimates(NodeRun run, AreaLevelInput input, AreaModel.Predictions predictions) {
    int[] reported = input.domains().where(input.domains()::isReported);
    String quantity = input.direct().quantity();
    DomainEstimates estimates = new DomainEstimates(run, input);
    double[] gammas = new double[reported.length];
    int next = 0;
    for (int row = 0; row < reported.length; row++) {
      int area = reported[row];
      gammas[row] = Double.NaN;
      if (input.hasCovariates(area)) {
        Moments values = predictions.values();
        estimates.add(
            area,
            quantity,
            values.means()[next],
            predictions.spreads()[next],
            values.variances()[next],
            Note.MODEL_ONLY);
        gammas[row] = predictions.gammas()[next++];
      } else {
        estimates.addWithoutCovariates(area, quantity);
      }
      gammas[row] = input.isExact(area) ? 1 : gammas[row];
    }
    return estimates.table(
        new NumberColumn("direct", input.givenValues(reported)), new NumberColumn("gamma", gammas));
  }

  /** The coefficients and the area variance. Warns if that is zero. */
  static Table parameters(NodeRun run, ModelTerms terms, AreaModel model) {
    double variance = model.areaVariance().means()[0];
    if (variance == 0) {
      run.warn(FayHerriotMessages.VARIANCE_AT_ZERO);
    }
    return terms
        .coefficients(model.coefficients())
        .untested(
            "area_variance",
            variance,
            variance == 0 ? Double.NaN : model.areaVariance().standardDeviation(0))
        .table();
  }

  /** The search is bracketed, so a fit that ends has converged. */
  static Table fit(NodeRun run, AreaModel model, int areas, int parameters, boolean finite) {
    NamedValues fit =
        new NamedValues()
            .add("rows_used", areas)
            .add("rows_skipped", run.table(SAMPLE).rows() - areas)
            .add("areas", areas)
            .add("iterations", model.iterations())
            .add("converged", true);
    if (model instanceof PlugInModel plugIn) {
      double logLikelihood = plugIn.logLikelihood();
      return fit.add("log_likelihood", logLikelihood)
          .add("aic", 2.0 * parameters - 2 * logLikelihood)
          .add("bic", Math.log(areas) * parameters - 2 * logLikelihood)
          .table();
    }
    return fit.add("area_variance_mean", model.areaVariance().means()[0])
        .add("finite_population", finite)
        .table();
  }
}
