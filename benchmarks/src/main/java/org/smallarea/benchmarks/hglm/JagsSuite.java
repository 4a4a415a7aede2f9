package org.smallarea.benchmarks.hglm;

import java.nio.file.Path;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/**
 * The method bayes on 200 schools, against JAGS with the same model and priors. JAGS's time is that
 * for 1,000 effective draws of every area's mean.
 */
public final class JagsSuite implements Suite {
  @Override
  public String name() {
    return "hglm-jags";
  }

  @Override
  public String description() {
    return "the method bayes on the school sample, against JAGS";
  }

  @Override
  public void run(Bench bench) {
    compare(bench, "score", "gaussian", 0.06, 0.04);
    // With so few noes, the Laplace likelihood understates the area variance.
    compare(bench, "target", "binomial", 0.25, 0.25);
  }

  private static void compare(
      Bench bench, String response, String family, double ofEstimates, double ofErrors) {
    Path folder = Bench.root().resolve("test-support/reference/intervals");
    Path sample = folder.resolve("schools_sample.csv");
    Path population = folder.resolve("schools_population.csv");
    NodeCall call =
        NodeCall.of(new HglmNode())
            .input("sample", CsvFiles.table(sample))
            .input("population", CsvFiles.table(population))
            .option("area", "area")
            .option("response", response)
            .option("family", family)
            .option("numeric", "meals")
            .option("categorical", "stratum")
            .option("count", "count")
            .option("target", "model-mean")
            .option("method", "bayes");
    Timing<NodeResult> ours = Timing.of(call::run);
    Peer jags = Peer.r("hglm_jags.R", sample, population, response);
    Table estimates = ours.result().table("estimates");
    double[] sd = jags.values("sd");
    bench.agree(
        family + ", estimates against JAGS, in its standard deviations",
        MathArrays.ebeDivide(estimates.numbers("estimate"), sd),
        MathArrays.ebeDivide(jags.values("mean"), sd),
        ofEstimates);
    bench.agree(
        family + ", errors against JAGS, relatively",
        MathArrays.ebeDivide(estimates.numbers("se"), sd),
        MathArrays.ebeDivide(sd, sd),
        ofErrors);
    bench.speedUp(family + ", speed against JAGS", ours, jags.value("seconds"), 100);
  }
}
