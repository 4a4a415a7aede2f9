package org.smallarea.math.hglm;

import java.util.Arrays;
import org.smallarea.math.hglm.UnidentifiedModelException.Reason;
import org.smallarea.math.numerics.Vectors;

/** Refuses the samples that cannot determine the model. */
final class Identification {
  /** A residual sum of squares this small beside the response's is rounding error. */
  private static final double NO_RESIDUAL = 1e-26;

  private Identification() {}

  static void checkSample(HglmSample sample) {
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

  private static boolean varies(HglmSample sample) {
    double[] response = sample.response();
    double total = Vectors.sum(response);
    return switch (sample.family()) {
      case BINOMIAL -> total > 0 && total < Vectors.sum(sample.size());
      case POISSON -> total > 0;
      case GAUSSIAN, GAMMA -> Arrays.stream(response).anyMatch(y -> y != response[0]);
    };
  }

  /** Checks the joint mode at the starting ratio. */
  static void checkStart(HglmSample sample, ModelState state, Information information) {
    if (sample.family().hasDispersion()) {
      double[] y = sample.response();
      double scale = sample.family() == Family.GAUSSIAN ? Vectors.dot(y, y) : y.length;
      require(state.squaredResiduals() > NO_RESIDUAL * scale, Reason.EXACT_FIT);
    }
    double freedomWithoutCovariates = Vectors.sum(information.elimination.centre[0]);
    require(
        information.effectFreedom() > 1e-9 * freedomWithoutCovariates,
        Reason.AREAS_SPANNED_BY_COVARIATES);
  }

  static void require(boolean condition, Reason otherwise) {
    if (!condition) {
      throw new UnidentifiedModelException(otherwise);
    }
  }
}
