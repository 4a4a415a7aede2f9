package org.smallarea.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.math.evaluation.Accuracy;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** Each estimator's error and interval coverage over repeated samples from a real population. */
public final class SchoolAccuracySuite implements Suite {
  private static final int SAMPLES = 200;
  private static final int MANY_SCHOOLS = 10;

  private record Estimator(String name, Function<Table, NodeResult> estimate) {}

  private record Outcome(
      double n, double estimate, double lower, double upper, double truth, boolean zeroVariance) {}

  @Override
  public String name() {
    return "school-accuracy";
  }

  @Override
  public String description() {
    return "RMSE and coverage of 95% intervals over 200 samples of 200 California schools";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    SchoolPopulation population = SchoolPopulation.load();
    Random random = new Random(1);
    List<Table> samples = Stream.generate(() -> population.sample(random)).limit(SAMPLES).toList();
    for (String response : List.of("api00", "met_target")) {
      double[] truth = population.truth(response);
      for (Estimator estimator : estimators(population.schools(), response)) {
        study(bench, response + ", " + estimator.name(), estimator, samples, truth);
      }
    }
  }

  private static List<Estimator> estimators(Table schools, String response) {
    NodeCall direct =
        call("direct", schools, response)
            .option("weight", "weight")
            .option("stratum", "stype")
            .option("fpc", "fpc");
    NodeCall areaLevel =
        call("fay-herriot", schools, "estimate").option("se", "se").option("numeric", "meals,ell");
    Function<Table, Table> directEstimates =
        on(direct).andThen(result -> result.table("estimates"));
    List<Estimator> estimators = new ArrayList<>();
    estimators.add(new Estimator("direct", on(direct)));
    estimators.add(new Estimator("fay-herriot", directEstimates.andThen(on(areaLevel))));
    estimators.add(
        new Estimator(
            "fay-herriot, pooled",
            directEstimates.andThen(on(areaLevel.option("smoothing", "pooled")))));
    boolean yesNo = response.equals("met_target");
    estimators.addAll(bothTargets(unitLevel("nested-error", schools, response)));
    estimators.addAll(
        bothTargets(
            unitLevel("hglm", schools, response)
                .option("family", yesNo ? "binomial" : "gaussian")));
    if (yesNo) {
      estimators.addAll(bothTargets(unitLevel("gp-binomial", schools, response)));
    }
    return estimators;
  }

  private static List<Estimator> bothTargets(NodeCall call) {
    String node = call.node().spec().id();
    return List.of(
        new Estimator(node, on(call)),
        new Estimator(
            node + ", finite-population", on(call.option("target", "finite-population"))));
  }

  /** These models ignore the weights, so they get the strata as a covariate. */
  private static NodeCall unitLevel(String node, Table schools, String response) {
    return call(node, schools, response)
        .option("numeric", "meals,ell")
        .option("categorical", "stype");
  }

  private static NodeCall call(String node, Table schools, String response) {
    return NodeCall.of(Catalog.find(node).orElseThrow())
        .input("population", schools)
        .option("area", "county")
        .option("response", response);
  }

  private static Function<Table, NodeResult> on(NodeCall call) {
    return sample -> call.input("sample", sample).run();
  }

  private static void study(
      Bench bench, String title, Estimator estimator, List<Table> samples, double[] truth) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Table sample : samples) {
      NodeResult result = estimator.estimate().apply(sample);
      Table table = result.table("estimates");
      boolean zeroVariance = hasZeroAreaVariance(result);
      List<double[]> columns =
          Stream.of("n", "estimate", "lower", "upper").map(table::numbers).toList();
      for (int i = 0; i < truth.length; i++) {
        outcomes.add(
            new Outcome(
                columns.get(0)[i],
                columns.get(1)[i],
                columns.get(2)[i],
                columns.get(3)[i],
                truth[i],
                zeroVariance));
      }
    }
    report(bench, title + "; all counties", outcomes, county -> true);
    report(bench, title + "; no school sampled", outcomes, county -> county.n() == 0);
    report(
        bench,
        title + "; 1 to 9 schools",
        outcomes,
        county -> county.n() > 0 && county.n() < MANY_SCHOOLS);
    report(bench, title + "; 10 or more", outcomes, county -> county.n() >= MANY_SCHOOLS);
    if (outcomes.stream().anyMatch(Outcome::zeroVariance)) {
      report(bench, title + "; area variance at zero", outcomes, Outcome::zeroVariance);
      report(
          bench, title + "; area variance above zero", outcomes, county -> !county.zeroVariance());
    }
  }

  private static boolean hasZeroAreaVariance(NodeResult result) {
    if (result.tables().size() == 1) {
      return false;
    }
    Table parameters = result.table("parameters");
    int row = parameters.texts("term").indexOf("area_variance");
    return row >= 0 && parameters.numbers("estimate")[row] == 0;
  }

  private static void report(
      Bench bench, String title, List<Outcome> all, Predicate<Outcome> chosen) {
    List<Outcome> wanted = all.stream().filter(chosen).toList();
    List<Outcome> given =
        wanted.stream().filter(county -> !Double.isNaN(county.estimate())).toList();
    if (given.isEmpty()) {
      bench.figure(title, "no estimates");
      return;
    }
    Accuracy accuracy =
        Accuracy.of(
            column(given, Outcome::estimate),
            column(given, Outcome::lower),
            column(given, Outcome::upper),
            column(given, Outcome::truth));
    bench.figure(
        title,
        String.format(
            Locale.ROOT,
            "RMSE %.3g, bias %.2g, coverage %.1f%% (%d cases, %d estimates, %d intervals)",
            accuracy.rmse(),
            accuracy.bias(),
            100 * accuracy.coverage(),
            wanted.size(),
            given.size(),
            accuracy.intervals()));
  }

  private static double[] column(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.stream().mapToDouble(value).toArray();
  }
}
