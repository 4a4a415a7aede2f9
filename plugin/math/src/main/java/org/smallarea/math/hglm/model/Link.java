package org.smallarea.math.hglm.model;

import org.smallarea.math.hglm.Family;

/** How the linear predictor gives the mean of one trial, unit of exposure or row. */
public enum Link {
  IDENTITY,
  LOG,
  LOGIT;

  public static Link of(Family family) {
    return switch (family) {
      case BINOMIAL -> LOGIT;
      case POISSON, GAMMA -> LOG;
      case GAUSSIAN -> IDENTITY;
    };
  }

  public double predictor(double mean) {
    return switch (this) {
      case IDENTITY -> mean;
      case LOG -> Math.log(mean);
      case LOGIT -> Math.log(mean / (1 - mean));
    };
  }

  public double mean(double predictor) {
    return switch (this) {
      case IDENTITY -> predictor;
      case LOG -> Math.exp(predictor);
      case LOGIT -> 1 / (1 + Math.exp(-predictor));
    };
  }

  /** The nearest value that a mean can have. */
  public double clamp(double mean) {
    return switch (this) {
      case IDENTITY -> mean;
      case LOG -> Math.max(0, mean);
      case LOGIT -> Math.max(0, Math.min(1, mean));
    };
  }

  /** The derivative of the mean in the predictor, given the mean. */
  public double slope(double mean) {
    return switch (this) {
      case IDENTITY -> 1;
      case LOG -> mean;
      case LOGIT -> mean * (1 - mean);
    };
  }
}
