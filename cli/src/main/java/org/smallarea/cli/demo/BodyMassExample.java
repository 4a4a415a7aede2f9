package org.smallarea.cli.demo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.nodes.diagnostics.EssNode;
import org.smallarea.nodes.diagnostics.GewekeNode;
import org.smallarea.nodes.diagnostics.RhatNode;
import org.smallarea.nodes.multinomial.MultinomialNode;
import org.smallarea.nodes.multinomial.OrderTestNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/**
 * Ordered categories: the order test, the estimates with and without the order, and diagnostics.
 */
public final class BodyMassExample implements Example {
  private static final List<String> LEVELS = List.of("n1", "n2", "n3", "n4", "n5");

  @Override
  public String name() {
    return "body-mass";
  }

  @Override
  public String title() {
    return "Levels of body mass by county (mostly simulated data)";
  }

  @Override
  public String run(Demo demo) {
    Table sample = demo.data("bmi_simulated35.csv", "area");
    demo.say(
        "We estimate the share of women at each of five levels of body mass, from n1 (underweight)"
            + " through n3 (overweight) to n5 (severely obese). Counties A01 to A05 are survey"
            + " data, printed by Chen and Nandram. The other 30 rows, S06 to S35, are SIMULATED,"
            + " with no order imposed, so nothing here is a finding about real counties.");

    NodeCall test = call(new OrderTestNode(), sample).option("draws", "1000");
    Table models = demo.run("order-test", test).table("models");
    demo.print(models, "model", "log_bayes_factor", "probability");

    NodeCall estimator = call(new MultinomialNode(), sample).option("draws", "1000");
    Table free = demo.run("no-order", estimator).table("estimates");
    NodeResult ordered =
        demo.run("unimodal", estimator.option("order", "unimodal").option("mode", "n3"));
    Table comparison = comparison(sample, free, ordered.table("estimates"));
    demo.write("comparison", comparison);
    demo.print(comparison, LEVELS.size());

    for (Node diagnostic : List.of(new EssNode(), new RhatNode(), new GewekeNode())) {
      demo.run(
          diagnostic.spec().id(), NodeCall.of(diagnostic).input("draws", ordered.table("draws")));
    }
    return "If the shares rise to one peak, it is at the third level with a probability of %s%%."
        .formatted(Math.round(100 * Demo.where(models, "model", "n3").numbers("probability")[0]));
  }

  private static NodeCall call(Node node, Table sample) {
    return NodeCall.of(node)
        .input("sample", sample)
        .option("area", "area")
        .option("counts", String.join(",", LEVELS));
  }

  /** Both tables of estimates have each area's levels together, in the sample's order. */
  private static Table comparison(Table sample, Table free, Table ordered) {
    int levels = LEVELS.size();
    int[] rows = IntStream.range(0, free.rows()).toArray();
    Table source = sample.take(Arrays.stream(rows).map(row -> row / levels).toArray());
    double[] n = free.numbers("n");
    return Table.from(Arrays.stream(rows).boxed().toList())
        .column(free.column("area"))
        .column(source.column("origin"))
        .column(free.column("quantity").renamed("level"))
        .number("own_sample", row -> source.numbers(LEVELS.get(row % levels))[row] / n[row])
        .column(free.column("estimate").renamed("no_order"))
        .column(free.column("se").renamed("no_order_se"))
        .column(ordered.column("estimate").renamed("unimodal"))
        .column(ordered.column("se").renamed("unimodal_se"))
        .build();
  }
}
