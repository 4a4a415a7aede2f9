package org.smallarea.math.hglm.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.VarianceGrid;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.HglmFit.Search;
import org.smallarea.math.hglm.UnidentifiedModelException.Reason;
import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.JointMode;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.mode.Newton;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.variance.Identification;
import org.smallarea.math.hglm.variance.RatioSearch;
import org.smallarea.math.hglm.variance.RatioSearch.End;
import org.smallarea.math.numerics.Vectors;

/**
 * The joint mode as θ = λ/φ varies, and the restricted Laplace likelihood L(θ) there. With Q the
 * deviance plus Σv²/(θd), and Λ = Σ log(θdD) + log|A|, it is −½(Λ + Q/φ). For a Gaussian response φ
 * is integrated out, which gives −½(Λ + (n − p) log Q). Otherwise φ is found once.
 */
final class ModePath implements VarianceGrid.Model<ModePath.Mode> {
  private static final double STARTING_RATIO = 0.5;

  /** The first θ only places the grid, so one this far below an area's ψ is as good as zero. */
  private static final double LEAST_RATIO = 1e-4;

  /** Of log θ in that search, and of a Newton step, which leaves an error of about its square. */
  private static final double TOLERANCE = 1e-3;

  /**
   * Under separation a flat prior gives no posterior. The coefficients then get a normal one with
   * this standard deviation, per level or per standard deviation of a covariate.
   */
  private static final double PRIOR_SPREAD = 2.5;

  /** Fewer rows than this beyond one per area say too little of a count's dispersion. */
  private static final int SPARE_ROWS_FOR_DISPERSION = 10;

  /**
   * On a log scale, or a rare outcome's logit, the grid ends at this λ, or at this multiple of the
   * fitted one if that is more. With few events the posterior keeps the prior's tail, in which λ
   * has no mean. The move to the mean fails out there, and one normal law for all nodes would make
   * the estimates explode.
   */
  private static final double LARGEST_VARIANCE = 9;

  private static final double BEYOND_FITTED = 4;

  /** Where the rarer answer has this share, the logit bounds the estimates, and the tail stays. */
  private static final double COMMON = 0.1;

  private static final double NO_FREEDOM = 1e-6;

  /** The mode at one θ. */
  record Mode(double[] beta, double[] effects, double dispersion, double logLikelihood) {}

  final SortedSample sample;
  final ModelState state;
  private final Weighting weighting;
  private final SizeEffects sizes;
  private final JointMode mode;
  private Newton newton = new Newton(TOLERANCE);
  private @Nullable Mode current;
  private double dispersion = 1;
  private boolean converged = true;
  private int fits;
  private double largestRatio;
  private List<Integer> unbounded = List.of();

  ModePath(Weighting weighting, SizeEffects sizes, boolean trend, RunContext context) {
    this.weighting = weighting;
    this.sizes = sizes;
    sample =
        new SortedSample(
            weighting.sample(), trend ? List.of(sizes.logSizes()) : List.of(), context);
    state = new ModelState(sample, EffectLaw.NORMAL, weighting.sample().mean(), STARTING_RATIO);
    Arrays.setAll(state.precision, area -> weighting.ofAreas()[area] / sizes.varianceFactor(area));
    mode = new JointMode(state);
  }

  /** Finds a first θ, and φ, by the h-likelihood's fixed point, and lays the grid around it. */
  VarianceGrid start() {
    Identification.require(
        !sample.family.hasDispersion() || freedom() > NO_FREEDOM,
        sample.rows > sample.terms ? Reason.TOO_FEW_EFFECTIVE_ROWS : Reason.EXACT_FIT);
    double[] origin = state.beta.clone();
    newton.minimise(mode);
    if (newton.separated()) {
      unbounded = Identification.unbounded(sample, Information.expected(state).covariance());
      state.ridge = 1 / (PRIOR_SPREAD * PRIOR_SPREAD);
      state.moveTo(origin, new double[sample.areas]);
      newton = new Newton(TOLERANCE);
    } else {
      Identification.checkStart(weighting.sample(), state, mode.information());
    }
    double meanWeight = Vectors.sum(state.expectedWeight()) / sample.sampledAreas();
    RatioSearch search =
        new RatioSearch(
            sample.family,
            LEAST_RATIO / Math.max(1, meanWeight),
            TOLERANCE,
            sample.context.silent());
    End end = search.run(STARTING_RATIO, this::update);
    Identification.require(end != End.CEILING || !sample.family.hasDispersion(), Reason.EXACT_FIT);
    double[] samplingVariances =
        IntStream.range(0, sample.areas)
            .filter(area -> sample.groups.size(area) > 0)
            .mapToDouble(area -> state.precision[area] / sample.sum(area, state.expectedWeight()))
            .toArray();
    largestRatio =
        isBounded()
            ? RatioSearch.largestRatio(sample.family)
            : Math.max(LARGEST_VARIANCE / dispersion, BEYOND_FITTED * state.ratio);
    double priorScale = sample.family == Family.GAUSSIAN ? 2 : 2 * dispersion;
    return new VarianceGrid(state.ratio, samplingVariances, priorScale);
  }

