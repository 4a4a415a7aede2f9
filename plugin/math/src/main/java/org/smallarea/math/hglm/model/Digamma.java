package org.smallarea.math.hglm.model;

/**
 * The gap between the logarithm and the digamma function. Commons Math's digamma is good to 1e-8,
 * which leaves nothing of the gap at the large arguments that a small variance gives.
 */
public final class Digamma {
  private static final double SERIES_FROM = 20;

  private Digamma() {}

  /** log x − ψ(x), which lies between 1/(2x) and 1/x. */
  public static double gap(double x) {
    double shifted = x;
    double recurrence = 0;
    while (shifted < SERIES_FROM) {
      recurrence += 1 / shifted;
      shifted++;
    }
    double s = 1 / (shifted * shifted);
    double series = s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132))));
    return 0.5 / shifted + series + (recurrence - Math.log(shifted / x));
  }
}
