package org.smallarea.nodes.ebp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.smallarea.math.direct.DirectEstimator;
import org.smallarea.math.direct.SampleDesign;
import org.smallarea.math.poverty.Indicator;
import org.smallarea.math.poverty.PovertyEstimate;
import org.smallarea.math.poverty.PovertyMap;
import org.smallarea.math.poverty.SampleIncomes;
import org.smallarea.math.poverty.Targets;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.Transformation;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The Empirical Best Predictor's view. */
final class EbpCharts {
  /** The estimates that are sorted at most, which keeps the page to a few megabytes. */
  private static final int MOST_ESTIMATES = 22_000;

  private static final int CURVE_POINTS = 99;
  private static final int PROFILE_STEPS = 24;

  /** A profile is drawn down to this far below its peak. */
  private static final double PROFILE_DEPTH = 100;

  private static final int MOST_TERMS = 40;

  private final NodeRun run;
  private final EbpInput input;
  private final IncomeFit fit;
  private final PovertyMap map;
  private final String response;

  EbpCharts(NodeRun run, EbpInput input, IncomeFit fit, PovertyMap map) {
    this.run = run;
    this.input = input;
    this.fit = fit;
    this.map = map;
    response = run.column(EbpOptions.RESPONSE);
  }

  /** The table has each area's rows together. */
  List<Chart> all(Table estimates, Targets targets, ModelChecks checks) {
    int count = targets.indicators();
    int[] shown = Series.spread(input.areas.reported(), MOST_ESTIMATES / count);
    Table selection =
        estimates.take(
            Arrays.stream(shown)
                .flatMap(d -> IntStream.range(d * count, (d + 1) * count))
                .toArray());
    List<Chart> charts = new ArrayList<>();
    charts.add(EstimateCharts.of(run, selection).sorted("Estimate"));
    charts.addAll(againstDirect(estimates, targets, shown));
    if (shown.length < input.areas.reported()) {
      String some =
          " An even selection of %s areas is shown.".formatted(Phrases.grouped(shown.length));
      charts.replaceAll(chart -> chart.withCaption(chart.caption() + some));
    }
    charts.add(distribution());
    charts.add(
        EstimateCharts.normalQuantiles(
            "unit residuals",
            checks.residuals.values(),
            row -> "Row " + (input.rows.tableRow(row) + 1)));
    int[] sampled = input.areas.sampled();
    if (fit.model().areaVariance() > 0) {
      charts.add(
          EstimateCharts.normalQuantiles(
              "area effects", checks.effects.values(), i -> input.areas.name(sampled[i])));
    }
    Transformation family = run.get(EbpOptions.TRANSFORMATION).family;
    if (family.isEstimated()) {
      charts.add(profile(family));
    }
    if (input.terms.names().size() > 1) {
      charts.add(covariates(checks));
    }
    return charts;
  }

  /** The head count and the mean, and their precision, against the survey's own. */
  private List<Chart> againstDirect(Table estimates, Targets targets, int[] shown) {
    int[] areas = Arrays.stream(shown).filter(area -> input.areas.sampleSize(area) > 0).toArray();
    List<String> names = Arrays.stream(areas).mapToObj(input.areas::name).toList();
    IntStream.Builder rows = IntStream.builder();
    DoubleStream.Builder directValues = DoubleStream.builder();
    List<Panel> precision = new ArrayList<>();
    for (Indicator indicator : List.of(Indicator.HEAD_COUNT, Indicator.MEAN)) {
      List<DirectEstimator.Estimate> direct = direct(indicator);
      double[] own = new double[areas.length];
      double[] model = new double[areas.length];
      for (int i = 0; i < areas.length; i++) {
        DirectEstimator.Estimate alone = direct.get(areas[i]);
        PovertyEstimate found = map.ofArea(areas[i]).get(indicator.index());
        rows.add(areas[i] * targets.indicators() + indicator.index());
        directValues.add(alone.mean());
        own[i] = percent(alone.meanError(), alone.mean());
        model[i] = percent(found.se(), found.value());
      }
      precision.add(
          Panel.of(
                  EbpTables.quantity(targets, indicator.index()),
                  Series.points("Sampled", own, model).withLabels(names))
              .withGuides(Guide.diagonal("Equal")));
    }
    Chart values =
        EstimateCharts.of(run, estimates.take(rows.build().toArray()))
            .againstDirect(directValues.build().toArray());
    return run.get(EbpOptions.REPLICATES) == 0
        ? List.of(values)
        : List.of(
            values,
            new Chart(
                "Precision against the survey alone",
                """
                Below the line, the model's coefficient of variation (CV) is the smaller. The \
                direct CV takes each row as drawn on its own.\
                """,
                Axis.linear("CV of the direct estimate (%)"),
                Axis.linear("CV of the model's estimate (%)"),
                "Quantity",
                precision));
  }

