package org.smallarea.math.poverty.model;

import java.util.Arrays;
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
    double[] shares = new double[sample.rows()];
    Arrays.fill(shares, 1.0 / sample.rows());
    means = sums(sample, shares);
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

  /** Xᵀv: each term's sum over the rows, weighted by a value. */
  public static double[] sums(SparseDesign design, double[] values) {
    double[] sums = new double[design.terms()];
    sums[0] = Vectors.sum(values);
    for (int j = 0; j < design.numeric().size(); j++) {
      sums[j + 1] = Vectors.dot(design.numeric().get(j), values);
    }
    for (int[] term : design.indicators()) {
      for (int row = 0; row < values.length; row++) {
        if (term[row] != SparseDesign.NONE) {
          sums[term[row]] += values[row];
        }
      }
    }
    return sums;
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
