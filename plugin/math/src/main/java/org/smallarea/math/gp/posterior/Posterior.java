package org.smallarea.math.gp.posterior;

import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.numerics.Vectors;

/** The factorised Gaussian with covariance (K⁻¹ + W)⁻¹. */
public interface Posterior {
  /** Latent values f and the weights a for which f = Ka. */
  record Latent(double[] weights, double[] values) {}

  /**
   * What the derivative ∂K by the log of a hyperparameter does.
   *
   * @param shift ∂K·a
   * @param derivative of the objective: ½ (pullᵀ·∂K·a − tr(R·∂K))
   */
  record Sensitivity(double[] shift, double derivative) {
    public static Sensitivity of(double[] shift, double trace, double[] pull) {
      return new Sensitivity(shift, (Vectors.dot(pull, shift) - trace) / 2);
    }
  }

  /** The values (K⁻¹ + W)⁻¹b. Safe to call from several threads. */
  Latent solve(double[] b, RunContext context);

  /** R·x for each vector x. */
  double[][] timesR(double[][] vectors, RunContext context);

  /** The diagonal W. */
  double[] curvature();

  /** ½ log det(I + WK). */
  double halfLogDeterminant();

  /** The diagonal of the covariance. */
  double[] variances(RunContext context);

  /** The pull is the weights a, plus whatever the objective gains through the mode moving. */
  List<Sensitivity> sensitivities(
      List<Term> terms, double[] weights, double[] pull, RunContext context);

  /** Predicts K*ᵀa at new cells for each of these weight vectors a. */
  CellModel cellModel(double[][] weights, RunContext context);
}
