package org.smallarea.math.gp;

import org.smallarea.math.gp.profile.Selection;

/**
 * One item's answers: entry i says that row {@code rows[i]} of the sample's features gave {@code
 * successes[i]} yeses in {@code trials[i]} answers. A row may occur any number of times.
 */
public record Answers(int[] rows, double[] successes, double[] trials) {
  /** Refuses arrays of unequal length, and successes outside 0 to the trials. */
  public Answers {
    if (successes.length != rows.length || trials.length != rows.length) {
      throw new IllegalArgumentException("rows, successes and trials differ in length");
    }
    for (int i = 0; i < rows.length; i++) {
      if (!(successes[i] >= 0 && successes[i] <= trials[i] && Double.isFinite(trials[i]))) {
        throw new IllegalArgumentException(successes[i] + " successes in " + trials[i] + " trials");
      }
    }
  }

  /** One entry for each row of the features. */
  public static Answers byRow(double[] successes, double[] trials) {
    return new Answers(Selection.range(0, trials.length), successes, trials);
  }
}
