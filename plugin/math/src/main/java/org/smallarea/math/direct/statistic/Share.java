package org.smallarea.math.direct.statistic;

import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Statistic;

/**
 * The proportion of a domain in one category. Its indicator is made anew for each use, so that many
 * categories need no more memory than one.
 */
public record Share(DomainSample sample, int[] categoryAt, int category) implements Statistic {

  @Override
  public double[] values(double[] weights) {
    return asMean().values(weights);
  }

  @Override
  public double[] influence() {
    return asMean().influence();
  }

  private Mean asMean() {
    double[] indicator = new double[categoryAt.length];
    for (int i = 0; i < indicator.length; i++) {
      indicator[i] = categoryAt[i] == category ? 1 : 0;
    }
    return new Mean(sample, indicator);
  }
}
