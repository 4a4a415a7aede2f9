package org.smallarea.math.poverty.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.model.AreaRegression.Sums;
import org.smallarea.math.poverty.model.Reml.Optimum;
import org.smallarea.math.poverty.model.UnfitSampleException.Reason;

/**
 * T(y) = xᵀβ + u + e, fitted to a sample. The transformation's parameter and the two variances
 * maximise the restricted likelihood of y, without weights (Rojas-Perilla et al. 2020). β and the
 * areas' effects then use the weights. Thread-safe.
 */
public final class IncomeFit {
  /** The steps of the first scan of the transformation's range, and those of a replicate's walk. */
  private static final int SCAN_STEPS = 12;

  private static final int WALK_STEPS = 60;
  private static final double ACCURACY = 1e-7;

  /** A sample may span this many σe. That bounds the lattice of incomes. */
  private static final double WIDEST = 2000;

  private final IncomeSample sample;
  private final Transformation transformation;
  private final double shift;
  private final CentredTerms terms;
  private final AreaRegression weighted;
  private final Reml reml;
  private final Incomes incomes;
  private final double share;
  private final Optimum optimum;
  private final IncomeModel model;
  private final double[] predictors;

  private IncomeFit(
      IncomeSample sample, Transformation transformation, double shift, RunContext context) {
    this.sample = sample;
    this.transformation = transformation;
    this.shift = shift;
    terms = new CentredTerms(sample.design());
    SparseDesign design = terms.centred(sample.design());
    RunContext inner = context.silent();
    AreaRegression plain =
        regression(
            design,
            sample,
            IntStream.range(0, sample.rows()).mapToDouble(row -> 1).toArray(),
            inner);
    double heaviest = Arrays.stream(sample.weight()).max().orElseThrow();
    double[] relative = Arrays.stream(sample.weight()).map(weight -> weight / heaviest).toArray();
    boolean equal = Arrays.stream(relative).allMatch(weight -> weight == 1);
    weighted = equal ? plain : regression(design, sample, relative, inner);
    reml = new Reml(plain, sample.rows() - design.terms());
    incomes = new Incomes(sample.income(), transformation, shift);
    if (sample.rows() <= design.terms() || plain.mostRows() == 1 || !incomes.vary()) {
      throw new UnfitSampleException(Reason.NO_RESIDUAL_VARIATION);
    }
    if (!reml.identifiesAreaVariance()) {
      throw new UnfitSampleException(Reason.TOO_FEW_AREAS);
    }
    share = transformation.isEstimated() ? bestShare(reml, incomes, context) : 0;
    optimum = reml.search(incomes.at(share));
    if (reml.isAtLimit(optimum) || !(Math.sqrt(optimum.residualVariance()) > leastSd(optimum))) {
      throw new UnfitSampleException(Reason.NO_RESIDUAL_VARIATION);
    }
    model = model(weighted, optimum, optimum.ratio());
    predictors = design.times(model.coefficients());
  }

  /**
   * Fits the model.
   *
   * @param shift c, for the log and Box-Cox, which need every y + c to be positive
   * @throws UnfitSampleException if the sample does not determine the model
   */
  public static IncomeFit of(
      IncomeSample sample, Transformation transformation, double shift, RunContext context) {
    return new IncomeFit(sample, transformation, shift, context);
  }

  public IncomeSample sample() {
    return sample;
  }

  /** Its coefficients are those of {@link #terms}. */
  public IncomeModel model() {
    return model;
  }

  public CentredTerms terms() {
    return terms;
  }

  /** xᵀβ of each row. The array is shared: do not change it. */
  public double[] predictors() {
    return predictors;
  }

  /** t − xᵀβ − û of each row. */
  public double[] residuals() {
    double[] residuals = optimum.response().values().clone();
    Arrays.setAll(
        residuals, row -> residuals[row] - predictors[row] - model.effect(sample.area()[row]));
    return residuals;
  }

