package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.EFFECTIVE_SIZE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.RESPONSE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE_SIZE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SMOOTHING;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.TRANSFORMATION;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.smallarea.math.arealevel.PooledVariance;
import org.smallarea.math.arealevel.Transformation;
import org.smallarea.nodes.arealevel.AreaLevelOptions.Smoothing;
import org.smallarea.nodes.arealevel.AreaLevelOptions.Transform;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The sample as the model takes it, by row: transformed, and then with smoothed variances. */
public final class ModelledValues {
  private static final double FEW_RESPONDENTS = 10;

  private final DirectEstimates direct;
  private final Transformation transformation;
  private final double[] values;
  private final double[] variances;
  private final Smoothing smoothing;
  private final double unitVariance;
  private final Note lacksVariance;

  /**
   * Transforms and smooths.
   *
   * @param leftOut the rows that cannot be in the fit, and so are not pooled either
   * @param bayes whether the model averages over its variances, which decides {@code auto}
   */
  ModelledValues(NodeRun run, DirectEstimates direct, BitSet leftOut, boolean bayes) {
    this.direct = direct;
    transformation = run.get(TRANSFORMATION).math();
    requireTransformable(run, direct);
    values = Arrays.stream(direct.values()).map(transformation::forward).toArray();
    Optional<String> effective = run.get(EFFECTIVE_SIZE);
    double[] sizes =
        DirectEstimates.sizes(
            direct.rows(), effective.or(() -> SampleColumns.draws(run.configuration())));
    IntPredicate pooled = row -> !leftOut.get(row) && !direct.exact().get(row);
    double[] own = new double[values.length];
    for (int row = 0; row < own.length; row++) {
      double variance =
          effective.isPresent()
              ? 1 / (4 * sizes[row])
              : transformation.variance(direct.values()[row], direct.variances()[row]);
      own[row] = Double.isFinite(variance) && pooled.test(row) ? variance : Double.NaN;
    }
    boolean trueZeros = direct.proportions() && transformation == Transformation.NONE;
    PooledVariance pool =
        new PooledVariance(
            own,
            sizes,
            row ->
                trueZeros && pooled.test(row) && PooledVariance.isAllOrNone(direct.values()[row]));
    smoothing = effective.isPresent() ? Smoothing.NONE : smoothing(run, direct, pool, bayes);
    unitVariance = smoothing == Smoothing.NONE ? 0 : pool.unitVariance();
    variances = own;
    if (smoothing != Smoothing.NONE) {
      Arrays.setAll(variances, smoothing == Smoothing.POOLED ? pool::pooled : pool::moderated);
    }
    direct.exact().stream().forEach(row -> variances[row] = 0);
    lacksVariance =
        effective.isPresent() || smoothing != Smoothing.NONE
            ? AreaLevelNotes.NO_SIZE
            : AreaLevelNotes.NO_VARIANCE;
    if (transformation != Transformation.NONE) {
      warnOfSmallSamples(run, effective.isPresent() ? sizes : direct.respondents());
    }
  }

  private static void requireTransformable(NodeRun run, DirectEstimates direct) {
    if (run.get(EFFECTIVE_SIZE).isPresent() && direct.aggregation() != Aggregation.MEAN) {
      throw new InputException(
          """
          An effective sample size gives the variance of a proportion, and %s is not one. Leave %s \
          empty, and choose the column of errors.\
          """
              .formatted(quoted(direct.quantity()), EFFECTIVE_SIZE.about().phrase()));
    }
    Transform transform = run.get(TRANSFORMATION);
    for (int row = 0; row < direct.values().length; row++) {
      double value = direct.values()[row];
      if (!Double.isNaN(value) && !transform.math().allows(value)) {
        String needed =
            transform == Transform.LOG
                ? "values of 0 or more. Correct the row"
                : "proportions from 0 to 1. Divide percentages by 100, and their errors too";
        throw direct
            .rows()
            .badValue(
                run.column(RESPONSE),
                row,
                "the %s transformation needs %s, or change %s."
                    .formatted(transform.key(), needed, TRANSFORMATION.about().phrase()));
      }
    }
  }

  private static Smoothing smoothing(
      NodeRun run, DirectEstimates direct, PooledVariance pool, boolean bayes) {
    Smoothing chosen = run.get(SMOOTHING);
    boolean poolable = !Double.isNaN(pool.unitVariance());
    if (chosen == Smoothing.AUTO) {
      return bayes && poolable && direct.aggregation() == Aggregation.MEAN
          ? Smoothing.MODERATED
          : Smoothing.NONE;
    }
    if (chosen != Smoothing.NONE && direct.aggregation() == Aggregation.SUM) {
      throw new InputException(
          """
          %s smoothing is for means: the variance of a total does not fall with the sample size. \
          Model the means, or set %s to none.\
          """
              .formatted(chosen.title(), SMOOTHING.about().phrase()));
    }
    if (chosen != Smoothing.NONE && !poolable) {
      throw new InputException(
          """
          No area has both a positive variance and a sample size above 1, so there is nothing to \
          pool. Check the column of errors or variances, and %s.\
          """
              .formatted(SAMPLE_SIZE.about().phrase()));
    }
    return chosen;
  }

  private static void warnOfSmallSamples(NodeRun run, double[] sizes) {
    double median = new Median().evaluate(Arrays.stream(sizes).filter(size -> size > 0).toArray());
    if (median < FEW_RESPONDENTS) {
      run.warn(
          """
          The median sample size is %s. A transformation needs tens of respondents per area, and \
          with fewer it can make the estimates worse: consider setting %s to none.\
          """
              .formatted(Phrases.rounded(median), TRANSFORMATION.about().phrase()));
    }
  }

  /** Whether the row informs the fit, if its covariates are known. */
  boolean isUsable(int row) {
    return Double.isFinite(values[row])
        && Double.isFinite(variances[row])
        && (variances[row] > 0 || direct.exact().get(row));
  }

  /** NaN unless the row is usable. */
  double value(int row) {
    return isUsable(row) ? values[row] : Double.NaN;
  }

  double variance(int row) {
    return variances[row];
  }

  /** Why a row that has a direct estimate is not usable. */
  Note whyUnusable(int row) {
    double value = direct.values()[row];
    boolean atEnd =
        transformation != Transformation.NONE
            && (value == 0 || (value == 1 && transformation != Transformation.LOG));
    return atEnd ? AreaLevelNotes.AT_END_OF_RANGE : lacksVariance;
  }

  public Transformation transformation() {
    return transformation;
  }

  /** What was done: never {@code auto}. */
  public Smoothing smoothing() {
    return smoothing;
  }

  /** s² on the model's scale; 0 without smoothing. */
  public double unitVariance() {
    return unitVariance;
  }
}
