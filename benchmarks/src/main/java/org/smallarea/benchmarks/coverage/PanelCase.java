package org.smallarea.benchmarks.coverage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/**
 * One response of one real population, with repeated samples from it.
 *
 * @param cells the population as the nodes get it
 * @param units the population with its responses, which gives the truth
 */
record PanelCase(
    String name,
    String family,
    String numeric,
    String categorical,
    Table cells,
    Table units,
    Path folder) {

  /** Has R write the panel {@code simple} or {@code clustered}. */
  static List<PanelCase> all(Bench bench, String panel) {
    Peer.r("panels.R", panel, bench.file(""));
    return CsvFiles.records(bench.file("cases.csv")).stream()
        .map(
            row -> {
              Path folder = bench.file(row.get("case"));
              return new PanelCase(
                  row.get("case"),
                  row.get("family"),
                  row.get("numeric"),
                  row.get("categorical"),
                  CsvFiles.table(folder.resolve("population.csv")),
                  CsvFiles.table(folder.resolve("units.csv")),
                  folder);
            })
        .toList();
  }

  /** Numbered from 1. */
  Table sample(String design, int number) {
    return CsvFiles.table(folder.resolve(design + number + ".csv"));
  }

  boolean isYesNo() {
    return family.equals("binomial");
  }

  /** The actual mean, or rate, of each group of units. */
  Map<String, Double> truth(IntFunction<String> groupOfUnit) {
    double[] y = units.numbers("y");
    double[] exposure = new double[y.length];
    Arrays.fill(exposure, 1);
    if (units.schema().has("exposure")) {
      exposure = units.numbers("exposure");
    }
    Map<String, Double> totals = new HashMap<>();
    Map<String, Double> sizes = new HashMap<>();
    for (int unit = 0; unit < y.length; unit++) {
      totals.merge(groupOfUnit.apply(unit), y[unit], Double::sum);
      sizes.merge(groupOfUnit.apply(unit), exposure[unit], Double::sum);
    }
    totals.replaceAll((group, total) -> total / sizes.getOrDefault(group, Double.NaN));
    return totals;
  }

  /** A unit-level node with the population and all covariates, and its default method. */
  NodeCall model(String node, Table sample) {
    NodeCall call =
        call(node, sample, "y")
            .input("population", cells)
            .option("count", "count")
            .option("numeric", numeric)
            .option("categorical", categorical);
    if (!node.equals("hglm")) {
      return call;
    }
    return call.option("family", family)
        .option("exposure", sample.schema().has("exposure") ? "exposure" : "");
  }

  /** With as much of the design as the sample gives. */
  NodeCall direct(Table sample, String design) {
    NodeCall call = call("direct", sample, "y").option("weight", "weight");
    for (String column : List.of("fpc", "psu")) {
      call = call.option(column, sample.schema().has(column) ? column : "");
    }
    return call.option("stratum", design.equals("stratified") ? "stratum" : "");
  }

  NodeCall fayHerriot(Table directEstimates) {
    return call("fay-herriot", directEstimates, "estimate")
        .input("population", cells)
        .option("se", "se")
        .option("count", "count")
        .option("numeric", numeric);
  }

  private static NodeCall call(String node, Table sample, String response) {
    return NodeCall.of(Catalog.find(node).orElseThrow())
        .input("sample", sample)
        .option("area", "area")
        .option("response", response);
  }
}
