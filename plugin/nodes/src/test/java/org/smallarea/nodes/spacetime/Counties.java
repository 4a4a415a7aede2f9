package org.smallarea.nodes.spacetime;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** The simulated values for California's counties, and calls of the node on them. */
final class Counties {
  static final Table SPACE = table("space");
  static final Table PANEL = table("panel");
  static final Table CALIFORNIA = table("california_neighbours");

  /** Components of 26, 28 and 2 counties, and two islands. */
  static final Table SPLIT = table("split_neighbours");

  private Counties() {}

  private static Table table(String name) {
    return Tables.of(Reference.shipped("space-time/" + name + ".csv"));
  }

  static NodeCall call(Table sample, String response) {
    NodeCall call =
        NodeCall.of(new SpaceTimeNode())
            .input("sample", sample)
            .option("area", "area")
            .option("response", response)
            .option("variance", "variance");
    return sample.schema().has("year")
        ? call.option("period", "year").option("numeric", "x1")
        : call.option("numeric", "x1,x2");
  }

  static Table where(Table table, IntPredicate keep) {
    return table.take(IntStream.range(0, table.rows()).filter(keep).toArray());
  }

  static Table columns(Table table, String... names) {
    return Table.of(Arrays.stream(names).map(table::column).toList());
  }
}
