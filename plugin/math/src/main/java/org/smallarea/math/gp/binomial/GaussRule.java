package org.smallarea.math.gp.binomial;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.smallarea.math.numerics.Vectors;

/**
 * A few points and weights with the same first moments as a discrete law: n points match 2n − 1 of
 * them (Golub and Welsch, 1969). Commons Math has such rules for the classical laws only.
 */
public record GaussRule(double[] points, double[] weights) {
  /** A law that is this close to one on fewer points gets no more. */
  private static final double DEGENERATE = 1e-8;

  double mean() {
    return Vectors.dot(points, weights);
  }

  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        Vectors.dot(Arrays.stream(points).map(x -> (x - mean) * (x - mean)).toArray(), weights));
  }

  /** The rule of at most this many points for this law, whose weights must sum to 1. */
  public GaussRule reducedTo(int count) {
    if (points.length <= count) {
      return this;
    }
    // The three-term recurrence of the law's orthonormal polynomials, times the weights' roots.
    double[] diagonal = new double[count];
    double[] beside = new double[count];
    double[] previous = new double[points.length];
    double[] current = Arrays.stream(weights).map(Math::sqrt).toArray();
    int size = 0;
    do {
      double[] next = current.clone();
      Arrays.setAll(next, i -> next[i] * points[i]);
      diagonal[size] = Vectors.dot(next, current);
      Vectors.addScaled(next, -diagonal[size], current, 0, next.length);
      Vectors.addScaled(next, size == 0 ? 0 : -beside[size - 1], previous, 0, next.length);
      double norm = Math.sqrt(Vectors.dot(next, next));
      beside[size++] = norm;
      previous = current;
      current = Arrays.stream(next).map(value -> value / norm).toArray();
    } while (size < count && beside[size - 1] > DEGENERATE);

    EigenDecomposition eigen =
        new EigenDecomposition(Arrays.copyOf(diagonal, size), Arrays.copyOf(beside, size - 1));
    double[] firstEntries = eigen.getV().getRow(0);
    return new GaussRule(
        eigen.getRealEigenvalues(), Arrays.stream(firstEntries).map(v -> v * v).toArray());
  }
}
