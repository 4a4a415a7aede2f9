package org.smallarea.benchmarks.hglm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.benchmarks.harness.WholeCommand;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/**
 * The Hierarchical GLM on a logistic model with 100 rows per area, ten standard normal covariates
 * whose slopes run from −0.5 to 0.5, an intercept of −0.5 and an area variance of 0.5.
 */
public final class HglmSuite implements Suite {
  private static final int ROWS_PER_AREA = 100;
  private static final int COVARIATES = 10;
  private static final int TERMS = COVARIATES + 1;
  private static final String COVARIATE_NAMES =
      IntStream.range(0, COVARIATES).mapToObj(k -> "x" + k).collect(Collectors.joining(","));

  @Override
  public String name() {
    return "hglm";
  }

  @Override
  public String description() {
    return "the Hierarchical GLM against glmmTMB and glmer";
  }

  @Override
  public void run(Bench bench) {
    Table sample = sample(1_000);
    Path file = bench.csv("sample.csv", sample);
    Timing<NodeResult> laplace = Timing.of(call(sample, "laplace")::run);
    Timing<NodeResult> hLikelihood = Timing.of(call(sample, "h-likelihood")::run);
    Timing<NodeResult> bayes = Timing.of(withDesign(sample)::run);
    Table large = sample(10_000);
    bench.growth(
        "bayes with weights and clusters, ten times the rows and areas, time",
        bayes,
        Timing.of(withDesign(large)::run),
        12);
    bench.growth(
        "Laplace, ten times the rows and areas, time",
        laplace,
        Timing.of(call(large, "laplace")::run),
        12);
    bench.growth(
        "h-likelihood, ten times the rows and areas, time",
        hLikelihood,
        Timing.of(call(large, "h-likelihood")::run),
        12);

    // glmer estimates the variance by another criterion. Given ours, it has the same joint mode.
    double variance = hLikelihood.result().table("parameters").numbers("estimate")[TERMS];
    Peer glmer = Peer.r("hglm.R", file, "glmer", variance);
    compare(bench, "glmer at our variance", hLikelihood.result(), glmer);
    bench.figure(
        "area variance",
        Phrases.rounded(variance)
            + ", against glmer's "
            + Phrases.rounded(glmer.value("variance")));
    bench.speedUp(
        "h-likelihood, 100,000 rows in 1,000 areas, speed against glmer with nAGQ = 0",
        hLikelihood,
        glmer.value("seconds"),
        5);
    Peer glmmTmb = Peer.r("hglm.R", file, "glmmTMB");
    compare(bench, "glmmTMB", laplace.result(), glmmTmb);
    bench.agree(
        "area variance against glmmTMB",
        new double[] {laplace.result().table("parameters").numbers("estimate")[TERMS]},
        glmmTmb.values("variance"),
        1e-4);
    bench.speedUp(
        "Laplace, 100,000 rows in 1,000 areas, speed against glmmTMB",
        laplace,
        glmmTmb.value("seconds"),
        40);
    bench.agree(
        "area variance under bayes with weights and clusters, against glmmTMB's plain fit",
        new double[] {bayes.result().table("parameters").numbers("estimate")[TERMS]},
        glmmTmb.values("variance"),
        0.03);
    bench.speedUp(
        "bayes with weights and clusters, speed against glmmTMB's plain fit",
        bayes,
        glmmTmb.value("seconds"),
        40);
    wholeProcess(bench, file, glmmTmb);
  }

  private static void compare(Bench bench, String name, NodeResult ours, Peer peer) {
    double[] estimates = Arrays.copyOf(ours.table("parameters").numbers("estimate"), TERMS);
    double[] errors = Arrays.copyOf(ours.table("parameters").numbers("se"), TERMS);
    double[] effects = ours.table("effects").numbers("effect");
    bench.agree("coefficients against " + name, estimates, peer.values("estimate"), 2e-5);
    bench.agree("their errors against " + name, errors, peer.values("se"), 2e-5);
    bench.agree("area effects against " + name, effects, peer.values("effect"), 2e-4);
  }

  private static void wholeProcess(Bench bench, Path file, Peer r) {
    Path out =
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
                COVARIATE_NAMES),
            "the whole command, speed against R reading the file and running glmmTMB",
            r,
            20);
    bench.agree(
        "the command's area effects against glmmTMB",
        CsvFiles.table(out.resolve("effects.csv")).numbers("effect"),
        r.values("effect"),
        1e-4);
  }

  /** Weights from 1 to 3, and ten clusters in each area, that say nothing of the response. */
  private static NodeCall withDesign(Table sample) {
    SplittableRandom random = new SplittableRandom(2);
    Table drawn =
        sample
            .with(new NumberColumn("weight", random.doubles(sample.rows(), 1, 3).toArray()))
            .with(
                WholeColumn.of(
                    "psu", ColumnType.INTEGER, random.longs(sample.rows(), 0, 10).toArray()));
    return call(drawn, "bayes").option("weight", "weight").option("psu", "psu");
  }

  private static NodeCall call(Table sample, String method) {
    return NodeCall.of(new HglmNode())
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("numeric", COVARIATE_NAMES)
        .option("method", method);
  }

  /**
   * The rows take the areas in turn, so that both programs list them alike and neither is sorted.
   */
  private static Table sample(int areas) {
    SplittableRandom random = new SplittableRandom(1);
    int rows = areas * ROWS_PER_AREA;
    double[] effects = new double[areas];
    Arrays.setAll(effects, area -> Math.sqrt(0.5) * random.nextGaussian());
    long[] area = new long[rows];
    Arrays.setAll(area, row -> row % areas);
    double[] eta = new double[rows];
    Arrays.setAll(eta, row -> -0.5 + effects[row % areas]);
    List<Column> columns = new ArrayList<>();
    columns.add(WholeColumn.of("area", ColumnType.INTEGER, area));
    for (int k = 0; k < COVARIATES; k++) {
      double slope = -0.5 + k / (COVARIATES - 1.0);
      double[] x = new double[rows];
      Arrays.setAll(x, row -> random.nextGaussian());
      Arrays.setAll(eta, row -> eta[row] + slope * x[row]);
      columns.add(new NumberColumn("x" + k, x));
    }
    long[] y = new long[rows];
    Arrays.setAll(y, row -> random.nextDouble() * (1 + Math.exp(-eta[row])) < 1 ? 1 : 0);
    columns.add(WholeColumn.of("y", ColumnType.INTEGER, y));
    return Table.of(columns);
  }
}
