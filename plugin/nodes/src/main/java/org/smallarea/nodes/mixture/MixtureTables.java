package org.smallarea.nodes.mixture;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.smallarea.math.area.Interval;
import org.smallarea.math.mixture.Estimator;
import org.smallarea.math.mixture.MixtureEstimates;
import org.smallarea.math.mixture.MixtureFit;
import org.smallarea.math.mixture.StandardErrors;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Lays out the estimates for the areas and for the whole population. */
final class MixtureTables {
  static final String SHARE = "share";
  private static final String DIRECT = "direct";

  private static final OutputColumn DIRECT_COLUMN =
      OutputColumn.number(DIRECT, "The sample's own weighted estimate, without the auxiliaries.");

  static final OutputPort ESTIMATES =
      EstimateColumns.port(DIRECT_COLUMN)
          .describedAs(
              """
              Three rows per area: the mean of the response, the area's share of the population, \
              and its size in units.\
              """);

  static final OutputPort OVERALL =
      OutputPort.of(
          "overall",
          "Population mean",
          "One row: the mean of the response over the whole population.",
          EstimateColumns.around(
              OutputColumn.text("area", "Always \"all\"."), List.of(DIRECT_COLUMN)));

  private static final Note POOLED_SLOPE =
      new Note(
          "Too few or too similar sampled units for its own slope: it uses the pooled one.",
          """
          Areas whose sampled units are too few or too similar use the slope pooled over all areas\
          """);

  private static final Note COLLAPSED =
      new Note(
          "The area's fitted auxiliaries have no spread, so its estimates are unreliable.",
          """
          The fitted auxiliaries of some areas have no spread, so those claim only units that \
          match their sample exactly, and their estimates are unreliable. Merge them with others, \
          or use auxiliaries with fewer ties\
          """);

  private static final Note CUT_OFF =
      new Note(
          "The estimated proportion fell outside 0 to 1 and was cut off.",
          """
          Estimated proportions that fell outside 0 to 1 were cut off; the method assumes a \
          straight-line relation, which suits a yes/no response badly\
          """);

  final Table estimates;
  final Table overall;
  final AreaEstimate populationMean;

  /** The sample's own estimate for each row of the estimates. */
  final double[] direct;

  private final NodeRun run;
  private final MixtureInput units;
  private final MixtureFit fit;
  private final Optional<StandardErrors> errors;
  private final Estimator estimator;
  private final boolean yesNo;

  /** Why errors that were asked for are missing, as a sentence; otherwise empty. */
  private final String noErrors;

  MixtureTables(NodeRun run, MixtureInput units, MixtureFit fit, Optional<StandardErrors> errors) {
    this.run = run;
    this.units = units;
    this.fit = fit;
    this.errors = errors;
    estimator = run.get(MixtureOptions.ESTIMATOR).estimator();
    yesNo = Responses.isYesNo(units.response);
    noErrors = errors.map(result -> explain(result.outcome(), units)).orElse("");
    direct = new double[3 * units.areas.count()];
    estimates = estimates();
    Estimates whole = new Estimates(run, Areas.all(units.observed.size()));
    populationMean = addMean(whole, 0, table -> table.populationMean(estimator));
    overall = finish(whole, new double[] {fit.estimates().populationMean(Estimator.DIRECT)});
  }

  private Table estimates() {
    MixtureEstimates values = fit.estimates();
    Estimates rows = new Estimates(run, units.areas);
    double criticalValue = StandardNormal.criticalValue(run.get(SharedOptions.CONFIDENCE));
    int total = units.count();
    for (int h = 0; h < units.areas.count(); h++) {
      int area = h;
      boolean collapsed = fit.varianceAtFloor(area);
      addMean(rows, area, table -> table.domainMean(estimator, area))
          .noteIf(estimator == Estimator.REGRESSION && fit.usesPooledSlope(area), POOLED_SLOPE)
          .noteIf(collapsed, COLLAPSED);
      double share = values.share(area);
      double error = error(table -> table.share(area));
      Interval interval = Scale.PROPORTION.interval(share, criticalValue * error);
      rows.add(area, SHARE, share, error)
          .aggregation(Aggregation.SUM)
          .interval(interval.lower(), interval.upper())
          .noteIf(collapsed, COLLAPSED);
      rows.add(area, "size", total * share, total * error)
          .interval(total * interval.lower(), total * interval.upper())
          .aggregation(Aggregation.SUM)
          .noteIf(collapsed, COLLAPSED);
      direct[3 * area] = values.domainMean(Estimator.DIRECT, area);
      direct[3 * area + 1] = values.directShare(area);
      direct[3 * area + 2] = total * values.directShare(area);
    }
    return finish(rows, direct);
  }

  private AreaEstimate addMean(Estimates rows, int area, ToDoubleFunction<MixtureEstimates> cell) {
    double mean = cell.applyAsDouble(fit.estimates());
    double inRange = yesNo ? Math.max(0, Math.min(1, mean)) : mean;
    return rows.add(area, Estimates.MEAN, inRange, error(cell))
        .interval(yesNo ? Scale.PROPORTION : Scale.REAL)
        .noteIf(inRange != mean, CUT_OFF);
  }

  private double error(ToDoubleFunction<MixtureEstimates> cell) {
    return errors.map(result -> cell.applyAsDouble(result.errors())).orElse(Double.NaN);
  }

  /** Missing errors concern every row, so their warning lists no areas. */
  private Table finish(Estimates rows, double[] own) {
    if (!noErrors.isEmpty()) {
      run.warn(noErrors);
      rows.rows().forEach(row -> row.note(Note.quiet(noErrors)));
    }
    return rows.table(new NumberColumn(DIRECT, own));
  }

  private static String explain(StandardErrors.Outcome outcome, MixtureInput units) {
    return switch (outcome) {
      case COMPUTED -> "";
      case NOT_CONVERGED -> "There are no standard errors, because the fit did not converge.";
      case SINGLE_UNIT_DOMAIN ->
          """
          There are no standard errors, because they need two sampled units in every area. Merge \
          those that have one (%s) with others.\
          """
              .formatted(Phrases.few(units.singleUnitAreas()));
      case NO_RANDOM_UNITS ->
          """
          There are no standard errors, because fewer than two sampled units have an inclusion \
          probability below 1.\
          """;
      case UNUSABLE_REPLICATE ->
          """
          There are no standard errors, because the slopes rest on so few units that they cannot \
          be refitted without one of them. Choose fewer auxiliaries, or merge areas.\
          """;
    };
  }
}
