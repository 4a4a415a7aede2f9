package org.smallarea.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Assertions on what a node gives or refuses. */
public final class Checks {
  private Checks() {}

  /** Each value is within the relative tolerance, plus 1e-9; NaN matches only NaN. */
  public static void assertClose(double[] actual, double[] expected, double relative) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      if (Double.isNaN(expected[i])) {
        assertThat(actual[i]).as("row %d", i).isNaN();
      } else {
        assertThat(actual[i])
            .as("row %d", i)
            .isCloseTo(expected[i], within(relative * Math.abs(expected[i]) + 1e-9));
      }
    }
  }

  public static void assertRefused(NodeCall call, String... words) {
    assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  /** One warning has all the words. */
  public static void assertWarns(NodeResult result, String... words) {
    assertThat(result.warnings()).anySatisfy(warning -> assertThat(warning).contains(words));
  }

  /** The table with one cell of a numeric column changed. */
  public static Table withCell(Table table, String column, int row, double value) {
    double[] values = table.numbers(column).clone();
    values[row] = value;
    return table.with(new NumberColumn(column, values));
  }
}
