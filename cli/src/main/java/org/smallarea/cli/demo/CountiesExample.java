package org.smallarea.cli.demo;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** County means from a small survey, directly and by a model, beside the known truths. */
public final class CountiesExample implements Example {
  @Override
  public String name() {
    return "counties";
  }

  @Override
  public String title() {
    return "County estimates from a survey of schools";
  }

  @Override
  public void run(Demo demo) {
    Table schools = demo.data("apistrat.csv", "cname");
    Table counties = demo.data("api_counties.csv", "cname");
    demo.say(
        ("We estimate the mean Academic Performance Index of 2000 in each of %d California counties"
             + " from a sample of %d schools. The model also uses three county means that are known"
             + " beforehand: the previous year's index, subsidised meals and English learners."
             + " Every school was in fact measured, so each estimate's error is known.")
            .formatted(counties.rows(), schools.rows()));

    NodeCall byDesign =
        call(new DirectNode(), schools, counties)
            .option("weight", "pw")
            .option("stratum", "stype")
            .option("fpc", "fpc");
    NodeCall byModel =
        call(new HglmNode(), schools, counties)
            .option("family", "gaussian")
            .option("numeric", "api99,meals,ell")
            .option("count", "N")
            .option("target", "finite-population");
    Table direct = demo.run("direct", byDesign).table("estimates");
    Table model = demo.run("hglm", byModel).table("estimates");

    // Both tables are in the population's order.
    double[] truth = counties.numbers("true_mean_api00");
    Table errors = errors(direct, model, truth);
    demo.write("errors", errors);
    demo.print(errors);

    double[] n = model.numbers("n");
    List<Score> scores =
        List.of(
            Score.of("direct, sampled counties", direct, truth, county -> n[county] > 0),
            Score.of("model, sampled counties", model, truth, county -> n[county] > 0),
            Score.of("model, counties with no sample", model, truth, county -> n[county] == 0),
            Score.of("model, all counties", model, truth, county -> true));
    Table accuracy =
        Table.from(scores)
            .text("estimates", Score::name)
            .whole("counties", Score::counties)
            .number("rmse", Score::rmse)
            .whole("intervals", Score::intervals)
            .whole("covering", Score::covering)
            .build();
    demo.write("accuracy", accuracy);
    demo.say("The root mean squared error, and how many of the 95% intervals cover the truth:");
    demo.print(accuracy);
  }

  private static NodeCall call(Node node, Table schools, Table counties) {
    return NodeCall.of(node)
        .input("sample", schools)
        .input("population", counties)
        .option("area", "cname")
        .option("response", "api00");
  }

  private static Table errors(Table direct, Table model, double[] truth) {
    double[] byDesign = direct.numbers("estimate");
    double[] byModel = model.numbers("estimate");
    return Table.from(IntStream.range(0, truth.length).boxed().toList())
        .column(model.column("area").renamed("county"))
        .column(model.column("n"))
        .number("truth", county -> truth[county])
        .number("direct", county -> byDesign[county])
        .number("direct_error", county -> byDesign[county] - truth[county])
        .number("model", county -> byModel[county])
        .number("model_error", county -> byModel[county] - truth[county])
        .column(model.column("se").renamed("model_se"))
        .build();
  }

  /** One estimator's record in some of the counties. */
  private record Score(String name, int counties, double rmse, long intervals, long covering) {
    static Score of(String name, Table estimates, double[] truth, IntPredicate included) {
      double[] estimate = estimates.numbers("estimate");
      double[] lower = estimates.numbers("lower");
      double[] upper = estimates.numbers("upper");
      int[] counties = IntStream.range(0, truth.length).filter(included).toArray();
      double squares =
          IntStream.of(counties).mapToDouble(i -> Math.pow(estimate[i] - truth[i], 2)).sum();
      return new Score(
          name,
          counties.length,
          Math.sqrt(squares / counties.length),
          IntStream.of(counties).filter(i -> !Double.isNaN(lower[i])).count(),
          IntStream.of(counties).filter(i -> lower[i] <= truth[i] && truth[i] <= upper[i]).count());
    }
  }
}
