package org.smallarea.math.poverty.model;

import java.util.stream.IntStream;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;

/**
 * Measures numeric covariates from the sample's means, so that sums of products keep their digits.
 */
public final class CentredTerms {
  /** The sample's mean of each term. */
  private final double[] means;

  private final int numeric;

  CentredTerms(SparseDesign sample) {
    numeric = sample.numeric().size();
    means = new double[sample.terms()];
    for (int row = 0; row < sample.rows(); row++) {
      sample.addRow(row, 1.0 / sample.rows(), means);
    }
  }

  /** What is taken off a term. Indicators stay as they are, and so stay sparse. */
  public double origin(int term) {
    return term >= 1 && term <= numeric ? means[term] : 0;
  }

  /** The sample's mean row, centred. */
  public double[] meanRow() {
    return IntStream.range(0, means.length).mapToDouble(j -> means[j] - origin(j)).toArray();
  }

  /** Any rows, centred. */
  public SparseDesign centred(SparseDesign design) {
    return new SparseDesign(
        design.rows(),
        design.terms(),
        IntStream.range(0, numeric)
            .mapToObj(j -> less(design.numeric().get(j), origin(j + 1)))
            .toList(),
        design.indicators());
  }

  /** The c for which cᵀβ, with β for the centred terms, is a coefficient of the given ones. */
  double[] contrast(int term) {
    double[] contrast = new double[means.length];
    if (term == 0) {
      Vectors.addScaled(contrast, -1, means, 1, numeric + 1);
    }
    contrast[term] = 1;
    return contrast;
  }

  private static double[] less(double[] values, double origin) {
    double[] result = new double[values.length];
    for (int row = 0; row < result.length; row++) {
      result[row] = values[row] - origin;
    }
    return result;
  }
}
