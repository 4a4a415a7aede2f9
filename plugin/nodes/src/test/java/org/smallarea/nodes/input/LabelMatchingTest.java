package org.smallarea.nodes.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** How areas are told apart and matched, seen through the simplest node that has two tables. */
class LabelMatchingTest {
  private static NodeResult run(Column sampled, Column known) {
    Table sample =
        Table.of(
            sampled,
            new NumberColumn("y", IntStream.range(0, sampled.size()).asDoubleStream().toArray()));
    return NodeCall.of(new DirectNode())
        .input("sample", sample)
        .input("population", Table.of(known))
        .option("area", "a")
        .option("response", "y")
        .run();
  }

  @Test
  void keepsThePopulationsTypeOrderAndSpelling() {
    Table codes =
        run(Tables.numbers("a", 7, 7, 12), Tables.texts("a", "012", "003", " 007"))
            .table("estimates");
    assertThat(codes.texts("area")).containsExactly("012", "003", " 007");
    assertThat(codes.numbers("n")).containsExactly(1, 0, 2);
    Table names =
        run(Tables.texts("a", "KERN", "kern ", "Zu\u0308rich"), Tables.texts("a", "Zürich", "Kern"))
            .table("estimates");
    assertThat(names.numbers("n")).containsExactly(1, 2);
  }

  @Test
  void longCodesAreNotRounded() {
    long big = 9_007_199_254_740_992L;
    Table estimates =
        run(
                Tables.texts("a", "9007199254740993", "9007199254740993"),
                WholeColumn.of("a", ColumnType.LONG, new long[] {big, big + 1}))
            .table("estimates");
    assertThat(estimates.column("area").type()).isEqualTo(ColumnType.LONG);
    assertThat(estimates.numbers("n")).containsExactly(0, 2);
  }

  @Test
  void exactSpellingsWinOverLooseOnes() {
    NodeResult result =
        run(Tables.texts("a", "1.10", "1.1", "1.10"), Tables.texts("a", "1.1", "1.10"));
    assertThat(result.table("estimates").numbers("n")).containsExactly(1, 2);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("\"1.1\" and \"1.10\" are treated as different"));
  }

  @Test
  void anAmbiguousMatchShowsBothSides() {
    assertThatThrownBy(() -> run(Tables.numbers("a", 7, 7), Tables.texts("a", "07", "007")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"7\"", "\"07\" and \"007\"");
    assertThatThrownBy(() -> run(Tables.texts("a", "1.1", "1.10"), Tables.numbers("a", 1.1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"1.1\" and \"1.10\"");
  }

  @Test
  void levelsSortByValueAndThenAsWords() {
    assertThat(Stream.of("b", "10", "A", "9", "-1", "C").sorted(Labels.sortedOrder()))
        .containsExactly("-1", "9", "10", "A", "b", "C");
  }
}
