package org.smallarea.benchmarks.hglm;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.benchmarks.harness.WholeCommand;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** A logistic model with 40,000 rows in 800 areas, and a category such as the occupation. */
public final class LevelsSuite implements Suite {
  private static final int ROWS = 40_000;
  private static final int AREAS = 800;
  private static final int LEVELS = 400;

  @Override
  public String name() {
    return "hglm-levels";
  }

  @Override
  public String description() {
    return "a category of 400 levels, against glmmTMB with a sparse design";
  }

  @Override
  public void run(Bench bench) {
    Table sample = sample(ROWS, AREAS);
    Path file = bench.csv("sample.csv", sample);
    Timing<NodeResult> laplace = Timing.of(call(new HglmNode(), sample, "laplace")::run);
    Timing<NodeResult> bayes = Timing.of(call(new HglmNode(), sample, "bayes")::run);
    Table large = sample(10 * ROWS, 10 * AREAS);
    bench.growth(
        "Laplace, ten times the rows and areas, time",
        laplace,
        Timing.of(call(new HglmNode(), large, "laplace")::run),
        12);
    bench.growth(
        "nested-error, ten times the rows and areas, time",
        Timing.of(call(new NestedErrorNode(), sample, "reml").input("population", sample)::run),
        Timing.of(call(new NestedErrorNode(), large, "reml").input("population", large)::run),
        12);

    Peer glmmTmb = Peer.r("hglm_levels.R", file);
    double[] parameters = laplace.result().table("parameters").numbers("estimate");
    // glmmTMB's optimiser stops about a hundredth of a standard error short.
    bench.agree(
        "coefficients against glmmTMB",
        Arrays.copyOf(parameters, LEVELS + 1),
        glmmTmb.values("estimate"),
        5e-3);
    bench.agree(
        "area variance against glmmTMB",
        new double[] {parameters[LEVELS + 1]},
        glmmTmb.values("variance"),
        1e-3);
    bench.speedUp(
        "Laplace, speed against glmmTMB without errors", laplace, glmmTmb.value("seconds"), 4);
    bench.speedUp("bayes, speed against the same", bayes, glmmTmb.value("seconds"), 4);
    WholeCommand.compare(
        bench,
        "hglm",
        List.of(
            "--sample",
            file.toString(),
            "--area",
            "area",
            "--response",
            "y",
            "--numeric",
            "x",
            "--categorical",
            "job"),
        "the whole command, speed against R reading the file and running glmmTMB",
        glmmTmb,
        4);
  }

  private static NodeCall call(Node node, Table sample, String method) {
    return NodeCall.of(node)
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("numeric", "x")
        .option("categorical", "job")
        .option("method", method);
  }

  private static Table sample(int rows, int areas) {
    SplittableRandom random = new SplittableRandom(1);
    double[] ofArea =
        DoubleStream.generate(() -> 0.7 * random.nextGaussian()).limit(areas).toArray();
    double[] ofJob =
        DoubleStream.generate(() -> 0.5 * random.nextGaussian()).limit(LEVELS).toArray();
    double[] x = DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
    long[] area = random.longs(rows, 0, areas).toArray();
    long[] job = random.longs(rows, 0, LEVELS).toArray();
    long[] y = new long[rows];
    for (int row = 0; row < rows; row++) {
      double eta = -0.5 + 0.5 * x[row] + ofJob[(int) job[row]] + ofArea[(int) area[row]];
      y[row] = random.nextDouble() * (1 + Math.exp(-eta)) < 1 ? 1 : 0;
    }
    return Table.of(
        WholeColumn.of("area", ColumnType.INTEGER, area),
        new NumberColumn("x", x),
        WholeColumn.of("job", ColumnType.INTEGER, job),
        WholeColumn.of("y", ColumnType.INTEGER, y));
  }
}
