package org.smallarea.math.arealevel;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;

/**
 * Stepwise choice of a Fay-Herriot model's covariates, by −2ℓ + penalty × (terms + 1) at the
 * maximum likelihood. Each step makes the one removal or addition that lowers this most.
 */
public final class CovariateSelection {
  private static final double LEAST_GAIN = 1e-7;

  private final DirectValues sampled;
  private final int[] covariateOfTerm;
  private final double penalty;

  private CovariateSelection(DirectValues sampled, int[] covariateOfTerm, double penalty) {
    this.sampled = sampled;
    this.covariateOfTerm = covariateOfTerm;
    this.penalty = penalty;
  }

  /**
   * The covariates to keep. A tie goes to the first.
   *
   * @param covariateOfTerm from 0; the intercept's entry is not read, since it always stays
   * @param penalty 2 for the AIC; the logarithm of the sampled areas for the BIC
   */
  public static BitSet choose(
      DirectValues values,
      int[] covariateOfTerm,
      int covariates,
      double penalty,
      RunContext context) {
    CovariateSelection selection =
        new CovariateSelection(values.sampled(), covariateOfTerm, penalty);
    RunContext inner = context.silent();
    BitSet chosen = new BitSet();
    chosen.set(0, covariates, 2 * (covariateOfTerm.length - 1) <= selection.sampled.areas());
    double score = selection.score(chosen, inner);
    for (int step = 0; ; step++) {
      context.progress((double) step / covariates);
      List<Double> scores =
          Parallel.map(covariates, inner, c -> selection.score(flipped(chosen, c), inner));
      int best = -1;
      for (int c = 0; c < covariates; c++) {
        if (scores.get(c) < score - LEAST_GAIN) {
          best = c;
          score = scores.get(c);
        }
      }
      if (best < 0) {
        return chosen;
      }
      chosen.flip(best);
    }
  }

  private static BitSet flipped(BitSet covariates, int covariate) {
    BitSet other = new BitSet();
    other.or(covariates);
    other.flip(covariate);
    return other;
  }

  /** Infinite for a set that cannot be fitted. */
  private double score(BitSet covariates, RunContext context) {
    AreaDesign all =
        sampled
            .design()
            .keep(
                IntStream.range(0, covariateOfTerm.length)
                    .filter(term -> term == 0 || covariates.get(covariateOfTerm[term]))
                    .toArray());
    AreaDesign design = all.keep(RedundantTerms.complement(all, context));
    if (design.terms() >= sampled.areas()) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      PlugInModel model = PlugInModel.fit(sampled.with(design), PlugInModel.Criterion.ML, context);
      return penalty * (design.terms() + 1) - 2 * model.logLikelihood();
    } catch (ArithmeticException e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
