package org.smallarea.nodes.diagnostics;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.input.SamplerColumns;
import org.smallarea.nodes.table.Table;

/** Finds the draws that a sampler made while it was still tuning itself. */
final class WarmUp {
  /** While Stan adapts, its step size changes at nearly every draw. */
  private static final double LEAST_SHARE_CHANGING = 0.8;

  private static final int LEAST_STEADY_DRAWS = 4;

  private final Optional<double[]> flags;
  private final Optional<double[]> stepSizes;

  WarmUp(Table table) {
    List<String> numeric =
        table.columns().stream().filter(c -> c.type().isNumeric()).map(c -> c.name()).toList();
    flags = SamplerColumns.named(numeric, "warmup").map(table::numbers);
    stepSizes = numeric.stream().filter("stepsize__"::equals).findFirst().map(table::numbers);
  }

  /** How many of a chain's first rows are warm-up. */
  int lengthIn(int[] rows) {
    return flags
        .map(values -> flagged(values, rows))
        .or(() -> stepSizes.map(values -> adapting(values, rows)))
        .orElse(0);
  }

  private static int flagged(double[] flags, int[] rows) {
    int length = 0;
    while (length < rows.length && flags[rows[length]] == 1) {
      length++;
    }
    return length;
  }

  private static int adapting(double[] stepSizes, int[] rows) {
    int length = 0;
    int changes = 0;
    for (int k = 1; k < rows.length; k++) {
      if (stepSizes[rows[k]] != stepSizes[rows[k - 1]]) {
        length = k;
        changes++;
      }
    }
    return changes >= LEAST_SHARE_CHANGING * length && rows.length - length >= LEAST_STEADY_DRAWS
        ? length
        : 0;
  }
}
