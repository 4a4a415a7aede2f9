package org.smallarea.nodes.cases;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableJoiner;

/** Valid, quick calls of the Spatial and Temporal Estimator. */
final class SpaceTimeCases {
  private SpaceTimeCases() {}

  static List<Supplier<NodeCall>> forms(Node node, Simulation data) {
    return List.of(
        () -> {
          Table sample = data.estimates();
          return call(node, data, sample).input("neighbours", chain(sample.column("area")));
        },
        () -> {
          Table years =
              TableJoiner.join(
                  IntStream.range(2020, 2023).mapToObj(year -> in(year, data)).toList());
          return call(node, data, years).option("period", "year").option("temporal", "random-walk");
        });
  }

  private static NodeCall call(Node node, Simulation data, Table sample) {
    return NodeCall.of(node)
        .input("sample", sample)
        .input("population", data.areaFacts())
        .option("area", "area")
        .option("response", "estimate")
        .option("se", "se")
        .option("numeric", String.join(",", data.covariateNames()))
        .option("categorical", "group");
  }

  private static Table in(int year, Simulation data) {
    Table estimates = data.estimates();
    double[] years = new double[estimates.rows()];
    Arrays.fill(years, year);
    return estimates.with(new NumberColumn("year", years));
  }

  /** Links each area with the next. */
  private static Table chain(Column areas) {
    return Table.of(
        areas.take(IntStream.range(0, areas.size() - 1).toArray()),
        areas.take(IntStream.range(1, areas.size()).toArray()).renamed("neighbour"));
  }
}
