package org.smallarea.math.direct.interval;

/**
 * Korn and Graubard's (1998) interval for a proportion from a complex survey: Clopper and
 * Pearson's, at an effective size that is lowered for few degrees of freedom.
 */
public final class KornGraubard {
  private KornGraubard() {}

  /** None without a degree of freedom, or for p outside 0 to 1. */
  public static Ends ends(double p, double se, int rows, int freedom, ConfidenceLevel level) {
    if (freedom < 1 || !(p >= 0 && p <= 1)) {
      return Ends.NONE;
    }
    double shrinkage = Math.pow(level.t(rows - 1) / level.t(freedom), 2);
    double size = p == 0 || p == 1 ? rows : Math.min(rows, p * (1 - p) / (se * se) * shrinkage);
    return level.clopperPearson(p, size);
  }
}
