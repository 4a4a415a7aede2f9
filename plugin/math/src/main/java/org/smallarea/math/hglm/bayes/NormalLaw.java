package org.smallarea.math.hglm.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;
import org.smallarea.math.hglm.predict.CellSums;
import org.smallarea.math.hglm.predict.EffectGrid;
import org.smallarea.math.hglm.predict.LinearPredictor;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;

/**
 * The joint normal law of the coefficients and the area effects that a fit ends in. It is all that
 * prediction needs, and holds no sample row. Numeric covariates are on their standard scale.
 *
 * @param beta for the design's terms, and last, with a size trend, for the area's log size
 * @param covariance C, that of β
 * @param effects one per area
 * @param dispersion the mean of φ
 */
public record NormalLaw(
    Family family,
    Standardizer standardizer,
    double[] beta,
    double[][] covariance,
    List<Effect> effects,
    double dispersion,
    SizeEffects sizes,
    boolean sizeTrend) {

  /**
   * The law of an area's effect.
   *
   * @param variance T
   * @param withCoefficients K, its covariance with β; empty if the area has no sample
   */
  public record Effect(double mean, double variance, double[] withCoefficients) {}

  /**
   * The expected value of some cells of one area.
   *
   * @param covariates a, with a place for each of β
   * @param mean R
   * @param variance V
   * @param unitVariance u, that of one unit around its expected value
   */
  public record Moments(double[] covariates, double mean, double variance, double unitVariance) {}

  /**
   * This law for other areas. A known area keeps its log size, with which its effect was fitted. A
   * new one is placed by its size beside the known areas', so that the sizes may be on any scale.
   *
   * @param known each area's position here; negative for a new one
   * @param newSizes each area's number of units
   * @param areaVariance that of the effect of a new area of average size
   */
  public NormalLaw forAreas(int[] known, double[] newSizes, double areaVariance) {
    boolean sized = Arrays.stream(sizes.logSizes()).anyMatch(l -> l != 0);
    OptionalDouble origin =
        IntStream.range(0, known.length)
            .filter(i -> sized && known[i] >= 0 && newSizes[i] > 0)
            .mapToDouble(i -> Math.log(newSizes[i]) - sizes.logSizes()[known[i]])
            .average();
    SizeEffects placed = SizeEffects.none(known.length);
    List<Effect> moved = new ArrayList<>();
    for (int i = 0; i < known.length; i++) {
      if (known[i] >= 0) {
        placed.logSizes()[i] = sizes.logSizes()[known[i]];
        moved.add(effects.get(known[i]));
      } else {
        placed.logSizes()[i] =
            origin.isPresent() && newSizes[i] > 0
                ? Math.log(newSizes[i]) - origin.getAsDouble()
                : 0;
        moved.add(new Effect(0, areaVariance * placed.varianceFactor(i), new double[0]));
      }
    }
    return new NormalLaw(
        family, standardizer, beta, covariance, List.copyOf(moved), dispersion, placed, sizeTrend);
  }

  /** What {@link CellSums} are made with. */
  public LinearPredictor predictor() {
    return new LinearPredictor(
        family,
        standardizer,
        Arrays.copyOf(beta, beta.length - (sizeTrend ? 1 : 0)),
        IntStream.range(0, effects.size()).mapToObj(i -> EffectGrid.at(level(i))).toList());
  }

  /** What the area adds to each of its cells' linear predictors. */
  private double level(int area) {
    double trend = sizeTrend ? beta[beta.length - 1] * sizes.logSizes()[area] : 0;
    return effects.get(area).mean() + trend;
  }

  /** The cells' errors are taken to move together, by that of their average linear predictor. */
  public Moments moments(int area, CellSums cells) {
    double[] a = Arrays.copyOf(cells.covariates(), beta.length);
    if (sizeTrend) {
      a[a.length - 1] = sizes.logSizes()[area];
    }
    Effect effect = effects.get(area);
    double shared = new Covariance(covariance).varianceOf(a);
    double variance =
        Math.max(0, shared + 2 * Vectors.dot(effect.withCoefficients(), a) + effect.variance());
    CellSums.Average average =
        cells.average(EffectGrid.over(Link.of(family), EffectLaw.NORMAL, level(area), variance));
    return new Moments(
        a,
        Link.of(family).clamp(average.mean()),
        average.variance(),
        dispersion * average.unitVariance());
  }

  /**
   * The population's cells less the sampled ones. Where what is left is impossible, the two tables'
   * covariates disagree, and the unseen units are taken to be like the whole.
   */
  public CellSums unseen(int area, CellSums population, CellSums sampled) {
    CellSums rest = population.minus(sampled);
    return rest.size() > 0 && rest.isPossible(EffectGrid.at(level(area))) ? rest : population;
  }

  /** β in the covariates' own units. */
  public double[] coefficients() {
    return standardizer.originalCoefficients(beta);
  }

  /** The posterior standard deviations of the {@link #coefficients}. */
  public double[] standardErrors() {
    return new Covariance(covariance).originalErrors(standardizer);
  }
}
