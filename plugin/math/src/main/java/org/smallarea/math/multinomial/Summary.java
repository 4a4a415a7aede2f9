package org.smallarea.math.multinomial;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.smallarea.math.numerics.Vectors;

/** A posterior mean, standard deviation and equal-tailed interval. */
public record Summary(double mean, double sd, double lower, double upper) {

  static Summary of(double[] draws, double confidence) {
    double mean = Vectors.sum(draws) / draws.length;
    double squares = 0;
    for (double draw : draws) {
      squares += (draw - mean) * (draw - mean);
    }
    Percentile percentile = percentiles(draws);
    return new Summary(
        mean,
        Math.sqrt(squares / (draws.length - 1)),
        percentile.evaluate(50 * (1 - confidence)),
        percentile.evaluate(50 * (1 + confidence)));
  }

  static Percentile percentiles(double[] draws) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(draws);
    return percentile;
  }
}
