package org.smallarea.math.multinomial;

import java.util.Arrays;
import java.util.List;

/** The posterior of a multinomial-Dirichlet model. Draws are copies, by chain and then by draw. */
public final class MultinomialFit {
  private final CommonDraws common;
  private final List<AreaDraws> areas;
  private final Sampling sampling;

  MultinomialFit(CommonDraws common, List<AreaDraws> areas, Sampling sampling) {
    this.common = common;
    this.areas = areas;
    this.sampling = sampling;
  }

  /** θ: the probability of a category in an area. */
  public Summary probability(int area, int category) {
    return areas.get(area).summaries().get(category);
  }

  /** The draws of θ, if {@link Sampling#keepAreaDraws} asked for them. */
  public double[][] probabilityDraws(int area, int category) {
    if (!sampling.keepAreaDraws()) {
      throw new IllegalStateException("the areas' draws were not kept");
    }
    return byChain(areas.get(area).kept()[category]);
  }

  /** μ. Without an order it is the prior mean of θ; under one it is only a shape parameter. */
  public Summary profile(int category) {
    return Summary.of(common.profile()[category], sampling.confidence());
  }

  /** The draws of one element of μ. */
  public double[][] profileDraws(int category) {
    return byChain(common.profile()[category]);
  }

  /** τ itself has no posterior mean or standard deviation. */
  public Summary logTau() {
    return Summary.of(common.logTau(), sampling.confidence());
  }

  /** The posterior median of τ: the number of respondents that μ is worth in each area. */
  public double medianTau() {
    return Math.exp(new Quantiles(common.logTau()).at(0.5));
  }

  /** The draws of log τ. */
  public double[][] logTauDraws() {
    return byChain(common.logTau());
  }

  /** The marginal likelihood, from the chains' independent proposals. */
  public Evidence evidence() {
    return common.evidence();
  }

  private double[][] byChain(double[] pooled) {
    int length = sampling.draws();
    double[][] chains = new double[sampling.chains()][];
    Arrays.setAll(chains, c -> Arrays.copyOfRange(pooled, c * length, (c + 1) * length));
    return chains;
  }
}
