package org.smallarea.nodes.savedmodel;

import java.util.List;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.hglm.bayes.NormalLaw;
import org.smallarea.nodes.areas.CovariateRange;
import org.smallarea.nodes.output.Note;

/**
 * All that prediction needs of a fit by the method bayes. It holds no sample row.
 *
 * @param numeric the numeric covariates that are terms, in their order
 * @param law its effects and log sizes are those of {@code areas}
 * @param areaVariance that of the effect of an area of average size, about which nothing is known
 * @param cautions what about the fit needs care, in every estimate that is made from it
 */
public record SavedModel(
    Estimand estimand,
    List<CovariateRange> numeric,
    List<Levels> categories,
    List<KnownArea> areas,
    NormalLaw law,
    double areaVariance,
    UnseenClusters clusters,
    boolean converged,
    List<Note> cautions) {

  /**
   * What is estimated.
   *
   * @param title for a chart's axis
   * @param finite whether the fit was for actual means
   * @param exposure whether a population's counts are exposures
   */
  public record Estimand(String title, IntervalLaw shape, boolean finite, boolean exposure) {}

  /** A category's levels, each with its term or {@link SparseDesign#NONE}. */
  public record Levels(String column, List<String> names, int[] terms) {}

  /** An area of the sample or of its population, with its number of sample rows. */
  public record KnownArea(String name, int rows) {}
}
