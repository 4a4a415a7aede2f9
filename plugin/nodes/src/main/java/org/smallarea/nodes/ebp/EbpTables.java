package org.smallarea.nodes.ebp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.math.poverty.Census;
import org.smallarea.math.poverty.Indicator;
import org.smallarea.math.poverty.PovertyEstimate;
import org.smallarea.math.poverty.PovertyMap;
import org.smallarea.math.poverty.Targets;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeModel;
import org.smallarea.math.poverty.model.Transformation;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Lays out the Empirical Best Predictor's four tables. */
final class EbpTables {
  private static final int FEW_UNITS = 100;
  private static final double LARGE_SAMPLE = 0.1;
  private static final double MUCH_AT_LIMIT = 0.001;

  private static final OutputColumn GAMMA =
      OutputColumn.number(
          "gamma", "The weight of the area's own sample in its effect, from 0 to 1.");

  private static final OutputColumn PEOPLE =
      OutputColumn.number("people", "The population: the sum of count times household size.");

  static final OutputPort ESTIMATES =
      EstimateColumns.port(GAMMA, PEOPLE)
          .describedAs(
              """
              For each area, in the population's order: mean, head-count, poverty-gap, \
              poverty-severity, gini, quintile-share, and a percentile such as p10 for each that \
              was chosen.\
              """);

  static final OutputPort GROUPS =
      OutputPort.of(
          "groups",
          "Groups",
          "The same quantities for each group of areas, or else for the whole population.",
          EstimateColumns.around(
              new OutputColumn(
                  "area",
                  "The group, or else \"all\".",
                  configuration -> configuration.typeOf(EbpOptions.GROUP).orElse(ColumnType.TEXT)),
              List.of(PEOPLE)));

  static final OutputPort FIT =
      NamedValues.fitPort(
          """
          rows_used, rows_skipped, areas (those in the fit), line, replicates, r2_marginal (the \
          share of the variance that the covariates explain), icc (the share of the rest that lies \
          between areas), and the skewness and excess kurtosis of the residuals and of the area \
          effects\
          """);

  private final NodeRun run;
  private final EbpInput input;
  private final IncomeFit fit;
  private final Targets targets;
  private final List<String> quantities;

  EbpTables(NodeRun run, EbpInput input, IncomeFit fit, Targets targets) {
    this.run = run;
    this.input = input;
    this.fit = fit;
    this.targets = targets;
    quantities =
        IntStream.range(0, targets.indicators()).mapToObj(k -> quantity(targets, k)).toList();
  }

