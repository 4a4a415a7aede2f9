package org.smallarea.benchmarks.ebp;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/**
 * How often 95% intervals hold the indicators of actual populations: 36 areas of 250 units, with
 * samples of 5 to 50, the log-shift transformation and 50 replicates. The expected figures are
 * those of a separate prototype, in a study of the same design.
 *
 * <p>The method takes the sample as a negligible part of the population, so it is drawn apart from
 * it. The last study samples the population's own units instead.
 */
public final class EbpCoverageSuite implements Suite {
  private static final int AREAS = 36;
  private static final int UNITS = 250;
  private static final int RUNS = 100;
  private static final double ALLOWED = 3;

  private static final List<String> QUANTITIES =
      List.of("mean", "head-count", "poverty-gap", "gini", "quintile-share", "p10", "p90");

  @Override
  public String name() {
    return "ebp-coverage";
  }

  @Override
  public String description() {
    return "the coverage of the Empirical Best Predictor's intervals, in %: "
        + String.join(", ", QUANTITIES);
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    ToDoubleFunction<SplittableRandom> normal = SplittableRandom::nextGaussian;
    study(bench, "normal", normal, "parametric", 94, 94, 94, 95, 95, 94, 95);
    study(bench, "normal", normal, "residual", 94, 94, 94, 95, 95, 94, 95);
    study(bench, "t(5)", EbpCoverageSuite::student, "parametric", 92, 93, 94, 80, 83, 95, 91);
    study(bench, "t(5)", EbpCoverageSuite::student, "residual", 93, 94, 95, 92, 93, 95, 94);
    bench.figure(
        "normal errors, a ninth of the units sampled", shown(coverage(normal, "residual", true)));
  }

  private static void study(
      Bench bench,
      String law,
      ToDoubleFunction<SplittableRandom> errors,
      String bootstrap,
      double... expected) {
    double[] coverage = coverage(errors, bootstrap, false);
    String what = law + " errors, " + bootstrap + " bootstrap";
    bench.figure(what, shown(coverage));
    bench.agree(what, coverage, expected, ALLOWED);
  }

  private static double[] coverage(
      ToDoubleFunction<SplittableRandom> errors, String bootstrap, boolean ownUnits) {
    double[] coverage = new double[QUANTITIES.size()];
    for (int run = 0; run < RUNS; run++) {
      SimulatedCensus country = new SimulatedCensus(AREAS, 2, run, errors);
      Table population = country.units(AREAS * UNITS);
      Table frame = ownUnits ? population : country.units(AREAS * UNITS);
      int[] sampled =
          IntStream.range(0, population.rows())
              .filter(row -> row / AREAS < 5 + row % AREAS * 45 / (AREAS - 1))
              .toArray();
      NodeResult result =
          country
              .call(frame.take(sampled), population, 50)
              .option("bootstrap", bootstrap)
              .option("percentiles", "10,90")
              .option("seed", Integer.toString(run))
              .run();
      List<double[]> truths =
          IntStream.range(0, AREAS).mapToObj(area -> truth(population, area)).toList();
      for (int k = 0; k < coverage.length; k++) {
        double[] lower = SimulatedCensus.of(result, QUANTITIES.get(k), "lower");
        double[] upper = SimulatedCensus.of(result, QUANTITIES.get(k), "upper");
        for (int area = 0; area < AREAS; area++) {
          double truth = truths.get(area)[k];
          coverage[k] += lower[area] <= truth && truth <= upper[area] ? 100.0 / (RUNS * AREAS) : 0;
        }
      }
    }
    return coverage;
  }

  private static String shown(double[] coverage) {
    return Arrays.stream(coverage)
        .mapToObj(each -> String.format(Locale.ROOT, "%.1f", each))
        .collect(Collectors.joining(" "));
  }

  /** Student's t with 5 degrees of freedom, scaled to a variance of 1. */
  private static double student(SplittableRandom random) {
    double squares = DoubleStream.generate(random::nextGaussian).limit(5).map(z -> z * z).sum();
    return random.nextGaussian() * Math.sqrt(3 / squares);
  }

  /** The quantities of one area's actual incomes, by their definitions. */
  private static double[] truth(Table population, int area) {
    double[] all = population.numbers("income");
    double[] y =
        IntStream.range(0, UNITS).mapToDouble(i -> all[i * AREAS + area]).sorted().toArray();
    double total = StatUtils.sum(y);
    double line = SimulatedCensus.LINE;
    int fifth = UNITS / 5;
    int tenth = UNITS / 10;
    return new double[] {
      total / UNITS,
      Arrays.stream(y).map(income -> income < line ? 1 : 0).sum() / UNITS,
      Arrays.stream(y).map(income -> Math.max(0, 1 - income / line)).sum() / UNITS,
      IntStream.range(0, UNITS).mapToDouble(i -> y[i] * (2 * i + 1)).sum() / (UNITS * total) - 1,
      StatUtils.sum(y, UNITS - fifth, fifth) / StatUtils.sum(y, 0, fifth),
      (y[tenth - 1] + y[tenth]) / 2,
      (y[UNITS - tenth - 1] + y[UNITS - tenth]) / 2
    };
  }
}