  /** The weight of an area's own sample in its effect. */
  public double gamma(int area) {
    return area < sample.areas() ? weighted.gamma(area, optimum.ratio()) : 0;
  }

  /** A coefficient of the design as it was given, for T as it is usually written. */
  public double coefficient(int term) {
    double slope = Vectors.dot(terms.contrast(term), model.coefficients());
    return model.scale().factor() * slope + (term == 0 ? model.scale().origin() : 0);
  }

  /** The standard error of a {@link #coefficient}, with the transformation taken as known. */
  public double standardError(int term) {
    double variance = weighted.variance(terms.contrast(term), optimum.ratio());
    return model.scale().factor() * model.residualSd() * Math.sqrt(variance);
  }

  /** Where the transformation's parameter lies in its range, from 0 to 1. */
  public double parameterShare() {
    return share;
  }

  /** The profile log likelihood at a share of the parameter's range, less its maximum. */
  public double profile(double otherShare) {
    return (optimum.criterion() - reml.search(incomes.at(otherShare)).criterion()) / 2;
  }

  /** The least income in the sample. */
  public double leastIncome() {
    return incomes.least();
  }

  /**
   * The model for other incomes on the same rows, by a short search from this fit. Empty if they
   * are all the same.
   */
  public Optional<IncomeModel> refit(double[] otherIncomes) {
    Incomes other = new Incomes(otherIncomes, transformation, shift);
    if (!other.vary()) {
      return Optional.empty();
    }
    double otherShare = 0;
    if (transformation.isEstimated()) {
      Tabulated<Double> profile =
          new Tabulated<>(
              step -> reml.near(optimum.node(), other.at((double) step / WALK_STEPS)).criterion(),
              Double::doubleValue);
      int step = profile.descend((int) Math.round(share * WALK_STEPS), WALK_STEPS);
      otherShare = profile.vertex(step, WALK_STEPS, 1) / WALK_STEPS;
    }
    Optimum found = reml.near(optimum.node(), other.at(otherShare));
    // β hardly changes between neighbouring nodes, whose matrices are already factored.
    return Optional.of(model(weighted, found, reml.ratioAt(found.node())));
  }

  private static AreaRegression regression(
      SparseDesign design, IncomeSample sample, double[] weight, RunContext context) {
    return new AreaRegression(design, sample.area(), sample.areas(), weight, context);
  }

  private static double bestShare(Reml reml, Incomes incomes, RunContext context) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= SCAN_STEPS; step++) {
      context.progress(0.5 * step / SCAN_STEPS);
      double criterion = reml.search(incomes.at((double) step / SCAN_STEPS)).criterion();
      best = criterion < least ? step : best;
      least = Math.min(least, criterion);
    }
    return Tabulated.minimum(
        share -> {
          context.checkCancelled();
          return reml.search(incomes.at(share)).criterion();
        },
        Math.max(0, best - 1.0) / SCAN_STEPS,
        Math.min(SCAN_STEPS, best + 1.0) / SCAN_STEPS,
        ACCURACY);
  }

  private static IncomeModel model(AreaRegression weighted, Optimum optimum, double ratioOfBeta) {
    Sums sums = weighted.sums(optimum.response().values());
    double[] coefficients = weighted.solve(sums, ratioOfBeta).coefficients();
    double ratio = optimum.ratio();
    double sd = Math.max(Math.sqrt(optimum.residualVariance()), leastSd(optimum));
    double[] effects = weighted.effects(sums, coefficients, ratio);
    double[] variances = new double[effects.length];
    Arrays.setAll(variances, d -> ratio * sd * sd * (1 - weighted.gamma(d, ratio)));
    return new IncomeModel(
        optimum.response().scale(), coefficients, sd, ratio * sd * sd, effects, variances);
  }

  private static double leastSd(Optimum optimum) {
    DoubleSummaryStatistics range = Arrays.stream(optimum.response().values()).summaryStatistics();
    return (range.getMax() - range.getMin()) / WIDEST;
  }
}
