package org.smallarea.math.eblup;

import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.PlugInModel;
import org.smallarea.math.arealevel.PooledVariance;

/**
 * A fitted Fay-Herriot (1979) model: area i's direct estimate is xᵢ'β + uᵢ + eᵢ, where uᵢ has the
 * unknown variance σ² and eᵢ the known variance ψᵢ.
 */
public final class FayHerriot {
  /** How σ² is estimated. */
  public enum Method {
    /** Restricted maximum likelihood. */
    REML,
    /** Maximum likelihood. */
    ML,
    /** Fay and Herriot's own: the weighted squared residuals equal their degrees of freedom. */
    MOMENT
  }

  private final PlugInModel model;

  private FayHerriot(PlugInModel model) {
    this.model = model;
  }

  /**
   * Fits the model to the areas that have a direct estimate and a positive variance.
   *
   * @param design a row per area, of full rank
   * @throws NotEstimableException if there are no more areas than terms
   */
  public static FayHerriot fit(
      double[] direct, double[] variances, Design design, Method method, RunContext context) {
    AreaModels.requireOnePerRow(design, direct, variances);
    for (int i = 0; i < direct.length; i++) {
      if (!Double.isFinite(direct[i]) || !(variances[i] > 0) || Double.isInfinite(variances[i])) {
        throw new IllegalArgumentException("area " + i + " has no usable estimate and variance");
      }
    }
    PlugInModel.Criterion criterion =
        switch (method) {
          case REML -> PlugInModel.Criterion.REML;
          case ML -> PlugInModel.Criterion.ML;
          case MOMENT -> PlugInModel.Criterion.MOMENT;
        };
    return new FayHerriot(
        AreaModels.fitted(
            AreaModels.values(direct, variances, design),
            values -> PlugInModel.fit(values, criterion, context)));
  }

  /**
   * The unit variance s² = Σnᵢ²ψᵢ / Σ(nᵢ − 1) over the areas with a positive variance and more than
   * one unit; NaN if there is none. s²/nᵢ is a steadier ψᵢ than a small area's own.
   */
  public static double pooledUnitVariance(double[] variances, double[] sizes) {
    return new PooledVariance(variances, sizes, area -> false).unitVariance();
  }

  /**
   * Predicts each row of {@code areas}. One whose direct estimate is NaN, or whose variance is not
   * positive, counts as unsampled.
   */
  public List<Prediction> predict(
      double[] direct, double[] variances, Design areas, RunContext context) {
    return AreaModels.predictions(model, AreaModels.values(direct, variances, areas), context);
  }

  /** The intercept, then the covariates. */
  public List<Parameter> coefficients() {
    return AreaModels.parameters(model.coefficients());
  }

  /** σ², the variance of the area effects. It may be exactly 0. */
  public Parameter areaVariance() {
    return AreaModels.parameters(model.areaVariance()).get(0);
  }

  /** The ordinary log-likelihood at the estimates, whichever method gave them. */
  public double logLikelihood() {
    return model.logLikelihood();
  }

  /** (yᵢ − xᵢ'β) / √(σ² + ψᵢ) for the fitted areas: about standard normal if the model holds. */
  public double[] standardisedResiduals() {
    return model.standardisedResiduals();
  }

  /** How many values of σ² the search tried. */
  public int iterations() {
    return model.iterations();
  }
}
