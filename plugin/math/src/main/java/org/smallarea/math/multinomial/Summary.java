package org.smallarea.math.multinomial;

import org.smallarea.math.numerics.Vectors;

/** A posterior mean, standard deviation and equal-tailed interval. */
public record Summary(double mean, double sd, double lower, double upper) {

  static Summary of(double[] draws, double confidence) {
    double mean = Vectors.sum(draws) / draws.length;
    double squares = 0;
    for (double draw : draws) {
      squares += (draw - mean) * (draw - mean);
    }
    Quantiles quantiles = new Quantiles(draws);
    return new Summary(
        mean,
        Math.sqrt(squares / (draws.length - 1)),
        quantiles.at((1 - confidence) / 2),
        quantiles.at((1 + confidence) / 2));
  }
}
