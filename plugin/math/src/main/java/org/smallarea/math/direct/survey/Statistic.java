package org.smallarea.math.direct.survey;

import java.util.Optional;

/** A function of a {@link DomainSample}'s weights, with a value for each domain. */
public interface Statistic {

  /**
   * An estimate from the whole sample, such as a poverty line, on which every domain's value rests.
   *
   * @param influence its own linearised values, by position
   * @param slopes the derivative of each domain's value with respect to it
   */
  record CommonEstimate(double[] influence, double[] slopes) {}

  /** Each domain's value under these weights by position; NaN where it is not defined. */
  double[] values(double[] weights);

  /** By position, ψ: the derivative of the domain's value with respect to the row's weight. */
  double[] influence();

  /** What {@link #influence} holds fixed although it is estimated. */
  default Optional<CommonEstimate> commonEstimate() {
    return Optional.empty();
  }
}
