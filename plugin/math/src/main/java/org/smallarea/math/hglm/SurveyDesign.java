package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.Optional;
import org.smallarea.math.hglm.bayes.SurveySample;
import org.smallarea.math.hglm.model.UnitSample;

/**
 * What {@link Hglm#fitBayes} is told of how a sample was drawn. Immutable, but the arrays are
 * shared, not copied.
 */
public final class SurveyDesign {
  private final Optional<double[]> weights;
  private final Optional<int[]> clusters;
  private final Optional<double[]> areaSizes;

  private SurveyDesign(
      Optional<double[]> weights, Optional<int[]> clusters, Optional<double[]> areaSizes) {
    this.weights = weights;
    this.clusters = clusters;
    this.areaSizes = areaSizes;
  }

  /** Every row was drawn on its own, with the same chance. */
  public static SurveyDesign simple() {
    return new SurveyDesign(Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Each row's survey weight: finite, at least 0, and not all 0 in any area. */
  public SurveyDesign withWeights(double[] ofRows) {
    return new SurveyDesign(Optional.of(ofRows), clusters, areaSizes);
  }

  /** Each row's cluster, numbered from 0. The same number in two areas is two clusters. */
  public SurveyDesign withClusters(int[] ofRows) {
    return new SurveyDesign(weights, Optional.of(ofRows), areaSizes);
  }

  /**
   * Each area's number of units, 0 if it is unknown. Small areas then vary more than large ones,
   * and may differ on average.
   */
  public SurveyDesign withAreaSizes(double[] ofAreas) {
    return new SurveyDesign(weights, clusters, Optional.of(ofAreas));
  }

  SurveySample of(HglmSample sample) {
    int rows = sample.area().length;
    if (weights.filter(w -> w.length != rows).isPresent()
        || clusters
            .filter(c -> c.length != rows || Arrays.stream(c).anyMatch(code -> code < 0))
            .isPresent()) {
      throw new IllegalArgumentException("need a weight, and a cluster from 0, for each row");
    }
    if (areaSizes
        .filter(
            n ->
                n.length != sample.areas()
                    || !Arrays.stream(n).allMatch(v -> v >= 0 && Double.isFinite(v)))
        .isPresent()) {
      throw new IllegalArgumentException("need a finite size, at least 0, for each area");
    }
    return new SurveySample(UnitSample.of(sample), weights, clusters, areaSizes);
  }
}
