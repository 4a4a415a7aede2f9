package org.smallarea.nodes.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.smallarea.nodes.output.Aggregation;

/**
 * What tables without the columns {@code exact} and {@code aggregation} imply: those of release
 * 0.1.0, and users' own.
 */
final class OlderTables {
  /** As release 0.1.0 worded it. Today's note may differ. */
  private static final String FULL_COUNT_NOTE =
      "Every unit was sampled, so the estimate has no sampling error.";

  private static final Set<String> SUMS = Set.of("total", "size", "share");
  private static final Set<String> INEQUALITY_MEASURES = Set.of("gini", "quintile-share");

  private OlderTables() {}

  static boolean isExact(double se, String note) {
    return Double.isNaN(se) && note.contains(FULL_COUNT_NOTE);
  }

  /** A category or an item that is merely named "size" has proportions, and others beside it. */
  static Aggregation aggregation(String quantity, List<String> quantities, double[] estimates) {
    if (INEQUALITY_MEASURES.contains(quantity)) {
      return Aggregation.NONE;
    }
    boolean besideUsersNames =
        quantities.stream().anyMatch(name -> !name.equals("mean") && !SUMS.contains(name));
    boolean proportions = Arrays.stream(estimates).noneMatch(value -> value < 0 || value > 1);
    return SUMS.contains(quantity) && !(besideUsersNames && proportions)
        ? Aggregation.SUM
        : Aggregation.MEAN;
  }
}
