package org.smallarea.nodes.benchmark;

import org.smallarea.nodes.benchmark.BenchmarkPopulation.Member;

/** A unit with what is added to its estimate: 0 without a target, and NaN without an estimate. */
record AdjustedArea(Member member, boolean hasTarget, double adjustment) {

  static AdjustedArea unmoved(Member member, boolean hasTarget) {
    return new AdjustedArea(member, hasTarget, Double.isNaN(member.estimate()) ? Double.NaN : 0);
  }

  double moved() {
    return member.estimate() + adjustment;
  }
}
