package org.smallarea.benchmarks.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** The efficiency of the mixture's two weightings, and the coverage of its jackknife intervals. */
public final class MixtureAccuracySuite implements Suite {
  private static final List<String> AREAS = List.of("D1", "D2", "D3", "all");

  @Override
  public String name() {
    return "mixture-accuracy";
  }

  @Override
  public String description() {
    return "the mixture's regression estimator over repeated samples (D1 / D2 / D3 / population)";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    NodeCall artificial = StudyPopulation.ARTIFICIAL.study();
    NodeCall municipal = StudyPopulation.MUNICIPALITIES.study();
    Table municipalities = StudyPopulation.MUNICIPALITIES.table();
    double[] employees = Arrays.stream(municipalities.numbers("x")).map(Math::exp).toArray();
    NodeCall bySize =
        municipal
            .input("population", municipalities.with(new NumberColumn("employees", employees)))
            .option("inclusion", "employees");
    report(bench, "artificial", artificial, 45);
    report(bench, "artificial, grouped jackknife", artificial, 300);
    report(bench, "municipalities", municipal, 28);
    report(bench, "municipalities, drawn in proportion to employees", bySize, 60);
  }

  private static void report(Bench bench, String what, NodeCall call, int size) {
    for (String weighting : List.of("pseudo", "unit")) {
      Table results =
          call.option("sample-sizes", String.valueOf(size))
              .option("weighting", weighting)
              .option("replicates", "1000")
              .option("standard-errors", "true")
              .run()
              .table("efficiency");
      bench.figure(
          what + ", n = " + size + ", " + weighting,
          String.format(
              Locale.ROOT,
              "efficiency %s (ordinary regression %.1f); coverage of 95%% intervals %s",
              byArea(results, "efficiency"),
              StudyPopulation.bySize(results, "ordinary-regression", "all", "efficiency")[0],
              byArea(results, "coverage")));
    }
  }

  private static String byArea(Table results, String column) {
    return AREAS.stream()
        .map(area -> StudyPopulation.bySize(results, "regression", area, column)[0])
        .map(value -> String.format(Locale.ROOT, "%.1f", value))
        .collect(Collectors.joining(" / "));
  }
}
