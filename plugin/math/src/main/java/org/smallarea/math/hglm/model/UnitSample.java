package org.smallarea.math.hglm.model;

import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.HglmSample;
import org.smallarea.math.numerics.Vectors;

/**
 * A {@link HglmSample} whose categories stay codes. The arrays are shared, not copied.
 *
 * @param size each row's trials or exposure. For the other families it multiplies the row's log
 *     likelihood, and is 1 unless the rows are weighted
 */
public record UnitSample(
    Family family, SparseDesign design, int[] area, int areas, double[] response, double[] size) {

  public static UnitSample of(HglmSample sample) {
    return new UnitSample(
        sample.family(),
        SparseDesign.of(sample.design()),
        sample.area(),
        sample.areas(),
        sample.response(),
        sample.size());
  }

  public int rows() {
    return area.length;
  }

  /** How many units each row stands for: its trials if binomial, else 1. */
  public double[] units() {
    if (family == Family.BINOMIAL) {
      return size;
    }
    return Vectors.filled(rows(), 1);
  }

  /** This sample with each row's log likelihood multiplied by a positive factor. */
  public UnitSample times(double[] factors) {
    double[] scaled = family.hasDispersion() ? response : MathArrays.ebeMultiply(response, factors);
    return new UnitSample(
        family, design, area, areas, scaled, MathArrays.ebeMultiply(size, factors));
  }

  /** The mean response per trial, unit of exposure or row. */
  public double mean() {
    double total = family.hasDispersion() ? Vectors.dot(response, size) : Vectors.sum(response);
    return total / Vectors.sum(size);
  }
}
