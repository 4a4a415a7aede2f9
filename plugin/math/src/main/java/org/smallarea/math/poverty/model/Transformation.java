package org.smallarea.math.poverty.model;

/** The families of transformations T that may make an income y normal. */
public enum Transformation {
  /** log(y + c), with c = −min y + (ȳ − min y)·exp a and a estimated. */
  LOG_SHIFT(-Math.log(1000), Math.log(1000)),
  /** ((y + c)^λ − 1)/λ, with c given and λ estimated. */
  BOX_COX(-1, 2),
  /** log(y + c), with c given. */
  LOG(0, 0),
  NONE(0, 0);

  private final double least;
  private final double most;

  Transformation(double least, double most) {
    this.least = least;
    this.most = most;
  }

  /** Whether it has a parameter to estimate, a or λ. */
  public boolean isEstimated() {
    return least < most;
  }

  /** The parameter at a share of its range, from 0 to 1. */
  public double parameterAt(double share) {
    return least + share * (most - least);
  }
}
