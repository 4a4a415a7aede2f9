package org.smallarea.math.poverty.model;

/**
 * What a sample says of every unit: T(y) = xᵀβ + u + e, with e ~ N(0, σe²) and its area's u ~ N(û,
 * v).
 *
 * @param coefficients β
 * @param residualSd σe
 * @param areaVariance σu², which is v in an area with no sample
 * @param effects û, by area of the sample
 * @param effectVariances v, by area of the sample
 */
public record IncomeModel(
    IncomeScale scale,
    double[] coefficients,
    double residualSd,
    double areaVariance,
    double[] effects,
    double[] effectVariances) {

  /** û of any area. Those past the sample's have none of its rows. */
  public double effect(int area) {
    return area < effects.length ? effects[area] : 0;
  }

  /** v of any area. */
  public double effectVariance(int area) {
    return area < effects.length ? effectVariances[area] : areaVariance;
  }
}
