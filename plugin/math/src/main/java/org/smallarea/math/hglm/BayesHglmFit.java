package org.smallarea.math.hglm;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.Partition;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.bayes.Clusters;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.hglm.bayes.BayesFit;
import org.smallarea.math.hglm.bayes.PosteriorMoments;
import org.smallarea.math.hglm.predict.CellSums;
import org.smallarea.math.hglm.predict.LinearPredictor;
import org.smallarea.math.numerics.Vectors;

/**
 * A hierarchical GLM that is averaged over its area variance. Estimates are posterior means, and
 * errors are posterior standard deviations. It is immutable.
 */
public final class BayesHglmFit {
  private final BayesFit fit;

  BayesHglmFit(BayesFit fit) {
    this.fit = fit;
  }

  /**
   * The intercept, a coefficient per covariate, and with a size trend that of the log area size.
   */
  public double[] coefficients() {
    return fit.law().coefficients();
  }

  /** Those of the {@link #coefficients}, in their order. */
  public double[] standardErrors() {
    return fit.law().standardErrors();
  }

  /** λ, the variance of the effect of an area of average size. It is never 0. */
  public double areaVariance() {
    return fit.areaVariance().mean();
  }

  /** φ; 1 for a binomial response, and at least 1 for a Poisson one. */
  public double dispersion() {
    return fit.dispersion().mean();
  }

  /** Whether the areas' sizes showed a clear trend, which is then the last coefficient. */
  public boolean hasSizeTrend() {
    return fit.law().sizeTrend();
  }

  /** The correlation of two units in one cluster; 0 without clusters. */
  public double clusterCorrelation() {
    return fit.clusters().map(Clusters::correlation).orElse(0.0);
  }

  /** Under separation the coefficients have a weak normal prior instead of a flat one. */
  public HglmFit.Search search() {
    return fit.search();
  }

  /** As {@link HglmFit#areaMeans}. */
  public List<AreaMean> areaMeans(
      Design population, int[] area, double[] weight, double confidence, RunContext context) {
    List<CellSums> cells = sums(population, area, weight, context);
    FiniteTarget target = FiniteTarget.modelMeans(Partition.ofAreas(cells.size()), sizes(cells));
    LinearPredictor predictor = fit.law().predictor();
    return means(
        target, cells, i -> new CellSums(predictor, i), UnseenClusters.NONE, confidence, context);
  }

  /** As {@link HglmFit#actualMeans}. */
  public List<AreaMean> actualMeans(
      HglmSample sample,
      Design population,
      int[] area,
      double[] weight,
      double confidence,
      RunContext context) {
    List<CellSums> cells = sums(population, area, weight, context);
    List<CellSums> known = sums(sample.design(), sample.area(), sample.size(), context);
    double[] totals = Vectors.sumByGroup(sample.response(), sample.area(), known.size());
    FiniteTarget target =
        FiniteTarget.actualMeans(
            Partition.ofAreas(cells.size()), sizes(cells), sizes(known), totals);
    double unitsPerRow =
        sample.family() == Family.POISSON ? Vectors.sum(sample.size()) / sample.size().length : 1;
    return means(target, cells, known::get, fit.unseenClusters(unitsPerRow), confidence, context);
  }

  private List<CellSums> sums(Design design, int[] area, double[] weight, RunContext context) {
    return CellSums.byArea(fit.law().predictor(), SparseDesign.of(design), area, weight, context);
  }

  private static double[] sizes(List<CellSums> areas) {
    return areas.stream().mapToDouble(CellSums::size).toArray();
  }

  private List<AreaMean> means(
      FiniteTarget target,
      List<CellSums> cells,
      IntFunction<CellSums> known,
      UnseenClusters clusters,
      double confidence,
      RunContext context) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be between 0 and 1: " + confidence);
    }
    IntervalLaw shape = PosteriorMoments.intervalLaw(fit.law().family());
    UnseenMoments moments =
        PosteriorMoments.of(fit.law(), target, cells::get, known, shape, context);
    List<UnitEstimate> units =
        target.estimate(moments, shape, clusters, confidence, context).units();
    return IntStream.range(0, units.size())
        .mapToObj(
            i -> {
              UnitEstimate mean = units.get(i);
              return new AreaMean(
                  mean.estimate(),
                  mean.standardError(),
                  mean.lower(),
                  mean.upper(),
                  moments.unitVariances()[i]);
            })
        .toList();
  }
}
