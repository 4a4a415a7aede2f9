package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds a replicate's optimum from the full sample's. EM converges linearly, so a nearer start
 * alone saves few steps. This is the chord method on the EM map F: θ ← θ + (I − J)⁻¹(F(θ) − θ),
 * with J the Jacobian of the full sample's map at its optimum. It stops by EM's own rule.
 */
final class WarmStart {
  private static final double RELATIVE_STEP = 1e-6;
  private static final int MOST_STEPS = 50;

  /** Beyond this, inverting I − J would take more than about a second. */
  private static final int MOST_PARAMETERS = 600;

  private final Component[] optimum;
  private final DMatrixRMaj gain;

  private WarmStart(Component[] optimum, DMatrixRMaj gain) {
    this.optimum = optimum;
    this.gain = gain;
  }

  /** Empty where the map is not smooth, or J would cost much of the EM steps that it saves. */
  static Optional<WarmStart> at(Component[] optimum, Em em, double coldSteps) {
    double[] point = Component.flatten(optimum);
    int size = point.length;
    if (size > Math.min(MOST_PARAMETERS, coldSteps / 4) || !isInterior(optimum)) {
      return Optional.empty();
    }
    double[] image = Component.flatten(em.step(optimum));
    double[] scales = scales(optimum);
    DMatrixRMaj gain = CommonOps_DDRM.identity(size);
    for (int column = 0; column < size; column++) {
      double step = RELATIVE_STEP * scales[column];
      double[] moved = point.clone();
      moved[column] += step;
      double[] movedImage =
          Component.flatten(em.step(Component.unflatten(moved, optimum[0].mean.length)));
      for (int row = 0; row < size; row++) {
        gain.add(row, column, (image[row] - movedImage[row]) / step);
      }
    }
    return CommonOps_DDRM.invert(gain)
        ? Optional.of(new WarmStart(optimum, gain))
        : Optional.empty();
  }

  /** Empty unless the steps shrink steadily, which shows that the optimum has only shifted. */
  Optional<Em.Solution> solve(Em em) {
    Component[] current = optimum;
    double lastMove = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= MOST_STEPS; step++) {
      Component[] image = em.step(current);
      if (Component.distance(current, image) <= Em.TOLERANCE) {
        return Optional.of(new Em.Solution(image, step, true));
      }
      DMatrixRMaj point = new DMatrixRMaj(Component.flatten(current));
      DMatrixRMaj residual = new DMatrixRMaj(Component.flatten(image));
      CommonOps_DDRM.subtractEquals(residual, point);
      CommonOps_DDRM.multAdd(gain, residual, point);
      if (!Arrays.stream(point.data).allMatch(Double::isFinite)) {
        break;
      }
      Component[] next = Component.unflatten(point.data, optimum[0].mean.length);
      double move = Component.distance(current, next);
      if (move >= lastMove || !isInterior(next)) {
        break;
      }
      lastMove = move;
      current = next;
    }
    return Optional.empty();
  }

  private static boolean isInterior(Component[] components) {
    return Arrays.stream(components).allMatch(c -> c.share > 0 && !c.floored);
  }

  /** The natural size of each parameter, laid out as {@link Component#flatten}. */
  private static double[] scales(Component[] components) {
    int dimension = components[0].mean.length;
    int length = Component.length(dimension);
    double[] scales = new double[components.length * length];
    for (int h = 0; h < components.length; h++) {
      int meanAt = h * length + 1;
      scales[h * length] = components[h].share;
      for (int j = 0; j < dimension; j++) {
        scales[meanAt + j] = 1 / components[h].whitening[Covariances.index(j, j)];
        for (int k = 0; k <= j; k++) {
          scales[meanAt + dimension + Covariances.index(j, k)] =
              scales[meanAt + j] * scales[meanAt + k];
        }
      }
    }
    return scales;
  }
}
