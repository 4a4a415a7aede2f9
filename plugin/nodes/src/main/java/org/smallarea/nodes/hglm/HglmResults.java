package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.RESPONSE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.hglm.AreaEffect;
import org.smallarea.math.hglm.AreaMean;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.HglmFit;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/** Lays out a fit as tables and charts. */
record HglmResults(NodeRun run, HglmInput input, HglmFit fit) {
  private static final Note UNBOUNDED =
      new Note(
          "The model sets no finite bound here.",
          "Values for which the model sets no finite bound are left missing. Look for population"
              + " covariates far outside the sample's range");

  Table estimates(List<Note> cautions) {
    Areas areas = input.areas();
    double[] sizes = input.areaSizes();
    double[] sampled = input.sampleTotals(input.sample().size());
    boolean actual = run.get(Target.WITH_POPULATION) == Target.FINITE_POPULATION;
    List<AreaMean> means = actual ? actualMeans() : modelMeans(sampled, sizes);

    Estimates estimates = new Estimates(run, areas);
    for (int area = 0; area < areas.reported(); area++) {
      AreaMean mean = means.get(area);
      boolean census =
          actual
              && mean.standardError() == 0
              && Math.ceil(sampled[area]) >= Math.floor(sizes[area]);
      double error = census ? Double.NaN : finite(mean.standardError());
      AreaEstimate row = estimates.add(area, Estimates.MEAN, finite(mean.estimate()), error);
      if (sizes[area] == 0) {
        row.noteIfEmpty(true);
      } else if (census) {
        row.note(Note.CENSUS);
      } else {
        cautions.forEach(row::note);
        row.interval(finite(mean.lower()), finite(mean.upper()))
            .noteIf(areas.sampleSize(area) == 0, Note.MODEL_ONLY)
            .noteIf(
                !Double.isFinite(mean.estimate() + mean.upper() + mean.standardError()), UNBOUNDED);
      }
    }
    return estimates.table();
  }

  private List<AreaMean> actualMeans() {
    HglmInput.Cells cells = input.cells();
    return fit.actualMeans(
        input.sample(),
        cells.design(),
        cells.area(),
        cells.weight(),
        run.get(CONFIDENCE),
        run.context());
  }

  private List<AreaMean> modelMeans(double[] sampled, double[] sizes) {
    HglmInput.Cells cells = input.cells();
    List<AreaMean> means =
        fit.areaMeans(
            cells.design(), cells.area(), cells.weight(), run.get(CONFIDENCE), run.context());
    Target.warnIfUnitsVary(
        run,
        input.areas(),
        area -> sampled[area],
        sizes,
        means.stream().mapToDouble(AreaMean::standardError).toArray(),
        means.stream().mapToDouble(AreaMean::unitVariance).toArray());
    return means;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  Table parameters() {
    Parameters parameters = new Parameters();
    double[] coefficients = fit.coefficients();
    double[] errors = fit.standardErrors();
    for (int k = 0; k < coefficients.length; k++) {
      parameters.coefficient(input.fixed().terms().get(k), coefficients[k], errors[k]);
    }
    parameters.untested("area_variance", fit.areaVariance(), Double.NaN);
    Family family = input.sample().family();
    if (family.hasDispersion()) {
      String term = family == Family.GAUSSIAN ? "residual_variance" : "dispersion";
      parameters.untested(term, fit.dispersion(), Double.NaN);
    }
    return parameters.table();
  }

  Table effects() {
    int[] sampled = input.areas().sampled();
    return Table.from(Arrays.stream(sampled).mapToObj(fit.effects()::get).toList())
        .column(input.areas().column(sampled))
        .whole("n", AreaEffect::rows)
        .number("effect", AreaEffect::effect)
        .number("se", AreaEffect::standardError)
        .number("zeta", AreaEffect::zeta)
        .number("calibrated_effect", AreaEffect::calibrated)
        .number("calibrated_exp_effect", effect -> finite(effect.calibratedExp()))
        .build();
  }

  Table summaryOfFit() {
    NamedValues values =
        NamedValues.fitOf(input.rows())
            .add("areas", input.areas().sampled().length)
            .add("iterations", fit.search().iterations())
            .add("converged", fit.search().converged());
    if (!Double.isNaN(fit.logLikelihood())) {
      values.add("log_likelihood", fit.logLikelihood()).add("aic", fit.aic());
    }
    if (!Double.isNaN(fit.hLikelihood())) {
      values.add("h_likelihood", fit.hLikelihood());
    }
    return values.table();
  }

  List<Chart> charts(Table estimates, boolean normalEffects) {
    EstimateCharts shared = new EstimateCharts(estimates);
    List<Chart> charts = new ArrayList<>();
    charts.add(shared.sorted(estimand()));
    charts.add(shared.againstDirect(sampleMeans()));
    charts.add(shared.cvAgainstSampleSize());
    if (normalEffects && fit.areaVariance() > 0) {
      double[] standardized = fit.effects().stream().mapToDouble(this::standardized).toArray();
      charts.add(EstimateCharts.normalQuantiles("area effects", standardized, input.areas()::name));
    }
    return charts;
  }

  private String estimand() {
    String response = run.column(RESPONSE);
    if (input.sample().family() == Family.BINOMIAL) {
      return "Proportion of " + response;
    }
    return run.get(EXPOSURE)
        .map(exposure -> "Rate of " + response + " per unit of " + exposure)
        .orElse("Mean of " + response);
  }

  /** A shrunken effect's own variance is the area variance less its error variance. */
  private double standardized(AreaEffect effect) {
    double variance = fit.areaVariance() - effect.standardError() * effect.standardError();
    return effect.rows() == 0 ? Double.NaN : effect.effect() / Math.sqrt(variance);
  }

  /** NaN for an unsampled area. */
  private double[] sampleMeans() {
    double[] totals = input.sampleTotals(input.sample().response());
    double[] sizes = input.sampleTotals(input.sample().size());
    double[] means = new double[totals.length];
    Arrays.setAll(means, area -> totals[area] / sizes[area]);
    return means;
  }
}
