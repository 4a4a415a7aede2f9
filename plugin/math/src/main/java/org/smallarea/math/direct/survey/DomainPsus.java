package org.smallarea.math.direct.survey;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The primary sampling units (PSUs) in which each domain has rows of some weight. */
public final class DomainPsus {
  private final DomainSample sample;
  private final int[] psuAt;
  private final SparseSums totals;
  private final int mostFreedom;
  private final int[] counts;
  private final int[] strata;

  private DomainPsus(DomainSample sample, int[] psuAt, int[] stratumOfPsu, int mostFreedom) {
    this.sample = sample;
    this.psuAt = psuAt;
    this.mostFreedom = mostFreedom;
    totals = new SparseSums(stratumOfPsu.length);
    counts = new int[sample.domains()];
    strata = new int[sample.domains()];
    int[] lastDomainOfPsu = new int[stratumOfPsu.length];
    int[] lastDomainOfStratum = new int[Arrays.stream(stratumOfPsu).max().orElse(0) + 1];
    Arrays.fill(lastDomainOfPsu, -1);
    Arrays.fill(lastDomainOfStratum, -1);
    for (int domain = 0; domain < counts.length; domain++) {
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        int psu = psuAt[i];
        if (sample.weights()[i] != 0 && lastDomainOfPsu[psu] != domain) {
          lastDomainOfPsu[psu] = domain;
          counts[domain]++;
          strata[domain] += lastDomainOfStratum[stratumOfPsu[psu]] == domain ? 0 : 1;
          lastDomainOfStratum[stratumOfPsu[psu]] = domain;
        }
      }
    }
  }

  static DomainPsus of(DomainSample sample, int[] psuAt, int[] stratumOfPsu) {
    return new DomainPsus(sample, psuAt, stratumOfPsu, Integer.MAX_VALUE);
  }

  /** Replicate weights hide the PSUs, so each row stands in for one. */
  static DomainPsus hidden(DomainSample sample, int freedomOfDesign) {
    int rows = sample.positions();
    return new DomainPsus(
        sample, IntStream.range(0, rows).toArray(), new int[rows], freedomOfDesign);
  }

  /** False if rows stand in for the PSUs. */
  public boolean areKnown() {
    return mostFreedom == Integer.MAX_VALUE;
  }

  public int count(int domain) {
    return counts[domain];
  }

  /** The domain's PSUs less its strata, and no more than {@link #mostFreedom}. */
  public int degreesOfFreedom(int domain) {
    return Math.min(mostFreedom, counts[domain] - strata[domain]);
  }

  /** The most degrees of freedom that any variance from this design has. */
  public int mostFreedom() {
    return mostFreedom;
  }

  /** Kish's (ΣW)² / ΣW² over the total weights W of the domain's PSUs. Not for several threads. */
  public double effectiveCount(int domain) {
    totals.clear();
    for (int i = sample.start(domain); i < sample.end(domain); i++) {
      totals.add(psuAt[i], sample.weights()[i] / sample.weight(domain));
    }
    return 1 / totals.sumOfSquares();
  }

  /**
   * Σt² / Σt over the totals t = Σwy of every PSU within each of these domains: what one more PSU
   * would typically add. Not for several threads.
   */
  public double typicalTotal(double[] y, int[] domains) {
    double sum = 0;
    for (int domain : domains) {
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        sum += sample.weights()[i] * y[i];
      }
    }
    double squaredShares = 0;
    for (int domain : domains) {
      totals.clear();
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        totals.add(psuAt[i], sample.weights()[i] * y[i] / sum);
      }
      squaredShares += totals.sumOfSquares();
    }
    return sum * squaredShares;
  }
}
