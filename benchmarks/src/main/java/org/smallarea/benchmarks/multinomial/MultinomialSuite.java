package org.smallarea.benchmarks.multinomial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.diagnostics.EssNode;
import org.smallarea.nodes.multinomial.MultinomialNode;
import org.smallarea.nodes.multinomial.OrderTestNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/**
 * The Multinomial-Dirichlet Estimator on the body-mass table, in effective draws of its worst
 * parameter per second, set-up included. It has one thread against JAGS, which has no more.
 */
public final class MultinomialSuite implements Suite {
  private static final RunContext ONE_THREAD = RunContext.standard().withThreads(1);

  /** The shapes τμ from which the simulated rows of the body-mass table came. */
  private static final double[] BODY_MASS = {2.24, 53.76, 58.8, 21.28, 3.92};

  @Override
  public String name() {
    return "multinomial";
  }

  @Override
  public String description() {
    return "the Multinomial-Dirichlet Estimator against JAGS";
  }

  @Override
  public void run(Bench bench) {
    Path file = Bench.root().resolve("examples/data/bmi_simulated35.csv");
    double[][] counts = read(file);
    NodeCall free = call(new MultinomialNode(), counts);
    NodeCall ordered = ordered(counts, "n3");
    Peer jags = Peer.r("multinomial.R", file);
    checkAgreement(bench, free.run(), jags);

    double written = jags.value("written_least_ess") / jags.value("written_seconds");
    double integrated = jags.value("integrated_least_ess") / jags.value("integrated_seconds");
    double freeRate = effectiveDrawsPerSecond(free);
    compare(bench, "no order, against JAGS as written", freeRate, written, 100);
    compare(bench, "no order, against JAGS with theta integrated out", freeRate, integrated, 10);
    compare(
        bench,
        "unimodal, against JAGS as written with no order",
        effectiveDrawsPerSecond(ordered),
        written,
        10);

    double[][] many = simulate(BODY_MASS, 350);
    bench.growth(
        "no order, ten times the areas, time",
        Timing.of(free::run),
        Timing.of(call(new MultinomialNode(), many)::run),
        12);
    bench.growth(
        "unimodal, ten times the areas, time",
        Timing.of(ordered::run),
        Timing.of(ordered(many, "n3")::run),
        12);
    bench.figure(
        "the order test of the 35 areas",
        String.format(
            Locale.ROOT, "%.3g s", Timing.of(call(new OrderTestNode(), counts)::run).seconds()));
  }

  private static void checkAgreement(Bench bench, NodeResult ours, Peer jags) {
    Table estimates = ours.table("estimates");
    double[] unit = jags.values("theta_sd");
    bench.agree(
        "shares, in posterior SDs",
        over(estimates.numbers("estimate"), unit),
        over(jags.values("theta"), unit),
        0.1);
    bench.agree("their SDs, relative", over(estimates.numbers("se"), unit), over(unit, unit), 0.1);
    double[] parameters = ours.table("parameters").numbers("estimate");
    for (String form : List.of("written", "integrated")) {
      bench.agree("mu, " + form, Arrays.copyOf(parameters, 5), jags.values(form + "_mu"), 0.0015);
      bench.agree(
          "log tau, " + form, new double[] {parameters[5]}, jags.values(form + "_log_tau"), 0.04);
    }
  }

  /** The areas' draws count too. Asking for them changes no draw, so that run is not timed. */
  private static double effectiveDrawsPerSecond(NodeCall call) {
    Table draws = call.option("area-draws", "true").run().table("draws");
    Table sizes = NodeCall.of(new EssNode()).input("draws", draws).run().table("diagnostics");
    double least = Arrays.stream(sizes.numbers("ess_bulk")).min().orElseThrow();
    return least / Timing.of(() -> call.run(ONE_THREAD)).seconds();
  }

  private static void compare(Bench bench, String what, double ours, double peers, double target) {
    bench.atLeast(
        what,
        ours / peers,
        target,
        String.format(Locale.ROOT, "%,.0f against %,.0f effective draws a second", ours, peers));
  }

  private static double[] over(double[] values, double[] units) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] / units[i]).toArray();
  }

  private static NodeCall ordered(double[][] counts, String mode) {
    return call(new MultinomialNode(), counts).option("order", "unimodal").option("mode", mode);
  }

  static NodeCall call(Node node, double[][] counts) {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < counts[0].length; j++) {
      int category = j;
      columns.add(
          new NumberColumn(
              "n" + (j + 1), Arrays.stream(counts).mapToDouble(row -> row[category]).toArray()));
    }
    Table table = Table.of(columns);
    long[] areas = IntStream.range(0, counts.length).asLongStream().toArray();
    return NodeCall.of(node)
        .input("sample", table.with(WholeColumn.of("area", ColumnType.LONG, areas)))
        .option("area", "area")
        .option("counts", String.join(",", table.schema().names()));
  }

  static double[][] simulate(double[] shapes, int areas) {
    Simulator simulator = new Simulator(new SplittableRandom(1));
    double[][] counts = new double[areas][];
    Arrays.setAll(counts, area -> simulator.counts(simulator.dirichlet(shapes), 30 + area % 140));
    return counts;
  }

  /** The counts follow the area and its origin. */
  private static double[][] read(Path file) {
    return CsvFiles.records(file).stream()
        .map(row -> row.stream().skip(2).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
