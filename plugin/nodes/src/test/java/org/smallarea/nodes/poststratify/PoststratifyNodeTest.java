package org.smallarea.nodes.poststratify;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

class PoststratifyNodeTest {
  private static final Table CELLS =
      Tables.parse("state,N,p", "b,1,0.2", "a,2,0.5", "b,3,0.6", "c,0,0.9");

  private static NodeCall call(Table population) {
    return NodeCall.of(new PoststratifyNode())
        .input("population", population)
        .option("area", "state")
        .option("prediction", "p")
        .option("count", "N");
  }

  @Test
  void weightsCellsByTheirCountsAndGivesNoErrorsWithoutDraws() {
    NodeResult result = call(CELLS).run();

    Table table = result.table("estimates");
    assertThat(table.texts("area")).containsExactly("b", "a", "c");
    assertClose(table.numbers("estimate"), new double[] {0.5, 0.5, NaN}, 1e-12);
    for (String column : List.of("n", "se", "lower", "upper", "cv")) {
      assertThat(table.texts(column)).containsOnly("");
    }
    assertThat(result.warnings()).singleElement().asString().contains("count is zero", "\"c\"");
    assertClose(
        call(CELLS).option("count", "").run().table("estimates").numbers("estimate"),
        new double[] {0.4, 0.5, 0.9},
        1e-12);
  }

  @Test
  void drawsGiveErrorsAndQuantileIntervals() {
    // Draw d predicts d and 2d for cells of 2 and 1 units, so the area's mean is 4d/3.
    Table stacked =
        Table.from(IntStream.range(0, 202).boxed().toList())
            .text("state", row -> "a")
            .whole("draw", row -> row / 2)
            .number("N", row -> 2 - row % 2)
            .number("p", row -> Math.floor(row / 2.0) * (1 + row % 2))
            .build();

    NodeResult result =
        call(Tables.shuffled(stacked, 1)).option("draw", "draw").option("confidence", "0.9").run();

    assertClose(
        Stream.of("estimate", "se", "lower", "upper")
            .mapToDouble(column -> 0.75 * lookUp(result.table("estimates"), "a", column))
            .toArray(),
        new double[] {50, Math.sqrt(101 * 102 / 12.0), 5, 95},
        1e-12);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void warnsOfDrawsThatCannotGiveHonestErrors() {
    Table draws =
        Tables.parse(
            "state,N,p,draw", "a,1,2,1", "a,1,3,1", "a,1,4,2", "b,1,5,1", "c,1,6,1", "c,1,6,2");

    NodeResult result = call(draws).option("draw", "draw").run();

    assertWarns(result, "counts differ", "\"a\"");
    assertWarns(result, "one draw", "\"b\"");
    assertWarns(result, "come out as zero", "\"c\"");
    assertWarns(result, "only 2 draws", "40");
  }

  @Test
  void anAreaWithSkippedRowsStaysWithANote() {
    NodeCall call = call(withCell(withCell(CELLS, "p", 0, NaN), "p", 1, NaN));

    assertClose(
        call.run().table("estimates").numbers("estimate"), new double[] {0.6, NaN, NaN}, 1e-12);
    assertWarns(call.run(), "skipped population rows", "\"b\" and \"a\"");
    assertRefused(call.option("missing", "fail"), "\"p\"", "row 1");
  }

  @Test
  void checksPredictionsAndCounts() {
    assertWarns(call(CELLS.with(Tables.numbers("p", 0, 1, 1, 0))).run(), "predicted classes");
    assertRefused(call(withCell(CELLS, "N", 1, -2)), "\"N\"", "row 2");
    assertRefused(call(withCell(CELLS, "p", 2, Double.POSITIVE_INFINITY)), "\"p\"", "row 3");
  }
}
