package org.smallarea.benchmarks.coverage;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** The coverage of subgroups, regions, the whole, differences and ranks, in stratified samples. */
public final class ReportingCoverageSuite implements Suite {
  private static final RunContext ONE_THREAD = RunContext.standard().withThreads(1);
  private static final double Z = 1.959964;
  private static final int REGIONS = 5;
  private static final double ALLOWED_POINTS = 2;

  /** With the coverage that an independent program found for {@code hglm}, where it did. */
  private enum Figure {
    SUBGROUP("area by stratum", 94.0),
    REGION("five regions", 91.7),
    MODELLED_REGION("five regions that are a covariate", 94.1),
    WHOLE("the whole", 93.2),
    DIFFERENCE("an area less the whole", 94.5),
    RANK("an area's rank", Double.NaN);

    private final String title;
    private final double expected;

    Figure(String title, double expected) {
      this.title = title;
      this.expected = expected;
    }
  }

  @Override
  public String name() {
    return "coverage-reporting";
  }

  @Override
  public String description() {
    return "coverage of 95% intervals for subgroups, regions, differences and ranks";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    List<PanelCase> cases = PanelCase.all(bench, "simple");
    report(bench, "hglm", cases, 40);
    report(bench, "gp-binomial", cases.stream().filter(PanelCase::isYesNo).toList(), 20);
  }

  private static void report(Bench bench, String node, List<PanelCase> cases, int samples) {
    List<Map<Figure, Hits>> outcomes =
        Parallel.map(
            cases.size(), RunContext.standard(), i -> new Study(cases.get(i), node).over(samples));
    for (Figure figure : Figure.values()) {
      double[] ofCase =
          outcomes.stream()
              .mapToDouble(hits -> hits.getOrDefault(figure, new Hits()).coverage())
              .sorted()
              .toArray();
      double coverage = Arrays.stream(ofCase).average().orElseThrow();
      String found = String.format(Locale.ROOT, "%.1f%%, lowest case %.0f%%", coverage, ofCase[0]);
      if (node.equals("hglm") && !Double.isNaN(figure.expected)) {
        bench.check(
            node + ", " + figure.title,
            Math.abs(coverage - figure.expected) <= ALLOWED_POINTS,
            found + "; expected " + figure.expected + "%");
      } else {
        bench.figure(node + ", " + figure.title, found);
      }
    }
  }

  /** One node on one case. */
  private static final class Study {
    private final PanelCase panelCase;
    private final String node;
    private final List<String> areasByCode;
    private final Table cells;
    private final Map<String, Double> ofArea;
    private final Map<String, Double> ofSubgroup;
    private final Map<String, Double> ofRegion;
    private final double ofWhole;
    private final Map<Figure, Hits> hits = new EnumMap<>(Figure.class);

    Study(PanelCase panelCase, String node) {
      this.panelCase = panelCase;
      this.node = node;
      Table units = panelCase.units();
      areasByCode = units.texts("area").stream().distinct().sorted().toList();
      cells = withRegion(panelCase.cells());
      ofArea = panelCase.truth(units.column("area")::text);
      ofSubgroup = panelCase.truth(subgroup(units));
      ofRegion = panelCase.truth(withRegion(units).column("region")::text);
      ofWhole = panelCase.truth(unit -> "").getOrDefault("", Double.NaN);
    }

    private static IntFunction<String> subgroup(Table table) {
      return row -> table.column("area").text(row) + " " + table.column("stratum").text(row);
    }

    private Table withRegion(Table table) {
      return table.with(
          TextColumn.of(
              "region",
              table.texts("area").stream()
                  .map(area -> "r" + REGIONS * areasByCode.indexOf(area) / areasByCode.size())
                  .toList()));
    }

    Map<Figure, Hits> over(int samples) {
      for (int number = 1; number <= samples; number++) {
        NodeCall call =
            panelCase
                .model(node, withRegion(panelCase.sample("stratified", number)))
                .input("population", cells)
                .option("method", "bayes");
        areas(call.run(ONE_THREAD));
        Table split = call.option("split-by", "stratum").run(ONE_THREAD).table("estimates");
        score(Figure.SUBGROUP, split, subgroup(split), ofSubgroup);
        NodeCall regions = call.option("report-by", "region");
        regions(Figure.REGION, regions);
        regions(
            Figure.MODELLED_REGION,
            regions.option("categorical", panelCase.categorical() + ",region"));
      }
      return hits;
    }

    private void regions(Figure figure, NodeCall call) {
      Table table = call.run(ONE_THREAD).table("estimates");
      score(figure, table, table.column("area")::text, ofRegion);
    }

    private void score(
        Figure figure, Table table, IntFunction<String> key, Map<String, Double> truth) {
      hits(figure).add(table, row -> truth.getOrDefault(key.apply(row), Double.NaN), row -> true);
    }

    private void areas(NodeResult result) {
      Table fit = result.table("fit");
      List<String> names = fit.texts("name");
      normal(
          Figure.WHOLE,
          fit.numbers("value")[names.indexOf("overall")],
          fit.numbers("value")[names.indexOf("overall_se")],
          ofWhole);
      Table estimates = result.table("estimates");
      Table ranks =
          NodeCall.of(Catalog.find("compare").orElseThrow())
              .input("estimates", estimates)
              .run(ONE_THREAD)
              .table("comparison");
      for (int row = 0; row < estimates.rows(); row++) {
        double truth = ofArea.getOrDefault(estimates.column("area").text(row), Double.NaN);
        normal(
            Figure.DIFFERENCE,
            estimates.numbers("vs_all")[row],
            estimates.numbers("vs_all_se")[row],
            truth - ofWhole);
        rank(ranks, row, truth);
      }
    }

    /** Areas with equal true values share their ranks, and an interval may hold any of them. */
    private void rank(Table ranks, int row, double truth) {
      double best = 1.0 + ofArea.values().stream().filter(other -> other > truth).count();
      double worst = (double) ofArea.values().stream().filter(other -> other >= truth).count();
      double rank = ranks.numbers("rank")[row];
      double lower = ranks.numbers("rank_lower")[row];
      hits(Figure.RANK)
          .add(
              rank,
              lower,
              ranks.numbers("rank_upper")[row],
              Math.max(best, Math.min(worst, lower)));
    }

    private void normal(Figure figure, double estimate, double se, double truth) {
      hits(figure).add(estimate, estimate - Z * se, estimate + Z * se, truth);
    }

    private Hits hits(Figure figure) {
      return hits.computeIfAbsent(figure, unseen -> new Hits());
    }
  }
}
