package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.where;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.nodes.mixture.MixtureNode;
import org.smallarea.nodes.mixture.MixtureStudyNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** Means of groups that are known only in the sample, and how much the mixture gains on average. */
public final class MunicipalitiesExample implements Example {
  private static final List<String> GROUPS = List.of("D1", "D2", "D3");
  private static final String ALL = "all";

  @Override
  public String name() {
    return "municipalities";
  }

  @Override
  public String title() {
    return "Group means of Swedish municipalities, by a mixture";
  }

  @Override
  public String run(Demo demo) {
    Table sampled = demo.data("mu281_srs.csv", "id", "domain");
    Table complete = demo.data("mu281_complete.csv", "id", "domain");
    demo.say(
        "We estimate the mean log tax revenue (y) of municipalities with low (D1), middle (D2) and"
            + " high (D3) real estate values. Revenue and group are known only in a sample, but the"
            + " log number of employees (x) is known for all.");
    NodeResult fit = demo.run("mixture", call(new MixtureNode(), sampled).option("id", "id"));
    NodeCall study =
        call(new MixtureStudyNode(), complete)
            .option("sample-sizes", "14,28,56")
            .option("replicates", "1000");
    Table efficiency = demo.run("mixture-study", study).table("efficiency");

    Function<String, Table> row =
        area -> mean(fit.table(area.equals(ALL) ? "overall" : "estimates"), area);
    Table studied = where(where(efficiency, "sample_size", "28"), "estimator", "regression");
    Table comparison =
        Table.from(Stream.concat(GROUPS.stream(), Stream.of(ALL)).toList())
            .text("group", area -> area)
            .number("n", area -> row.apply(area).numbers("n")[0])
            .number(
                "truth",
                area -> trueMean(area.equals(ALL) ? complete : where(complete, "domain", area)))
            .number("direct", area -> row.apply(area).numbers("direct")[0])
            .number("mixture", area -> row.apply(area).numbers("estimate")[0])
            .number("mixture_se", area -> row.apply(area).numbers("se")[0])
            .number("efficiency", area -> mean(studied, area).numbers("efficiency")[0])
            .build();
    demo.write("comparison", comparison);
    demo.print(comparison);
    demo.say(
        "This sample is unusually short of large municipalities, and the mixture makes up only part"
            + " of that. Efficiency is the mixture's mean squared error over repeated samples of"
            + " 28, as a percentage of the direct estimate's. The middle group overlaps both"
            + " others, so it gains least.");
    return "For all municipalities together, the mixture has %s%% of the direct estimate's squared error."
        .formatted(Math.round(mean(studied, ALL).numbers("efficiency")[0]));
  }

  private static NodeCall call(Node node, Table population) {
    return NodeCall.of(node)
        .input("population", population)
        .option("area", "domain")
        .option("response", "y")
        .option("numeric", "x");
  }

  private static Table mean(Table results, String area) {
    return where(where(results, "area", area), "quantity", "mean");
  }

  private static double trueMean(Table units) {
    return Arrays.stream(units.numbers("y")).average().orElseThrow();
  }
}
