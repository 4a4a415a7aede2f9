package org.smallarea.math.multinomial;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.cone.Precision;
import org.smallarea.math.multinomial.posterior.Posterior;
import org.smallarea.math.multinomial.posterior.TooRoughException;
import org.smallarea.math.multinomial.posterior.Weights;
import org.smallarea.math.numerics.Parallel;

/** Spends importance draws on the models of an {@link OrderComparison}, where they matter. */
final class EvidenceSearch {
  /** Draws come in rounds of this many. Every model gets the first. */
  private static final int ROUND = 500;

  /** Where the rough weights' log errors have this variance, a model starts again in full. */
  private static final double TOO_ROUGH = 0.1;

  /** A mode of this probability gets all the draws, and a less likely one its share of them. */
  private static final double LIKELY = 0.2;

  /** Any mode goes on until its error is this small, at 20,000 draws; more draws lower it. */
  private static final double ERROR = 0.025;

  /** A mode this many logs below no order is refuted, and three times that error will do. */
  private static final double REFUTED = 25;

  /** A mode this many logs below the best gets at most a tenth of the draws, beyond the first. */
  private static final double HOPELESS = 30;

  private record Candidate(Posterior posterior, Weights weights, SplittableRandom random) {}

  private final MultinomialModel model;
  private final int draws;
  private final long seed;

  EvidenceSearch(MultinomialModel model, int draws, long seed) {
    this.model = model;
    this.draws = draws;
    this.seed = seed;
  }

  OrderComparison compare(RunContext context) {
    List<Candidate> candidates = start(context.part(0, 0.5));
    OrderComparison first = comparison(candidates);
    double best = first.modes().get(first.likeliestMode()).log();
    double models = candidates.size();
    extend(candidates.get(0), draws, context.part(0.5, 0.5 + 0.5 / models));
    for (int mode = 0; mode < model.categories(); mode++) {
      Candidate candidate = candidates.get(mode + 1);
      RunContext part = context.part(0.5 + (mode + 1) / models / 2, 0.5 + (mode + 2) / models / 2);
      double share = mode == first.likeliestMode() ? 1 : first.probability(mode) / LIKELY;
      extend(candidate, (int) (draws * Math.min(1, share)), part);
      int most = first.modes().get(mode).log() < best - HOPELESS ? draws / 10 : draws;
      double error =
          ERROR * Math.sqrt(20_000.0 / draws) * (first.logBayesFactor(mode) < -REFUTED ? 3 : 1);
      while (candidate.weights.count() < most && candidate.weights.standardError() > error) {
        long count = candidate.weights.count();
        extend(candidate, (int) Math.min(most, count + Math.max(ROUND, count / 4)), part.silent());
      }
    }
    return comparison(candidates);
  }

  /** The unrestricted model, then the modes. */
  private List<Candidate> start(RunContext context) {
    int models = model.categories() + 1;
    List<SplittableRandom> streams =
        Stream.generate(new SplittableRandom(seed)::split).limit(models).toList();
    RunContext each = context.silent().withThreads(Math.max(1, context.threads() / models));
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        models,
        context,
        i -> {
          MultinomialModel own = i == 0 ? model.unrestricted() : model.withMode(i - 1);
          Candidate candidate =
              roughly(own, streams.get(i), each)
                  .orElseGet(() -> start(own, Precision.FULL, streams.get(i), each));
          context.progress((double) done.incrementAndGet() / models);
          return candidate;
        });
  }

  /** Empty if the rough integrals cannot be trusted, or if there are too few draws to tell. */
  private Optional<Candidate> roughly(
      MultinomialModel own, SplittableRandom random, RunContext context) {
    if (draws < ROUND) {
      return Optional.empty();
    }
    try {
      return Optional.of(start(own, Precision.ROUGH, random, context))
          .filter(candidate -> candidate.weights.correctionVariance() < TOO_ROUGH);
    } catch (TooRoughException e) {
      return Optional.empty();
    }
  }

  private Candidate start(
      MultinomialModel own, Precision precision, SplittableRandom random, RunContext context) {
    Posterior posterior = own.posterior(precision, random, context);
    return new Candidate(
        posterior, posterior.weigh(Math.min(draws, ROUND), random, context), random);
  }

  private static void extend(Candidate candidate, int total, RunContext context) {
    int more = (int) Math.max(0, total - candidate.weights.count());
    candidate.weights.add(candidate.posterior.weigh(more, candidate.random, context));
  }

  private static OrderComparison comparison(List<Candidate> candidates) {
    List<Evidence> all = candidates.stream().map(each -> Evidence.of(each.weights)).toList();
    return new OrderComparison(all.get(0), all.subList(1, all.size()));
  }
}
