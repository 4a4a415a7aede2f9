package org.smallarea.math.hglm.bayes;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.bayes.Clusters;
import org.smallarea.math.hglm.HglmFit;
import org.smallarea.math.hglm.HglmFit.Search;

/**
 * A fit that is averaged over the area variance.
 *
 * @param areaVariance the posterior mean and standard deviation of λ, for an area of average size
 * @param dispersion those of φ; the latter is NaN unless the response is Gaussian
 * @param shrinkage the mean weight of each area's own rows against the regression
 * @param search under separation the coefficients have a weak normal prior instead of the flat one
 * @param unboundedCovariates the positions of those that would have no finite coefficient without
 *     it
 * @param overdispersion as in {@link HglmFit}, for a binomial response without weights or clusters;
 *     else NaN
 * @param restricted whether there were too few rows to average, so that the fit is that of REML
 */
public record BayesFit(
    NormalLaw law,
    Estimate areaVariance,
    Estimate dispersion,
    double[] shrinkage,
    Optional<Clusters> clusters,
    Search search,
    List<Integer> unboundedCovariates,
    double overdispersion,
    boolean restricted) {

  /**
   * An area's effect over √(γλd), the spread that shrinking leaves it: about standard normal. NaN
   * without a sample.
   */
  public double standardizedEffect(int area) {
    double variance = shrinkage[area] * areaVariance.mean() * law.sizes().varianceFactor(area);
    return law.effects().get(area).mean() / Math.sqrt(variance);
  }

  /**
   * How the unseen units are clustered.
   *
   * @param unitsPerRow the mean exposure of a row, or 1
   */
  public UnseenClusters unseenClusters(double unitsPerRow) {
    return clusters
        .map(found -> new UnseenClusters(found.correlation(), found.size(), unitsPerRow))
        .orElse(UnseenClusters.NONE);
  }

  /** A posterior mean and standard deviation. */
  public record Estimate(double mean, double deviation) {}
}
