package org.smallarea.cli.demo;

import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.Collections;
import java.util.stream.IntStream;
import org.smallarea.nodes.benchmark.BenchmarkNode;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.evaluate.EvaluateNode;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** A statistics office's chain: direct estimates, a model, benchmarking and evaluation. */
public final class PublishingExample implements Example {
  @Override
  public String name() {
    return "publishing";
  }

  @Override
  public String title() {
    return "From a survey to a table for publication";
  }

  @Override
  public void run(Demo demo) {
    Table schools = demo.data("apistrat.csv", "cname");
    Table counties = demo.data("api_counties.csv", "cname");
    demo.say(
        "The school survey's county means are smoothed by a model on subsidised meals and English"
            + " learners, made to agree with the survey's figure for the state, and then checked.");

    Table direct =
        demo.run("direct", direct(schools, "cname").input("population", counties))
            .table("estimates");
    NodeCall fayHerriot =
        NodeCall.of(new FayHerriotNode())
            .input("sample", direct)
            .input("population", counties)
            .option("area", "cname")
            .option("response", "estimate")
            .option("se", "se")
            .option("numeric", "meals,ell")
            .option("smoothing", "pooled");
    Table model = demo.run("fay-herriot", fayHerriot).table("estimates");

    Table inState =
        schools.with(TextColumn.of("state", Collections.nCopies(schools.rows(), "California")));
    NodeCall benchmark =
        NodeCall.of(new BenchmarkNode())
            .input("estimates", model)
            .input("population", counties)
            .input("targets", direct(inState, "state").run().table("estimates"))
            .option("area", "cname")
            .option("count", "N");
    Table published = demo.run("benchmark", benchmark).table("estimates");
    demo.print(published, 5, "area", "n", "estimate", "se", "lower", "upper", "adjustment");

    demo.run(
        "evaluate",
        NodeCall.of(new EvaluateNode())
            .input("estimates", published)
            .input("reference", direct)
            .option("area", "area")
            .option("response", "estimate")
            .option("se", "se"));
    demo.run("evaluate-truth", againstTruth(published, counties));
    double directError = rmse(againstTruth(direct, counties));
    double[] n = published.numbers("n");
    double modelError =
        rmse(
            againstTruth(
                published.take(IntStream.range(0, n.length).filter(i -> n[i] > 0).toArray()),
                counties));
    demo.say(
        "In the sampled counties the root mean squared error is "
            + rounded(directError)
            + " for the direct estimates and "
            + rounded(modelError)
            + " for the published ones.");
  }

  private static NodeCall direct(Table schools, String area) {
    return NodeCall.of(new DirectNode())
        .input("sample", schools)
        .option("area", area)
        .option("response", "api00")
        .option("weight", "pw")
        .option("stratum", "stype")
        .option("fpc", "fpc");
  }

  private static NodeCall againstTruth(Table estimates, Table counties) {
    return NodeCall.of(new EvaluateNode())
        .input("estimates", estimates)
        .input("reference", counties)
        .option("area", "cname")
        .option("response", "true_mean_api00")
        .option("against", "truth");
  }

  private static double rmse(NodeCall evaluation) {
    Table summary = evaluation.run().table("summary");
    return summary.numbers("value")[summary.texts("name").indexOf("rmse")];
  }
}
