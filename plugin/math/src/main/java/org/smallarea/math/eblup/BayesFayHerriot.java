package org.smallarea.math.eblup;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AveragedModel;
import org.smallarea.math.arealevel.DirectValues;
import org.smallarea.math.arealevel.PooledVariance;

/**
 * The {@link FayHerriot} model averaged over the posterior of its area variance, without random
 * draws. Unlike an estimate of that variance, the average is never zero, so intervals keep their
 * width. Pass every area, with NaN as the direct estimate of an unsampled one.
 */
public final class BayesFayHerriot {
  private final AveragedModel model;
  private final List<Prediction> predictions;

  private BayesFayHerriot(DirectValues areas, RunContext context) {
    model = AreaModels.fitted(areas, sampled -> AveragedModel.fit(sampled, context));
    predictions = AreaModels.predictions(model, areas, context);
  }

  /**
   * Takes the sampling variances as known. An area without a positive one counts as unsampled.
   *
   * @param design a row per area, of full rank on the sampled ones
   * @throws NotEstimableException if there are no more sampled areas than terms
   */
  public static BayesFayHerriot fit(
      double[] direct, double[] variances, Design design, RunContext context) {
    return new BayesFayHerriot(AreaModels.values(direct, variances, design), context);
  }

  /**
   * For means of small samples: first pulls each sampling variance towards one that is pooled over
   * the areas, so that an area with one respondent counts too. If all estimates lie from 0 to 1,
   * they are taken as proportions, where 0 and 1 have a true variance of zero.
   *
   * @param populationSizes the units whose actual mean is wanted; infinite for the model's mean
   * @throws IllegalArgumentException if no area has a positive variance and more than one unit
   */
  public static BayesFayHerriot fitModerated(
      double[] direct,
      double[] variances,
      double[] sampleSizes,
      double[] populationSizes,
      Design design,
      RunContext context) {
    AreaModels.requireOnePerRow(design, direct, variances, sampleSizes, populationSizes);
    if (!Arrays.stream(populationSizes).allMatch(size -> size > 0)) {
      throw new IllegalArgumentException("every population size must be positive");
    }
    boolean proportions = Arrays.stream(direct).noneMatch(value -> value < 0 || value > 1);
    PooledVariance pool =
        new PooledVariance(
            variances, sampleSizes, i -> proportions && PooledVariance.isAllOrNone(direct[i]));
    if (Double.isNaN(pool.unitVariance())) {
      throw new IllegalArgumentException("no area has a variance to pool");
    }
    double[] moderated = new double[direct.length];
    Arrays.setAll(moderated, pool::moderated);
    DirectValues known = AreaModels.values(direct, moderated, design);
    double[] finite =
        Arrays.stream(populationSizes).map(size -> pool.unitVariance() / size).toArray();
    return new BayesFayHerriot(
        new DirectValues(known.direct(), moderated, finite, known.design()), context);
  }

  /** Each area's posterior mean and variance, and its average weight γ. */
  public List<Prediction> predictions() {
    return predictions;
  }

  /** Posterior means and standard deviations: the intercept, then the covariates. */
  public List<Parameter> coefficients() {
    return AreaModels.parameters(model.coefficients());
  }

  /** The posterior mean and standard deviation of σ². */
  public Parameter areaVariance() {
    return AreaModels.parameters(model.areaVariance()).get(0);
  }
}