  /** Whether no value of θ can make the estimates many times too large. */
  private boolean isBounded() {
    double mean = weighting.sample().mean();
    return sample.family == Family.GAUSSIAN
        || (sample.family == Family.BINOMIAL && Math.min(mean, 1 - mean) >= COMMON);
  }

  /** θ ← Σ(v²/d)/(qφ), where q counts the effects' degrees of freedom. */
  private double update(double theta) {
    findMode(theta);
    Information information = mode.information();
    double[] shrinkage = information.elimination.shrinkage();
    double[] inherited = information.inherited();
    double effectFreedom =
        sample.sumOverAreas(i -> shrinkage[i] - inherited[i] / (theta * sizes.varianceFactor(i)));
    double residualFreedom = freedom() - effectFreedom;
    if (sample.family.hasDispersion()) {
      dispersion = pearson() / Math.max(NO_FREEDOM, residualFreedom);
    } else if (countsMayBeOverdispersed()) {
      dispersion = Math.max(1, pearson() / Math.max(1, residualFreedom));
    }
    return sample.sumOverAreas(this::effectSquare) / (effectFreedom * dispersion);
  }

  private boolean countsMayBeOverdispersed() {
    return sample.family == Family.POISSON
        && sample.rows - sample.sampledAreas() >= SPARE_ROWS_FOR_DISPERSION;
  }

  private double effectSquare(int area) {
    return state.effects[area] * state.effects[area] / sizes.varianceFactor(area);
  }

  private double pearson() {
    double[] weight = state.expectedWeight();
    return sample.sumOverAreas(
        area -> {
          double sum = 0;
          for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
            sum += weight[j] > 0 ? state.residual[j] * (state.residual[j] / weight[j]) : 0;
          }
          return sum / weighting.ofAreas()[area];
        });
  }

  private void findMode(double theta) {
    fits++;
    state.ratio = theta;
    newton.minimise(mode);
    converged &= newton.converged();
  }

  @Override
  public Mode fitAt(double theta, @Nullable Mode neighbour) {
    if (neighbour != null) {
      if (theta > largestRatio) {
        return new Mode(
            neighbour.beta(), neighbour.effects(), dispersion, Double.NEGATIVE_INFINITY);
      }
      moveTo(neighbour);
    }
    findMode(theta);
    double squares =
        state.ridgePenalty()
            + sample.sumOverAreas(
                i -> state.loss(i) / weighting.ofAreas()[i] + effectSquare(i) / theta);
    double[] weight = state.expectedWeight();
    double determinants =
        mode.information().logDeterminant()
            + sample.sumOverAreas(
                i -> Math.log1p(theta * sample.sum(i, weight) / state.precision[i]));
    boolean gaussian = sample.family == Family.GAUSSIAN;
    double misfit = gaussian ? freedom() * Math.log(squares) : squares / dispersion;
    current =
        new Mode(
            state.beta.clone(),
            state.effects.clone(),
            gaussian ? squares / (lacksFreedom() ? freedom() : freedom() - 2) : dispersion,
            -(determinants + misfit) / 2);
    return current;
  }

  @Override
  public double logLikelihood(Mode fit) {
    return fit.logLikelihood();
  }

  /** Puts the state back at a mode. */
  @SuppressWarnings("ReferenceEquality")
  void moveTo(Mode earlier) {
    if (earlier != current) {
      state.moveTo(earlier.beta(), earlier.effects());
      current = earlier;
    }
  }

  /** n − p. */
  double freedom() {
    return weighting.effectiveRows() - sample.terms;
  }

  /** Whether a Gaussian response has too few rows for φ to have a posterior mean. */
  boolean lacksFreedom() {
    return sample.family == Family.GAUSSIAN && freedom() <= 2;
  }

  /** The design's covariates that only the prior keeps finite. A size trend is not one of them. */
  List<Integer> unboundedCovariates(boolean trend) {
    int ofTrend = trend ? sample.x.length - 2 : Integer.MAX_VALUE;
    return unbounded.stream().filter(j -> j != ofTrend).map(j -> j > ofTrend ? j - 1 : j).toList();
  }

  Search search() {
    return new Search(fits, converged, state.ridge > 0);
  }
}
