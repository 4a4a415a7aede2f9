package org.smallarea.math.multinomial.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.cone.Cone;
import org.smallarea.math.multinomial.cone.Precision;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/** One model's posterior of μ and τ, with a proposal fitted to it. Immutable. */
public final class Posterior {
  private static final double FIRST_LOG_TAU = 2;
  private static final int PILOT_ROUNDS = 2;

  /** The draws that make one task, with its own random stream. */
  private static final int BATCH = 100;

  private final Model model;
  private final Proposal proposal;

  private Posterior(Model model, Proposal proposal) {
    this.model = model;
    this.proposal = proposal;
  }

  public static Posterior unrestricted(
      CountTable table, SplittableRandom random, RunContext context) {
    Coordinates coordinates = new FreeCoordinates(table);
    Model model = new Model(table, Optional.empty(), logTau -> coordinates, Precision.FULL);
    return fit(model, guess(FIRST_LOG_TAU, coordinates.start(table)), random, context);
  }

  public static Posterior restricted(
      CountTable table,
      Cone cone,
      Precision precision,
      SplittableRandom random,
      RunContext context) {
    // A first scan, with gaps in units of 1, measures the units that suit them.
    GapCoordinates plain = new GapCoordinates(cone, new double[cone.cells() - 1]);
    SliceSearch scan =
        new SliceSearch(
            new Model(table, Optional.of(cone), logTau -> plain, precision),
            guess(FIRST_LOG_TAU, plain.start(table)),
            context);
    context.progress(0.2);
    GapUnits units = new GapUnits(cone, scan.slices());
    Slice best = scan.best();
    Slice guess = guess(best.logTau(), units.at(best.logTau()).matching(plain, best.centre()));
    return fit(
        new Model(table, Optional.of(cone), units::at, precision),
        guess,
        random,
        context.part(0.2, 1));
  }

  /** A new chain, started from a draw of the proposal. */
  public Chain chain(SplittableRandom random, RunContext context) {
    return new Chain(new Density(model.inFull(), context), proposal, random);
  }

  /** The importance weights of this many draws of the proposal. */
  public Weights weigh(int draws, SplittableRandom random, RunContext context) {
    Weights all = new Weights();
    inBatches(draws, random, context, (batch, stream) -> checked(batch, stream, context))
        .forEach(all::add);
    return all;
  }

  /**
   * A batch's weights. If they are rough, one draw, chosen in proportion to its weight, is weighed
   * in full, and all are scaled by its ratio. The sum then has the mean of the full weights' sum.
   */
  private Weights checked(List<State> batch, SplittableRandom random, RunContext context) {
    Weights weights = weightsOf(batch);
    if (model.precision() == Precision.ROUGH) {
      double logSum = weights.logMean() + Math.log(batch.size());
      double left = random.nextDouble();
      for (State draw : batch) {
        left -= Math.exp(draw.logWeight() - logSum);
        if (left < 0) {
          Density full = new Density(model.inFull(), context);
          weights.correct(full.log(draw.slice().logTau(), draw.point()) - draw.logDensity());
          break;
        }
      }
    }
    return weights;
  }

  private static Posterior fit(
      Model model, Slice guess, SplittableRandom random, RunContext context) {
    Posterior posterior =
        new Posterior(model, new Proposal(new SliceSearch(model, guess, context).refine()));
    for (int round = 1; round <= PILOT_ROUNDS; round++) {
      context.progress(round / (PILOT_ROUNDS + 1.0));
      posterior = posterior.corrected(random, context.silent());
    }
    return posterior;
  }

  private static Slice guess(double logTau, double[] u) {
    double[][] root = MatrixUtils.createRealIdentityMatrix(u.length).scalarMultiply(0.2).getData();
    return new Slice(logTau, Double.NaN, u, root);
  }

  /**
   * Laplace's approximation misses skewness and heavy tails. This moves the proposal's w to the
   * weighted moments of a pilot sample, as far as the sample is large enough to be believed.
   */
  private Posterior corrected(SplittableRandom random, RunContext context) {
    int dimension = proposal.dimension();
    List<State> pilot =
        inBatches(300 + 30 * dimension, random, context, (batch, stream) -> batch).stream()
            .flatMap(List::stream)
            .toList();
    Weights weights = weightsOf(pilot);
    double logSum = weights.logMean() + Math.log(pilot.size());
    double[] mean = new double[dimension];
    double[][] moments = new double[dimension][dimension];
    for (State draw : pilot) {
      double share = Math.exp(draw.logWeight() - logSum);
      Vectors.addScaled(mean, share, draw.w(), 0, dimension);
      for (int i = 0; i < dimension; i++) {
        Vectors.addScaled(moments[i], share * draw.w()[i], draw.w(), 0, dimension);
      }
    }
    double effective = weights.effectiveCount();
    double belief = effective / (effective + 20);
    double crossBelief = effective / (effective + 20 * dimension);
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        double covariance = moments[i][j] - mean[i] * mean[j];
        moments[i][j] = i == j ? 1 + belief * (covariance - 1) : crossBelief * covariance;
      }
    }
    double[] shift = new double[dimension];
    Vectors.addScaled(shift, belief, mean, 0, dimension);
    return Cholesky.root(moments)
        .map(root -> new Posterior(model, proposal.corrected(shift, root)))
        .orElse(this);
  }

  private <T> List<T> inBatches(
      int draws,
      SplittableRandom random,
      RunContext context,
      BiFunction<List<State>, SplittableRandom, T> summary) {
    int batches = (draws + BATCH - 1) / BATCH;
    List<SplittableRandom> streams = Stream.generate(random::split).limit(batches).toList();
    return Parallel.map(
        batches,
        context,
        batch -> {
          context.progress((double) batch / batches);
          Density density = new Density(model, context);
          List<State> drawn = new ArrayList<>();
          for (int i = batch * BATCH; i < Math.min(draws, (batch + 1) * BATCH); i++) {
            drawn.add(State.draw(density, proposal, streams.get(batch)));
          }
          return summary.apply(drawn, streams.get(batch));
        });
  }

  private static Weights weightsOf(List<State> draws) {
    Weights weights = new Weights();
    draws.forEach(draw -> weights.add(draw.logWeight()));
    return weights;
  }
}
