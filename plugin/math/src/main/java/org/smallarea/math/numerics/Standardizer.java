package org.smallarea.math.numerics;

import org.ejml.data.DMatrixRMaj;
import org.smallarea.math.Design;

/**
 * Centres and scales a design's covariates, and takes coefficients back to the original units.
 * Fitting on this scale makes results independent of the units that the covariates came in.
 */
public final class Standardizer {
  /** A spread this small beside the mean is rounding error. */
  private static final double CONSTANT = 1e-14;

  private final double[] centres;
  private final double[] scales;

  public Standardizer(Design design) {
    int covariates = design.terms() - 1;
    centres = new double[covariates];
    scales = new double[covariates];
    for (int j = 0; j < covariates; j++) {
      measure(j, design.covariates().get(j));
    }
  }

  /** One that was made earlier. The arrays are shared. */
  public Standardizer(double[] centres, double[] scales) {
    this.centres = centres;
    this.scales = scales;
  }

  public int covariates() {
    return centres.length;
  }

  public double centre(int covariate) {
    return centres[covariate];
  }

  public double scale(int covariate) {
    return scales[covariate];
  }

  private void measure(int covariate, double[] values) {
    // Sums around the first value, so that a constant column has a spread of exactly 0.
    double first = values.length == 0 ? 0 : values[0];
    double shift = 0;
    for (double value : values) {
      shift += value - first;
    }
    double centre = first + shift / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - centre) * (value - centre);
    }
    double spread = Math.sqrt(squares / values.length);
    centres[covariate] = centre;
    scales[covariate] = spread > CONSTANT * Math.abs(centre) ? spread : 0;
  }

  /** One value of a covariate on the standard scale; 0 if the covariate is constant. */
  public double standardized(int covariate, double value) {
    return (value - centres[covariate]) * factor(covariate);
  }

  /** A copy of a covariate's values on the standard scale. */
  public double[] standardized(int covariate, double[] values) {
    double[] result = new double[values.length];
    standardize(covariate, values, 0, values.length, result);
    return result;
  }

  /** Writes rows [from, to) of a covariate, on the standard scale, to the start of a block. */
  public void standardize(int covariate, double[] values, int from, int to, double[] block) {
    double centre = centres[covariate];
    double factor = factor(covariate);
    for (int row = from; row < to; row++) {
      block[row - from] = (values[row] - centre) * factor;
    }
  }

  /** Coefficients, intercept first, in the original units. */
  public double[] originalCoefficients(double[] standard) {
    double[] original = standard.clone();
    for (int j = 0; j < centres.length; j++) {
      original[j + 1] *= factor(j);
      original[0] -= original[j + 1] * centres[j];
    }
    return original;
  }

  /** The standard errors in the original units, from the covariance on the standard scale. */
  public double[] originalStandardErrors(DMatrixRMaj covariance) {
    int terms = centres.length + 1;
    double[] errors = new double[terms];
    double[] intercept = new double[terms];
    intercept[0] = 1;
    for (int j = 1; j < terms; j++) {
      intercept[j] = -centres[j - 1] * factor(j - 1);
      errors[j] = Math.sqrt(covariance.get(j, j)) * factor(j - 1);
    }
    double variance = 0;
    for (int j = 0; j < terms; j++) {
      for (int k = 0; k < terms; k++) {
        variance += intercept[j] * covariance.get(j, k) * intercept[k];
      }
    }
    errors[0] = Math.sqrt(variance);
    return errors;
  }

  private double factor(int covariate) {
    return scales[covariate] == 0 ? 0 : 1 / scales[covariate];
  }
}
