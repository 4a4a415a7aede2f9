package org.smallarea.benchmarks.gp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.benchmarks.harness.WholeCommand;
import org.smallarea.nodes.gp.GpBinomialNode;
import org.smallarea.nodes.gp.GpIrtNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/**
 * Both Gaussian-process nodes against the programs that they replace. The peers' models are not
 * quite ours, so their answers are held only to be close.
 */
public final class GpSuite implements Suite {
  private record Survey(int year, String item, String numeric, String categorical) {}

  private static final List<Survey> SURVEYS =
      List.of(
          new Survey(2010, "abortion", "evangelical,income,union,urban", "race,sex,educ,region"),
          new Survey(2018, "abortion_coverage", "repvote", "eth,sex,age,educ,region"));

  @Override
  public String name() {
    return "gp";
  }

  @Override
  public String description() {
    return "the Gaussian-process nodes against scikit-learn, glmer and JAGS";
  }

  @Override
  public void run(Bench bench) {
    againstClassifier(bench);
    SURVEYS.forEach(survey -> againstGlmer(bench, survey));
    bayesOnSchools(bench);
    againstJags(bench);
  }

  private static void againstClassifier(Bench bench) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> rows =
        Stream.generate(() -> random.doubles(5, -2, 2).toArray()).limit(1000).toList();
    Table sample =
        Table.from(rows)
            .number("x1", x -> x[0])
            .number("x2", x -> x[1])
            .number("x3", x -> x[2])
            .number("x4", x -> x[3])
            .number("x5", x -> x[4])
            .number(
                "y",
                x ->
                    Nation.answer(
                        1.5 * Math.sin(1.5 * x[0]) + 0.6 * x[1] * x[2] + 0.4 * x[3], random))
            .build();
    NodeCall call =
        NodeCall.of(new GpBinomialNode())
            .input("sample", sample)
            .option("response", "y")
            .option("numeric", "x1,x2,x3,x4,x5")
            .option("kernel", "squared-exponential");
    Timing<NodeResult> ours = Timing.of(call::run);
    Stream<Object> lengths =
        Arrays.stream(ours.result().table("parameters").numbers("estimate"))
            .skip(1)
            .mapToObj(v -> v);
    Peer peer =
        Peer.python(
            "gp_classifier.py",
            Stream.concat(Stream.of(bench.csv("classifier.csv", sample)), lengths).toArray());
    bench.agree(
        "log marginal likelihood at our length scales",
        new double[] {ScaleSuite.fitValue(ours.result(), "log_likelihood")},
        peer.values("at_our_lengths"),
        1e-6);
    correlated(
        bench,
        "probabilities",
        ours.result().table("cells").numbers("probability"),
        peer.values("probability"),
        0.99);
    bench.speedUp(
        "1,000 rows with 5 length scales, speed against scikit-learn",
        ours,
        peer.value("seconds"),
        5);
  }

  private static void againstGlmer(Bench bench, Survey survey) {
    Path folder = Bench.root().resolve("../shared/reference/gp").normalize();
    Path sample = folder.resolve("cces" + survey.year() + "_sample.csv");
    Path cells = folder.resolve("cces" + survey.year() + "_poststrat.csv");
    String what = "the " + survey.year() + " survey";
    if (!Files.exists(sample)) {
      bench.figure(what, "skipped, since " + sample + " is absent");
      return;
    }
    Map<String, String> options =
        Map.of(
            "area", "state",
            "response", survey.item(),
            "numeric", survey.numeric(),
            "categorical", survey.categorical(),
            "count", "n_holdout");
    NodeCall call =
        NodeCall.of(new GpBinomialNode())
            .input("sample", CsvFiles.table(sample))
            .input("population", CsvFiles.table(cells));
    List<String> flags =
        new ArrayList<>(List.of("--sample", sample.toString(), "--population", cells.toString()));
    for (Map.Entry<String, String> option : options.entrySet()) {
      call = call.option(option.getKey(), option.getValue());
      flags.addAll(List.of("--" + option.getKey(), option.getValue()));
    }
    Timing<NodeResult> empirical = Timing.of(call::run);
    Timing<NodeResult> bayes = Timing.of(call.option("method", "bayes")::run);
    Peer glmer =
        Peer.r("gp_mrp.R", sample, cells, survey.item(), survey.numeric(), survey.categorical());
    Peer script =
        Peer.r(
            "gp_mrp.R",
            sample,
            cells,
            survey.item(),
            survey.numeric(),
            survey.categorical(),
            "once");

    correlated(
        bench,
        "state estimates",
        empirical.result().table("estimates").numbers("estimate"),
        glmer.values("estimate"),
        0.9);
    WholeCommand.compare(
        bench,
        "gp-binomial",
        flags,
        what + ", the whole command against R with glmer (nAGQ = 0) and predict",
        script,
        1);
    bench.figure(
        what + ", the fit and predictions alone, with errors; glmer gives none",
        String.format(
            Locale.ROOT, "%.3g s against %.3g s", empirical.seconds(), glmer.value("seconds")));
    bench.growth(what + ", time of bayes over empirical Bayes", empirical, bayes, 3);
  }

  private static void bayesOnSchools(Bench bench) {
    Path folder = Bench.root().resolve("test-support/reference/intervals");
    NodeCall call =
        NodeCall.of(new GpBinomialNode())
            .input("sample", CsvFiles.table(folder.resolve("schools_sample.csv")))
            .input("population", CsvFiles.table(folder.resolve("schools_population.csv")))
            .option("area", "area")
            .option("response", "target")
            .option("count", "count")
            .option("numeric", "meals")
            .option("categorical", "stratum");
    bench.growth(
        "200 schools, time of bayes over empirical Bayes",
        Timing.of(call::run),
        Timing.of(call.option("method", "bayes")::run),
        3);
  }

  private static void againstJags(Bench bench) {
    Path file = Bench.root().resolve("test-support/reference/gp/recovery_irt_train.csv");
    NodeCall call =
        NodeCall.of(new GpIrtNode())
            .input("sample", CsvFiles.table(file))
            .option("item", "item")
            .option("response", "successes")
            .option("trials", "trials")
            .option("numeric", "x1,x2,x3")
            .option("categorical", "group");
    Timing<NodeResult> ours = Timing.of(call::run);
    Peer jags = Peer.r("gp_irt.R", file);
    correlated(
        bench, "traits", ours.result().table("cells").numbers("trait"), jags.values("trait"), 0.95);
    bench.speedUp(
        "IRT of 300 profiles and 8 items, speed against JAGS", ours, jags.value("seconds"), 5);
  }

  private static void correlated(
      Bench bench, String what, double[] ours, double[] peers, double least) {
    double correlation = new PearsonsCorrelation().correlation(ours, peers);
    bench.check(
        what,
        correlation >= least,
        String.format(Locale.ROOT, "correlation %.4f, at least %.2f", correlation, least));
  }
}
