package org.smallarea.math.hglm.variance;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.HglmFit.Search;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.hglm.UnidentifiedModelException.Reason;
import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.JointMode;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.mode.Newton;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.hglm.variance.RatioSearch.End;
import org.smallarea.math.numerics.Vectors;

/** Searches for the area variance that a method implies, and fits the model there. */
public final class PointSearch {
  private static final double STARTING_RATIO = 0.5;

  /** A ratio below this, or below this over the mean weight of an area, counts as zero. */
  private static final double LEAST_RATIO = 1e-8;

  /** Stands for zero: every formula then gives the ordinary GLM to the last digit. */
  private static final double VANISHING_RATIO = 1e-100;

  private static final double TOLERANCE = 1e-9;

  private final Method method;
  private final SortedSample sample;
  private final ModelState state;
  private final JointMode mode;
  private final Newton newton = new Newton();

  private PointSearch(UnitSample input, Method method, RunContext context) {
    this.method = method;
    sample = new SortedSample(input, context);
    Identification.checkSample(input);

    state =
        new ModelState(sample, EffectLaw.of(method, sample.family), input.mean(), STARTING_RATIO);
    mode = new JointMode(state);
  }

  /**
   * Fits the model.
   *
   * @throws UnidentifiedModelException if the sample cannot determine it
   * @throws IllegalArgumentException if the method does not support the sample's family
   */
  public static PointFit fit(UnitSample sample, Method method, RunContext context) {
    if (!method.supports(sample.family())) {
      throw new IllegalArgumentException(method + " does not support " + sample.family());
    }
    return new PointSearch(sample, method, context).run(sample);
  }

  private PointFit run(UnitSample input) {
    newton.minimise(mode);
    Information start = mode.information();
    if (!newton.separated()) {
      Identification.checkStart(input, state, start);
    }
    RatioSearch search = search(start);
    Estimator estimator =
        switch (method) {
          case LAPLACE -> new Laplace(state, newton);
          case H_LIKELIHOOD, CALIBRATED, CONJUGATE_H_LIKELIHOOD ->
              new HLikelihood(state, mode, newton);
          case CONJUGATE_EXACT -> new PoissonGamma(state, mode, newton);
        };
    End end = search.run(STARTING_RATIO, ratio -> updateAt(ratio, estimator::update));
    // Gaussian and gamma weights are constant, so calibrating them changes nothing.
    if (method == Method.CALIBRATED
        && end == End.FIXED_POINT
        && !sample.family.hasDispersion()
        && estimator instanceof HLikelihood plain) {
      end = search.run(state.ratio, ratio -> updateAt(ratio, plain::calibratedUpdate));
    }
    Identification.require(end != End.CEILING || !sample.family.hasDispersion(), Reason.EXACT_FIT);
    if (end == End.FLOOR) {
      Arrays.fill(state.effects, 0);
      state.refresh();
      state.ratio = VANISHING_RATIO;
      estimator.update();
    }
    boolean converged = newton.converged() && (end == End.FIXED_POINT || end == End.FLOOR);
    Search outcome = new Search(search.rounds(), converged, newton.separated());
    PointFit fit = PointFit.of(state, method, estimator, end == End.FLOOR, outcome);
    sample.context.progress(1);
    return fit;
  }

  private RatioSearch search(Information start) {
    double meanWeight = Vectors.sum(start.elimination.weightSum) / sample.sampledAreas();
    return new RatioSearch(
        sample.family, LEAST_RATIO / Math.max(1, meanWeight), TOLERANCE, sample.context);
  }

  private double updateAt(double ratio, DoubleSupplier update) {
    state.ratio = ratio;
    return update.getAsDouble();
  }
}
