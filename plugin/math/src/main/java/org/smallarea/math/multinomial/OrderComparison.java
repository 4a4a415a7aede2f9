package org.smallarea.math.multinomial;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.posterior.Posterior;
import org.smallarea.math.multinomial.posterior.Weights;
import org.smallarea.math.numerics.Parallel;

/**
 * The marginal likelihoods of the model with no order and of each position of the mode.
 *
 * @param modes by category
 */
public record OrderComparison(Evidence unrestricted, List<Evidence> modes) {
  /** Every model gets this many draws first, or all that were asked for if those are fewer. */
  private static final int FIRST_DRAWS = 2000;

  /** A mode this many logs below the best gets no more: they could not change any conclusion. */
  private static final double HOPELESS = 30;

  private record Candidate(Posterior posterior, Weights weights, SplittableRandom random) {}

  /** Copies the list, which has an entry for each category. */
  public OrderComparison {
    modes = List.copyOf(modes);
  }

  /** Compares the models for the counts of {@code model}, with this many importance draws each. */
  public static OrderComparison of(
      MultinomialModel model, int draws, long seed, RunContext context) {
    MultinomialModel.requireDraws(draws);
    int first = Math.min(draws, FIRST_DRAWS);
    List<Candidate> candidates = start(model, first, seed, context.part(0, 0.6));
    List<Candidate> modes = candidates.subList(1, candidates.size());
    double best = modes.stream().mapToDouble(c -> c.weights.logMean()).max().orElseThrow();
    List<Candidate> open = new ArrayList<>(candidates.subList(0, 1));
    modes.stream().filter(c -> c.weights.logMean() > best - HOPELESS).forEach(open::add);
    for (int i = 0; i < open.size(); i++) {
      Candidate candidate = open.get(i);
      RunContext part =
          context.part(0.6 + 0.4 * i / open.size(), 0.6 + 0.4 * (i + 1) / open.size());
      candidate.weights.add(candidate.posterior.weigh(draws - first, candidate.random, part));
    }
    return new OrderComparison(
        Evidence.of(candidates.get(0).weights),
        modes.stream().map(c -> Evidence.of(c.weights)).toList());
  }

  /** The log Bayes factor of a mode against no order. */
  public double logBayesFactor(int mode) {
    return modes.get(mode).log() - unrestricted.log();
  }

  /** The probability of a mode, if there is a common one and each was equally likely. */
  public double probability(int mode) {
    double own = modes.get(mode).log();
    return 1 / modes.stream().mapToDouble(other -> Math.exp(other.log() - own)).sum();
  }

  /** The mode with the largest marginal likelihood. */
  public int likeliestMode() {
    int best = 0;
    for (int mode = 1; mode < modes.size(); mode++) {
      best = modes.get(mode).log() > modes.get(best).log() ? mode : best;
    }
    return best;
  }

  /** The unrestricted model, then the modes. */
  private static List<Candidate> start(
      MultinomialModel model, int draws, long seed, RunContext context) {
    int models = model.categories() + 1;
    List<SplittableRandom> streams =
        Stream.generate(new SplittableRandom(seed)::split).limit(models).toList();
    RunContext each = context.silent().withThreads(Math.max(1, context.threads() / models));
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        models,
        context,
        i -> {
          SplittableRandom random = streams.get(i);
          Posterior posterior =
              (i == 0 ? model.unrestricted() : model.withMode(i - 1)).posterior(random, each);
          Weights weights = posterior.weigh(draws, random, each);
          context.progress((double) done.incrementAndGet() / models);
          return new Candidate(posterior, weights, random);
        });
  }
}
