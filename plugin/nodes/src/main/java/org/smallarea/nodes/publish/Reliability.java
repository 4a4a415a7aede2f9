package org.smallarea.nodes.publish;

import java.util.Locale;

/**
 * A rule's decision on one estimate.
 *
 * @param reason a sentence that gives away no number of the row's own; empty if it is ok
 */
record Reliability(Flag flag, String reason) {
  static final Reliability OK = new Reliability(Flag.OK, "");

  /** How an estimate may be shown. */
  enum Flag {
    OK,
    CAUTION,
    SUPPRESSED;

    String cell() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** So that 0.02 / 0.1 reaches 0.2, although its double falls just short. */
  private static final double SLACK = 1e-12;

  static Reliability caution(String reason) {
    return new Reliability(Flag.CAUTION, reason);
  }

  static Reliability suppressed(String reason) {
    return new Reliability(Flag.SUPPRESSED, reason);
  }

  static boolean reaches(double value, double limit) {
    return value >= limit * (1 - SLACK);
  }

  static boolean passes(double value, double limit) {
    return value > limit * (1 + SLACK);
  }
}