  private List<DirectEstimator.Estimate> direct(Indicator indicator) {
    double[] incomes = input.sample.income();
    double[] values =
        indicator == Indicator.MEAN
            ? incomes
            : Arrays.stream(incomes).map(y -> y < input.line ? 1 : 0).toArray();
    return DirectEstimator.estimate(
        new SampleDesign(new int[values.length], new double[1]),
        DirectEstimator.SinglePsu.CERTAINTY,
        new DirectEstimator.Rows(
            input.sample.area(),
            IntStream.range(0, values.length).toArray(),
            input.personWeights,
            values),
        input.areas.count(),
        run.context().silent());
  }

  private static double percent(double error, double value) {
    double percent = 100 * error / Math.abs(value);
    return percent > 1e-9 && Double.isFinite(percent) ? percent : Double.NaN;
  }

  private Chart distribution() {
    SampleIncomes sample = new SampleIncomes(input.sample.income(), input.personWeights);
    double[] percent = IntStream.rangeClosed(1, CURVE_POINTS).asDoubleStream().toArray();
    double[] incomes = Arrays.stream(percent).map(p -> sample.quantile(p / 100)).toArray();
    return Chart.of(
        "Distribution of the whole population",
        """
        The share of people under each income. The model's curve should follow the sample's, above \
        all at the poverty line.\
        """,
        Axis.linear(response),
        Axis.linear("Under this income (%)"),
        Panel.of(
                "All",
                Series.line("Sample", incomes, percent),
                Series.line(
                    "Model",
                    incomes,
                    Arrays.stream(incomes).map(y -> 100 * map.shareBelow(y)).toArray()))
            .withGuides(Guide.vertical(input.line, "Poverty line")));
  }

  private Chart profile(Transformation family) {
    double[] shares =
        DoubleStream.concat(
                IntStream.rangeClosed(0, PROFILE_STEPS)
                    .mapToDouble(step -> (double) step / PROFILE_STEPS),
                DoubleStream.of(fit.parameterShare()))
            .sorted()
            .distinct()
            .toArray();
    double[] logs = Arrays.stream(shares).map(this::profileAt).toArray();
    int peak = Arrays.binarySearch(shares, fit.parameterShare());
    Series curve =
        Series.of(
            "Likelihood",
            Series.Mark.JOINED_POINTS,
            Arrays.stream(shares).map(family::parameterAt).toArray(),
            logs);
    return Chart.of(
        "Choice of the transformation",
        "The estimate is at the peak. Values within about 2 of it fit the sample about as well.",
        Axis.linear(
            family == Transformation.BOX_COX
                ? "Power (lambda)"
                : "log((shift + least) / (mean - least))"),
        Axis.linear("Log likelihood, less its peak"),
        Panel.of("Profile", curve.where(i -> logs[i] > -PROFILE_DEPTH || Math.abs(i - peak) <= 2))
            .withGuides(Guide.vertical(family.parameterAt(fit.parameterShare()), "Estimate")));
  }

  private double profileAt(double share) {
    run.context().checkCancelled();
    return fit.profile(share);
  }

  private Chart covariates(ModelChecks checks) {
    List<String> names = input.terms.names();
    int[] terms =
        IntStream.range(1, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(term -> -Math.abs(checks.gap(term))))
            .limit(MOST_TERMS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    double[] gaps = Arrays.stream(terms).mapToDouble(checks::gap).toArray();
    List<String> means =
        Arrays.stream(terms)
            .mapToObj(
                term ->
                    "%s: sample %s, population %s"
                        .formatted(
                            names.get(term),
                            Phrases.rounded(checks.sampleMeans[term]),
                            Phrases.rounded(checks.populationMeans[term])))
            .toList();
    double most = ModelChecks.MOST_COVARIATE_GAP;
    return Chart.of(
        "Covariates in the population and the sample",
        """
        The population's mean less the sample's weighted mean. Beyond the dashed lines, the two \
        tables may define the covariate differently.%s\
        """
            .formatted(
                terms.length < names.size() - 1
                    ? " The " + MOST_TERMS + " largest are shown."
                    : ""),
        Axis.linear("Covariate"),
        Axis.linear("Difference (standard deviations)"),
        Panel.of(
                "Means",
                Series.of("Difference", Series.Mark.BARS, Series.positions(gaps.length), gaps)
                    .withLabels(means))
            .withCategories(Arrays.stream(terms).mapToObj(names::get).toList())
            .withGuides(Guide.horizontal(most, "0.25"), Guide.horizontal(-most, "-0.25")));
  }
}
