package org.smallarea.math.hglm;

import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.hglm.variance.PointSearch;

/**
 * Fits a hierarchical generalised linear model with one random effect per area. Time is linear in
 * the rows and the areas, and quadratic in the terms.
 *
 * <p>The h-likelihood is that of Lee and Nelder (1996, 2001), with the variance update of Schall
 * (1991). The calibration is that of the R package hglmbc2 (Rathnayake et al.).
 */
public final class Hglm {
  private Hglm() {}

  /**
   * Fits the model.
   *
   * @throws UnidentifiedModelException if the sample cannot determine it
   * @throws IllegalArgumentException if the method does not support the sample's family
   */
  public static HglmFit fit(HglmSample sample, Method method, RunContext context) {
    return new HglmFit(PointSearch.fit(UnitSample.of(sample), method, context));
  }
}
