package org.smallarea.math.hglm;

import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.bayes.BayesSearch;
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

  /**
   * Fits the model with normal effects, averaged over the area variance. This is the recommended
   * method: its intervals allow for the error of that variance. With a Gaussian response it is the
   * nested error model.
   *
   * @throws UnidentifiedModelException if the sample cannot determine the model
   */
  public static BayesHglmFit fitBayes(HglmSample sample, SurveyDesign design, RunContext context) {
    return new BayesHglmFit(BayesSearch.fit(design.of(sample), context));
  }
}
