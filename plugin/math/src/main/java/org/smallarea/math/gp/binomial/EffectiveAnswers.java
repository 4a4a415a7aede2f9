package org.smallarea.math.gp.binomial;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.bayes.Clusters;
import org.smallarea.math.bayes.Residuals;
import org.smallarea.math.bayes.ScaledWeights;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.Features;
import org.smallarea.math.numerics.Vectors;

/**
 * The answers as the likelihood counts them: each row's trials and successes times its scaled
 * weight, over its area's design effect.
 */
public record EffectiveAnswers(Answers answers, Optional<Clusters> clusters) {
  /**
   * Weights the answers. Each array has a value for each row of the sample.
   *
   * @param codes of the clusters within each area, from 0
   */
  public static EffectiveAnswers of(
      Features sample,
      Answers plain,
      Optional<double[]> weights,
      Optional<int[]> codes,
      RunContext context) {
    int[] entries =
        IntStream.range(0, plain.rows().length).filter(i -> plain.trials()[i] > 0).toArray();
    int[] rows = Vectors.take(plain.rows(), entries);
    double[] successes = Vectors.take(plain.successes(), entries);
    double[] trials = Vectors.take(plain.trials(), entries);
    int[] area = Vectors.take(sample.area(), rows);
    int areas = codeCount(area);

    double[] factors =
        weights
            .map(w -> ScaledWeights.of(Vectors.take(w, rows), trials, area, areas).ofRows())
            .orElseGet(() -> Vectors.filled(rows.length, 1));
    Optional<Clusters> clusters =
        codes.map(
            code ->
                Clusters.of(
                    Residuals.ofTrials(design(sample).take(rows), successes, trials, context),
                    area,
                    areas,
                    Vectors.take(code, rows)));
    if (clusters.isPresent()) {
      double[] effects = clusters.get().designEffects(factors);
      Arrays.setAll(factors, i -> factors[i] / effects[area[i]]);
    }
    Arrays.setAll(successes, i -> successes[i] * factors[i]);
    double[] counted = new double[rows.length];
    Arrays.setAll(counted, i -> trials[i] * factors[i]);
    return new EffectiveAnswers(new Answers(rows, successes, counted), clusters);
  }

  private static SparseDesign design(Features sample) {
    int[] levels = sample.categorical().stream().mapToInt(EffectiveAnswers::codeCount).toArray();
    return TermLayout.of(sample.numeric().size(), levels)
        .design(new CodedRows(sample.rows(), sample.numeric(), sample.categorical()));
  }

  private static int codeCount(int[] codes) {
    return Arrays.stream(codes).max().orElse(-1) + 1;
  }

  /** The unseen units are taken to be clustered as the sampled ones are. */
  public UnseenClusters unseenClusters() {
    return clusters
        .map(found -> new UnseenClusters(found.correlation(), found.size(), 1))
        .orElse(UnseenClusters.NONE);
  }
}
