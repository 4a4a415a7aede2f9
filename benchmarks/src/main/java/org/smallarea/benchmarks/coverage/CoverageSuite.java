package org.smallarea.benchmarks.coverage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/**
 * How often each node's 95% intervals hold an area's actual mean, over repeated samples from real
 * populations. The recommended method is held to an independent program's figures, and set beside a
 * plainer one: the node's default, or for clustered samples the same method without its clusters.
 */
public final class CoverageSuite implements Suite {
  private static final RunContext ONE_THREAD = RunContext.standard().withThreads(1);
  private static final String GP = "gp-binomial";
  private static final List<String> WEIGHTED_DESIGNS = List.of("informative", "pps", "equal");

  private final boolean clustered;

  private CoverageSuite(boolean clustered) {
    this.clustered = clustered;
  }

  public static Suite ofSimpleSamples() {
    return new CoverageSuite(false);
  }

  public static Suite ofClusteredSamples() {
    return new CoverageSuite(true);
  }

  /** One node on one case and design. */
  private record Outcome(CSVRecord expected, Hits all, Hits unsampled, Hits thin, Hits plain) {
    String node() {
      return expected.get("node");
    }
  }

  @Override
  public String name() {
    return clustered ? "coverage-clustered" : "coverage";
  }

  @Override
  public String description() {
    return "coverage of 95% intervals in "
        + (clustered ? "two-stage" : "one-stage")
        + " samples of real populations";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    String panel = clustered ? "clustered" : "simple";
    Map<String, PanelCase> cases =
        PanelCase.all(bench, panel).stream()
            .collect(Collectors.toMap(PanelCase::name, each -> each));
    List<CSVRecord> expected =
        CsvFiles.records(
            Bench.root().resolve("test-support/reference/panels/expected_" + panel + ".csv"));
    Map<String, List<Outcome>> ofNode = new LinkedHashMap<>();
    Parallel.map(
            expected.size(),
            RunContext.standard(),
            i ->
                study(
                    Objects.requireNonNull(cases.get(expected.get(i).get("case"))),
                    expected.get(i)))
        .forEach(
            outcome ->
                ofNode.computeIfAbsent(outcome.node(), unseen -> new ArrayList<>()).add(outcome));
    ofNode.forEach((node, outcomes) -> report(bench, node, outcomes));
  }

  private Outcome study(PanelCase panelCase, CSVRecord expected) {
    Outcome outcome = new Outcome(expected, new Hits(), new Hits(), new Hits(), new Hits());
    Map<String, Double> truth = panelCase.truth(panelCase.units().column("area")::text);
    String design = expected.get("design");
    int samples = outcome.node().equals(GP) ? (clustered ? 10 : 20) : (clustered ? 40 : 50);
    for (int number = 1; number <= samples; number++) {
      Table sample = panelCase.sample(design, number);
      Table better = estimates(recommended(panelCase, outcome.node(), design, sample));
      double[] n = better.numbers("n");
      outcome.all().add(better, truthOf(better, truth), row -> true);
      outcome.unsampled().add(better, truthOf(better, truth), row -> n[row] == 0);
      outcome.thin().add(better, truthOf(better, truth), row -> n[row] >= 1 && n[row] <= 4);
      Table plain = estimates(plain(panelCase, outcome.node(), design, sample));
      outcome.plain().add(plain, truthOf(plain, truth), row -> true);
    }
    return outcome;
  }

  private static IntToDoubleFunction truthOf(Table estimates, Map<String, Double> truth) {
    return row -> truth.getOrDefault(estimates.column("area").text(row), Double.NaN);
  }

  private static Table estimates(NodeCall call) {
    return call.run(ONE_THREAD).table("estimates");
  }

  private NodeCall recommended(PanelCase panelCase, String node, String design, Table sample) {
    return switch (node) {
      case "direct" -> panelCase.direct(sample, design).option("interval", "small-sample");
      case "fay-herriot" ->
          panelCase
              .fayHerriot(estimates(panelCase.direct(sample, design)))
              .option("method", "bayes");
      default ->
          panelCase
              .model(node, sample)
              .option("method", "bayes")
              .option("weight", WEIGHTED_DESIGNS.contains(design) ? "weight" : "")
              .option("psu", clustered ? "psu" : "");
    };
  }

  private NodeCall plain(PanelCase panelCase, String node, String design, Table sample) {
    return switch (node) {
      case "direct" -> panelCase.direct(sample, design);
      case "fay-herriot" -> panelCase.fayHerriot(estimates(panelCase.direct(sample, design)));
      default ->
          clustered
              ? recommended(panelCase, node, design, sample).option("psu", "")
              : panelCase.model(node, sample);
    };
  }

  private void report(Bench bench, String node, List<Outcome> outcomes) {
    double coverage = mean(outcomes, outcome -> outcome.all().coverage());
    String evidence =
        String.format(
            Locale.ROOT,
            "%.1f%%, from %.0f%% to %.0f%% over %d cases and designs",
            coverage,
            outcomes.stream().mapToDouble(outcome -> outcome.all().coverage()).min().orElseThrow(),
            outcomes.stream().mapToDouble(outcome -> outcome.all().coverage()).max().orElseThrow(),
            outcomes.size());
    bench.check(node + " covers 93% to 97%", coverage >= 93 && coverage <= 97, evidence);
    List<String> departures =
        outcomes.stream().flatMap(outcome -> departure(outcome).stream()).toList();
    bench.check(
        node + " against the independent program",
        departures.isEmpty(),
        departures.isEmpty() ? "every case is near it" : String.join("; ", departures));
    bench.figure(
        node,
        String.format(
            Locale.ROOT,
            "unsampled areas %.0f%%, 1 to 4 rows %.0f%%; the plainer method covers %.1f%%, with"
                + " %.2f times the score and %.2f times the error",
            mean(outcomes, outcome -> outcome.unsampled().coverage()),
            mean(outcomes, outcome -> outcome.thin().coverage()),
            mean(outcomes, outcome -> outcome.plain().coverage()),
            ratio(outcomes, Hits::score),
            ratio(outcomes, Hits::rootMeanSquaredError)));
  }

  /**
   * Coverage must be within 1.5 points and the score within 10%; the GP has fewer samples, and
   * twice that.
   */
  private static Optional<String> departure(Outcome outcome) {
    CSVRecord expected = outcome.expected();
    double slack = outcome.node().equals(GP) ? 2 : 1;
    double points = outcome.all().coverage() - Double.parseDouble(expected.get("cover"));
    double share = outcome.all().score() / Double.parseDouble(expected.get("score")) - 1;
    return Math.abs(points) <= 1.5 * slack && Math.abs(share) <= 0.1 * slack
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s, %s: %+.1f points, score %+.0f%%",
                expected.get("case"),
                expected.get("design"),
                points,
                100 * share));
  }

  /** The geometric mean of the plainer method's figure over the recommended one's. */
  private static double ratio(List<Outcome> outcomes, ToDoubleFunction<Hits> figure) {
    return Math.exp(
        mean(
            outcomes,
            each ->
                Math.log(figure.applyAsDouble(each.plain()) / figure.applyAsDouble(each.all()))));
  }

  private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
    return outcomes.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
