package org.smallarea.math.gp.irt;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.numerics.Vectors;

/**
 * The item parameters: the log odds of a yes are discrimination·θ − difficulty.
 *
 * @param values the first item's discrimination and difficulty, then the second's, and so on
 */
public record ItemParameters(double[] values) {
  private static final double DISCRIMINATION_PRECISION = 1 / 4.0;
  private static final double DIFFICULTY_PRECISION = 1 / 25.0;

  /**
   * Difficulties from the overall rates, and discriminations of ±1 by the leading eigenvector of
   * the residuals' cross products. Discriminations of 0 would be a stationary point.
   */
  public static ItemParameters starting(SampleProfiles data) {
    int count = data.items();
    double[] values = new double[2 * count];
    double[][] residuals = new double[count][data.size()];
    DMatrixRMaj products = new DMatrixRMaj(count, count);
    for (int j = 0; j < count; j++) {
      values[2 * j + 1] = -data.logOdds(j);
      double rate = Logistic.of(data.logOdds(j));
      double[] y = data.successes()[j];
      double[] n = data.trials()[j];
      Arrays.setAll(residuals[j], i -> (y[i] - n[i] * rate) / Math.sqrt(Math.max(n[i], 1)));
      for (int k = 0; k <= j; k++) {
        products.set(j, k, Vectors.dot(residuals[j], residuals[k]));
        products.set(k, j, products.get(j, k));
      }
    }
    double[] leading = leadingEigenvector(products);
    for (int j = 0; j < count; j++) {
      values[2 * j] = leading[j] < 0 ? -1 : 1;
    }
    return new ItemParameters(values);
  }

  private static double[] leadingEigenvector(DMatrixRMaj symmetric) {
    int size = symmetric.numRows;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(symmetric)) {
      return new double[size];
    }
    int leading = 0;
    for (int k = 1; k < size; k++) {
      if (eigen.getEigenvalue(k).real > eigen.getEigenvalue(leading).real) {
        leading = k;
      }
    }
    return Objects.requireNonNull(eigen.getEigenVector(leading)).data;
  }

  /** The prior precision of an entry of {@link #values}. */
  static double priorPrecision(int entry) {
    return entry % 2 == 0 ? DISCRIMINATION_PRECISION : DIFFICULTY_PRECISION;
  }

  public int count() {
    return values.length / 2;
  }

  public double discrimination(int item) {
    return values[2 * item];
  }

  public double difficulty(int item) {
    return values[2 * item + 1];
  }

  public double logOdds(int item, double trait) {
    return discrimination(item) * trait - difficulty(item);
  }

  public double logPrior() {
    double sum = 0;
    for (int entry = 0; entry < values.length; entry++) {
      sum -= priorPrecision(entry) * values[entry] * values[entry] / 2;
    }
    return sum;
  }

  /** The items that give the same probabilities when the trait changes sign. */
  ItemParameters mirrored() {
    double[] mirrored = values.clone();
    for (int item = 0; item < count(); item++) {
      mirrored[2 * item] *= -1;
    }
    return new ItemParameters(mirrored);
  }
}
