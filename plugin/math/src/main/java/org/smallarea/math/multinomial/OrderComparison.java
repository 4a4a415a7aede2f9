package org.smallarea.math.multinomial;

import java.util.List;
import org.smallarea.math.RunContext;

/**
 * The marginal likelihoods of the model with no order and of each position of the mode.
 *
 * @param modes by category
 */
public record OrderComparison(Evidence unrestricted, List<Evidence> modes) {
  /** Copies the list, which has an entry for each category. */
  public OrderComparison {
    modes = List.copyOf(modes);
  }

  /**
   * Compares the models for the counts of {@code model}. The likely ones get this many importance
   * draws each, and the others as many of them as their conclusions need.
   */
  public static OrderComparison of(
      MultinomialModel model, int draws, long seed, RunContext context) {
    MultinomialModel.requireDraws(draws);
    return new EvidenceSearch(model, draws, seed).compare(context);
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
}
