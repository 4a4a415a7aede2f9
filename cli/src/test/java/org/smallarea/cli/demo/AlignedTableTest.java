package org.smallarea.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

class AlignedTableTest {
  @Test
  void roundsEachColumnForItsSize() {
    Table table =
        Table.of(
            TextColumn.of("area", List.of("Kern", "Los Angeles", "Inyo")),
            new NumberColumn("n", new double[] {9, 41, 0}),
            new NumberColumn("mean", new double[] {678.26, 633.51, Double.NaN}),
            new NumberColumn("error", new double[] {0.01234, -0.5, -1e-9}));
    assertThat(AlignedTable.lines(table))
        .containsExactly(
            "area          n   mean    error",
            "-----------  --  -----  -------",
            "Kern          9  678.3   0.0123",
            "Los Angeles  41  633.5  -0.5000",
            "Inyo          0      -   0.0000");
  }
}