  /** The name of the indicator at an index. */
  static String quantity(Targets targets, int index) {
    Indicator indicator = Indicator.at(index);
    return indicator == Indicator.PERCENTILE
        ? "p" + targets.percentiles().get(index - indicator.index())
        : indicator.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Table estimates(Census census, PovertyMap map) {
    Areas areas = input.areas;
    Estimates rows = new Estimates(run, areas);
    for (int area = 0; area < areas.reported(); area++) {
      double units = census.units(area);
      for (AreaEstimate row : add(rows, area, map.ofArea(area), units, note -> note)) {
        row.noteIf(units > 0 && areas.sampleSize(area) == 0, Note.MODEL_ONLY)
            .noteIf(
                units > 0 && areas.sampleSize(area) > LARGE_SAMPLE * units,
                EbpMessages.LARGE_SAMPLE)
            .noteIf(map.shareAtLimit(area) > MUCH_AT_LIMIT, EbpMessages.AT_LIMIT);
      }
    }
    return rows.table(
        column(GAMMA, rows, area -> census.people(area) > 0 ? fit.gamma(area) : Double.NaN),
        column(PEOPLE, rows, census::people));
  }

  /** The areas have raised the warnings, so the groups' notes raise none. */
  Table groups(Census census, PovertyMap map) {
    AreaGroups groups = input.groups;
    double[] units = groups.sums(census::units);
    double[] people = groups.sums(census::people);
    UnaryOperator<Note> quiet = note -> Note.quiet(note.text());
    Estimates rows = new Estimates(run, groups);
    for (int group = 0; group < groups.reported(); group++) {
      for (AreaEstimate row : add(rows, group, map.ofGroup(group), units[group], quiet)) {
        row.noteIf(units[group] > 0 && groups.sampleSize(group) == 0, quiet.apply(Note.MODEL_ONLY));
      }
    }
    return rows.table(column(PEOPLE, rows, group -> people[group]));
  }

  private List<AreaEstimate> add(
      Estimates rows,
      int unit,
      List<PovertyEstimate> found,
      double units,
      UnaryOperator<Note> voice) {
    List<AreaEstimate> added = new ArrayList<>();
    for (int k = 0; k < found.size(); k++) {
      Indicator indicator = Indicator.at(k);
      PovertyEstimate each = found.get(k);
      AreaEstimate row =
          rows.add(unit, quantities.get(k), each.value(), each.se())
              .interval(each.lower(), each.upper())
              .aggregation(indicator.isAdditive() ? Aggregation.MEAN : Aggregation.NONE)
              .noteIfEmpty(units == 0);
      if (units > 0) {
        boolean share = indicator.isPoverty() || indicator == Indicator.GINI;
        whyMissing(indicator, each).map(voice).ifPresent(row::note);
        row.noteIf(share && each.value() > 1, voice.apply(EbpMessages.PAST_ONE))
            .noteIf(
                !indicator.isAdditive() && units < FEW_UNITS, voice.apply(EbpMessages.FEW_UNITS));
      }
      added.add(row);
    }
    return added;
  }

  private Optional<Note> whyMissing(Indicator indicator, PovertyEstimate found) {
    boolean ratio = indicator == Indicator.GINI || indicator == Indicator.QUINTILE_SHARE;
    if (Double.isNaN(found.value())) {
      return Optional.of(ratio ? EbpMessages.NO_DIVISOR : Note.UNBOUNDED);
    }
    if (indicator.isPoverty() && !fit.model().scale().admits(targets.line())) {
      return Optional.of(EbpMessages.NONE_CAN_BE_POOR);
    }
    if (Double.isNaN(found.se()) && run.get(EbpOptions.REPLICATES) > 0) {
      return Optional.of(
          ratio && found.value() > 0 ? EbpMessages.NO_DIVISOR_IN_REPLICATE : Note.ZERO_ERROR);
    }
    return Optional.empty();
  }

  private static Column column(OutputColumn column, Estimates rows, IntToDoubleFunction ofUnit) {
    return new NumberColumn(
        column.name(),
        rows.rows().stream().mapToInt(AreaEstimate::unit).mapToDouble(ofUnit).toArray());
  }

  /** On the scale of the transformation as it is usually written. */
  Table parameters() {
    Parameters parameters = new Parameters();
    List<String> names = input.terms.names();
    for (int term = 0; term < names.size(); term++) {
      parameters.coefficient(names.get(term), fit.coefficient(term), fit.standardError(term));
    }
    IncomeModel model = fit.model();
    double factor = model.scale().factor();
    parameters.untested("area_variance", factor * factor * model.areaVariance(), Double.NaN);
    parameters.untested("residual_variance", Math.pow(factor * model.residualSd(), 2), Double.NaN);
    Transformation family = run.get(EbpOptions.TRANSFORMATION).family;
    if (family == Transformation.BOX_COX) {
      parameters.untested("lambda", family.parameterAt(fit.parameterShare()), Double.NaN);
    } else if (family == Transformation.LOG_SHIFT) {
      parameters.untested("shift", model.scale().shift(), Double.NaN);
    }
    return parameters.table();
  }

  Table fit(ModelChecks checks) {
    return NamedValues.fitOf(input.rows)
        .add("areas", input.areas.sampled().length)
        .add("line", input.line)
        .add("replicates", run.get(EbpOptions.REPLICATES))
        .add("r2_marginal", checks.explained())
        .add("icc", checks.betweenAreas())
        .add("residual_skewness", checks.residuals.skewness())
        .add("residual_kurtosis", checks.residuals.kurtosis())
        .add("effect_skewness", checks.effects.skewness())
        .add("effect_kurtosis", checks.effects.kurtosis())
        .table();
  }
}
