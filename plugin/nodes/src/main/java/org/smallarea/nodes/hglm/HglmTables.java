package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.smallarea.math.hglm.AreaEffect;
import org.smallarea.math.hglm.bayes.BayesFit;
import org.smallarea.math.hglm.bayes.NormalLaw;
import org.smallarea.math.hglm.variance.PointFit;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.unitlevel.UnitMessages;

/** The tables and columns that only the Hierarchical GLM has. */
record HglmTables(NodeRun run, UnitInput input) {
  static final List<OutputColumn> RATES =
      List.of(
          OutputColumn.number("events", "With an exposure: the sample's number of events."),
          OutputColumn.number("exposure", "With an exposure: the sample's total of it."),
          OutputColumn.number("crude_rate", "With an exposure: the events divided by it."));

  static final OutputPort EFFECTS =
      OutputPort.of(
          "effects",
          "Area effects",
          """
          How far each sampled area lies from what its covariates predict. The last three columns \
          are those of the R package hglmbc2; they need normal effects with a variance above 0, and \
          the estimates do not use them.\
          """,
          List.of(
              OutputColumn.like("area", SharedOptions.AREA, "The area."),
              OutputColumn.whole("n", "Its number of sample rows."),
              OutputColumn.number("effect", "Its effect v, on the scale of the link."),
              OutputColumn.number("se", "The effect's root mean squared error of prediction."),
              OutputColumn.number(
                  "zeta", "The calibration factor ζ = σ²/(σ² + se²), for area variance σ²."),
              OutputColumn.number(
                  "calibrated_effect", "ζv, which shrinks the effect a second time."),
              OutputColumn.number("calibrated_exp_effect", "exp(ζv + σ²(1 − ζ)/2).")));

  /** The {@link #RATES}, if there is an exposure. */
  Column[] rates() {
    if (run.get(EXPOSURE).isEmpty()) {
      return new Column[0];
    }
    return new Column[] {
      new NumberColumn(RATES.get(0).name(), byUnit(input.sampled().totals())),
      new NumberColumn(RATES.get(1).name(), byUnit(input.sampled().sizes())),
      new NumberColumn(RATES.get(2).name(), input.target().sampleMeans())
    };
  }

  /** Missing where the sample cannot tell which of its rows are a unit's. */
  private double[] byUnit(double[] ofRows) {
    double[] sums = input.tables().sumByUnit(ofRows);
    Arrays.setAll(sums, unit -> input.geography().sampleSize(unit) < 0 ? Double.NaN : sums[unit]);
    return sums;
  }

  Table parameters(PointFit fit) {
    Parameters parameters = new Parameters();
    for (int k = 0; k < fit.coefficients().length; k++) {
      parameters.coefficient(
          input.terms().names().get(k), fit.coefficients()[k], fit.standardErrors()[k]);
    }
    parameters.untested("area_variance", fit.model().areaVariance(), Double.NaN);
    if (input.family().hasDispersion()) {
      parameters.untested(
          UnitMessages.dispersionTerm(input.family()), fit.model().dispersion(), Double.NaN);
    }
    return parameters.table();
  }

  Table effects(BayesFit fit) {
    return effects(
        area -> {
          NormalLaw.Effect effect = fit.law().effects().get(area);
          double lambda = fit.areaVariance().mean() * fit.law().sizes().varianceFactor(area);
          return PointFit.effect(
              input.areas().sampleSize(area), effect.mean(), effect.variance(), lambda);
        });
  }

  Table effects(IntFunction<AreaEffect> ofArea) {
    int[] sampled = input.areas().sampled();
    return Table.from(Arrays.stream(sampled).mapToObj(ofArea).toList())
        .column(input.areas().column(sampled))
        .whole("n", AreaEffect::rows)
        .number("effect", AreaEffect::effect)
        .number("se", AreaEffect::standardError)
        .number("zeta", AreaEffect::zeta)
        .number("calibrated_effect", AreaEffect::calibrated)
        .number(
            "calibrated_exp_effect",
            v -> Double.isFinite(v.calibratedExp()) ? v.calibratedExp() : Double.NaN)
        .build();
  }

  Table fit(PointFit fit) {
    NamedValues values =
        NamedValues.fitOf(input.tables().sample())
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
}
