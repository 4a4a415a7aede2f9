package org.smallarea.nodes.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** A column of categories, and the order that the user gives them. */
class LongFormTest {
  private static final String NODES = "org.smallarea.nodes.multinomial.CountsTest#nodes";
  private static final String ORDER = "low,mid,high";
  private static final Table WIDE =
      Tables.parse("area,low,mid,high", "x,3,9,2", "y,1,7,4", "z,2,8,0");

  /** A cell of zero is absent, and another comes in two rows. */
  private static final Table CELLS =
      Tables.parse(
          "area,level,n",
          "x,mid,4",
          "y,high,4",
          "x,low,3",
          "x,high,2",
          "y,low,1",
          "y,mid,7",
          "z,mid,8",
          "z,low,2",
          "x,mid,5");

  private static NodeCall call(Node node, Table sample) {
    return NodeCall.of(node).input("sample", sample).option("area", "area").option("draws", "100");
  }

  private static NodeCall cells(Node node, Table sample) {
    return call(node, sample).option("category", "level").option("count", "n");
  }

  private static NodeCall peaked(NodeCall call, String option) {
    return call.node() instanceof MultinomialNode
        ? call.option("order", "unimodal").option(option, "mid")
        : call;
  }

  @ParameterizedTest
  @MethodSource(NODES)
  void everyFormGivesTheSameResult(Node node) {
    Table expected = first(peaked(call(node, WIDE).option("counts", ORDER), "mode"));
    Table pivoted =
        Table.of(WIDE.column("area"), WIDE.column("high"), WIDE.column("low"), WIDE.column("mid"));
    Table respondents =
        CELLS.take(
            IntStream.range(0, CELLS.rows())
                .flatMap(row -> IntStream.generate(() -> row).limit((long) CELLS.numbers("n")[row]))
                .toArray());
    for (NodeCall other :
        new NodeCall[] {
          peaked(call(node, pivoted).option("counts", ORDER), "mode"),
          peaked(cells(node, CELLS), "mode-category"),
          peaked(call(node, respondents).option("category", "level"), "mode-category")
        }) {
      Table found = first(other.option("category-order", ORDER));
      for (Column column : expected.columns()) {
        assertThat(found.texts(column.name())).isEqualTo(expected.texts(column.name()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(NODES)
  void neverOrdersWordsByTheAlphabet(Node node) {
    NodeCall ordered = peaked(cells(node, CELLS), "mode-category");
    assertRefused(ordered, "do not give it", "category-order");
    assertRefused(ordered.option("category-order", "low,mid"), "lacks \"high\"");
  }

  @Test
  void ordersNumbersByValue() {
    Table coded = CELLS.with(Tables.texts("level", "9", "10", "2", "10", "2", "9", "9", "2", "9"));
    assertThat(first(cells(new OrderTestNode(), coded)).texts("model"))
        .containsExactly("unrestricted", "2", "9", "10");
  }

  @Test
  void checksThePeakAndTheCounts() {
    NodeCall free = cells(new MultinomialNode(), CELLS);
    NodeCall ordered = free.option("order", "unimodal").option("category-order", ORDER);
    assertRefused(ordered, "mode-category");
    assertRefused(ordered.option("mode-category", "top"), "\"top\"", "\"mid\"");
    assertRefused(free.input("sample", withCell(CELLS, "n", 1, 0.5)), "row 2", "whole number");
    Table summed = withCell(withCell(CELLS, "n", 0, 6e9), "n", 8, 6e9);
    assertRefused(free.input("sample", summed), "row 9", "limit");
    Table once = CELLS.take(IntStream.range(0, 8).toArray());
    assertWarns(call(free.node(), once).option("category", "level").run(), "(count)");
  }

  private static Table first(NodeCall call) {
    return call.run().table(call.node().spec().outputs().get(0).name());
  }
}
