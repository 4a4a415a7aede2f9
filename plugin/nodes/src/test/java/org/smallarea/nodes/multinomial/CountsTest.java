package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** The input rules, in both nodes. */
class CountsTest {
  private static final Table SAMPLE = Tables.parse("area,a,b,c", "x,3,9,2", "y,1,7,4", "z,2,8,0");

  static Stream<Node> nodes() {
    return Stream.of(new MultinomialNode(), new OrderTestNode());
  }

  private static NodeCall call(Node node, Table sample) {
    return NodeCall.of(node)
        .input("sample", sample)
        .option("area", "area")
        .option("counts", "a,b,c")
        .option("draws", "100");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void refusesWhatAreNotCounts(Node node) {
    assertRefused(
        call(node, withCell(SAMPLE, "b", 1, 6.5)), "\"b\" in row 2", "6.5", "effective counts");
    assertRefused(call(node, withCell(SAMPLE, "b", 2, -1)), "\"b\" in row 3", "0 or more");
    assertRefused(
        call(node, withCell(SAMPLE, "a", 0, Double.POSITIVE_INFINITY)), "row 1", "finite");
    assertRefused(call(node, withCell(SAMPLE, "a", 0, 1e15)), "row 1", "limit is 10,000,000,000");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void refusesTablesWithNothingToLearn(Node node) {
    assertRefused(call(node, SAMPLE.take(new int[0])), "no rows");
    assertRefused(call(node, SAMPLE.take(new int[] {0, 1, 0})), "\"x\" appears again in row 3");
    assertRefused(
        call(node, Tables.parse("area,a,b,c", "x,0,0,0", "y,0,0,0")), "Every count is zero,");
    assertRefused(call(node, Tables.parse("area,a,b,c", "x,0,4,0", "y,0,2,0")), "except in \"b\"");
    assertRefused(
        call(node, Tables.parse("area,a,b,c", "x,0,0,0", "y,1,2,0")), "only one area, \"y\"");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void skipsOrRefusesAMissingCount(Node node) {
    NodeCall call = call(node, withCell(SAMPLE, "c", 2, Double.NaN));
    NodeResult result = call.run();
    assertWarns(result, "Skipped 1 row", "\"c\"");
    assertWarns(result, "replace the empty cells with 0");
    assertRefused(call.option("missing", "fail"), "\"c\" is missing in row 3");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void takesTwoToThirtyCategories(Node node) {
    assertRefused(call(node, SAMPLE).option("counts", "a"), "at least 2 columns");
    List<String> names = IntStream.range(0, 31).mapToObj(j -> "n" + j).toList();
    Table wide = SAMPLE;
    for (String name : names) {
      wide = wide.with(Tables.numbers(name, 1, 2, 3));
    }
    assertRefused(
        call(node, wide).option("counts", String.join(",", names)), "31 columns", "limit is 30");
  }
}
