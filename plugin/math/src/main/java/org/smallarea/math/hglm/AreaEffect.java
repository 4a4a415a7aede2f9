package org.smallarea.math.hglm;

/**
 * An area's effect on the link scale.
 *
 * @param rows the area's rows in the sample
 * @param effect its mode v
 * @param standardError √T, where T is its prediction error variance
 * @param zeta the calibration factor σ²/(σ² + T); NaN unless effects are normal with σ² above 0
 * @param calibratedExp exp(ζv + σ²(1 − ζ)/2), as hglmbc2 documents it; NaN where ζ is
 */
public record AreaEffect(
    int rows, double effect, double standardError, double zeta, double calibratedExp) {

  /** ζv. It shrinks the effect a second time, and predicts worse than v. */
  public double calibrated() {
    return zeta * effect;
  }
}
