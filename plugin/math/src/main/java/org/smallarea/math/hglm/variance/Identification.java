package org.smallarea.math.hglm.variance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.math.hglm.UnidentifiedModelException.Reason;
import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.numerics.Vectors;

/** Refuses the samples that cannot determine the model. */
public final class Identification {
  /** A residual sum of squares this small beside the response's is rounding error. */
  private static final double NO_RESIDUAL = 1e-26;

  /** A standard error on the link scale that no finite coefficient has. */
  private static final double UNBOUNDED = 30;

  private Identification() {}

  public static void checkSample(UnitSample sample) {
    double[] areaSize = new double[sample.areas()];
    int sampledAreas = 0;
    boolean replicated = sample.family() == Family.POISSON;
    for (int row = 0; row < sample.area().length; row++) {
      int area = sample.area()[row];
      sampledAreas += areaSize[area] == 0 ? 1 : 0;
      areaSize[area] += sample.size()[row];
      replicated |= areaSize[area] > 1;
    }
    require(sampledAreas > 1, Reason.ONE_AREA);
    require(varies(sample), Reason.CONSTANT_RESPONSE);
    require(replicated, Reason.ONE_OBSERVATION_PER_AREA);
  }

  private static boolean varies(UnitSample sample) {
    double[] response = sample.response();
    double total = Vectors.sum(response);
    return switch (sample.family()) {
      case BINOMIAL -> total > 0 && total < Vectors.sum(sample.size());
      case POISSON -> total > 0;
      case GAUSSIAN, GAMMA -> Arrays.stream(response).anyMatch(y -> y != response[0]);
    };
  }

  /** Checks the joint mode at the starting ratio. */
  public static void checkStart(UnitSample sample, ModelState state, Information information) {
    if (sample.family().hasDispersion()) {
      double[] y = sample.response();
      double scale = sample.family() == Family.GAUSSIAN ? Vectors.dot(y, y) : y.length;
      require(state.squaredResiduals() > NO_RESIDUAL * scale, Reason.EXACT_FIT);
    }
    double freedomWithoutCovariates = Vectors.sum(information.elimination.shrinkage());
    require(
        information.effectFreedom() > 1e-9 * freedomWithoutCovariates,
        Reason.AREAS_SPANNED_BY_COVARIATES);
  }

  /** Under separation, the positions of the covariates whose coefficients have no finite value. */
  public static List<Integer> unbounded(SortedSample sample, Covariance covariance) {
    return IntStream.range(1, sample.terms)
        .filter(k -> range(sample, k) * Math.sqrt(covariance.matrix()[k][k]) > UNBOUNDED)
        .mapToObj(k -> k - 1)
        .toList();
  }

  private static double range(SortedSample sample, int term) {
    if (term >= sample.x.length) {
      return 1;
    }
    double[] values = sample.x[term];
    return StatUtils.max(values) - StatUtils.min(values);
  }

  public static void require(boolean condition, Reason otherwise) {
    if (!condition) {
      throw new UnidentifiedModelException(otherwise);
    }
  }
}
