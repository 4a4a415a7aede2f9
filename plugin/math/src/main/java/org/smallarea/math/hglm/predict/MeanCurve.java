package org.smallarea.math.hglm.predict;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.hglm.Family;

/**
 * Weighted sums over cells of the mean m(η + v), as a function of the area's effect v. The cells
 * are added once, in bounded memory, and the curve can be read at any v afterwards. A weight may be
 * negative, which takes a cell out.
 */
sealed interface MeanCurve permits MeanCurve.Linear, MeanCurve.Exponential, LogisticCurve {

  /**
   * Sums at one effect.
   *
   * @param mean Σ weight·m
   * @param variance Σ weight·(the variance function at m)
   */
  record Totals(double mean, double variance) {}

  static MeanCurve of(Family family) {
    return switch (family) {
      case BINOMIAL -> new LogisticCurve();
      case POISSON -> new Exponential(false);
      case GAMMA -> new Exponential(true);
      case GAUSSIAN -> new Linear();
    };
  }

  void add(double predictor, double weight);

  /** Adds a multiple of the cells of another curve of the same family. */
  void add(MeanCurve other, double factor);

  /** The sums at each of these effects. */
  List<Totals> at(double... effects);

  /** Under the identity link. */
  final class Linear implements MeanCurve {
    private double size;
    private double total;

    @Override
    public void add(double predictor, double weight) {
      size += weight;
      total += weight * predictor;
    }

    @Override
    public void add(MeanCurve other, double factor) {
      size += factor * ((Linear) other).size;
      total += factor * ((Linear) other).total;
    }

    @Override
    public List<Totals> at(double... effects) {
      return Arrays.stream(effects).mapToObj(v -> new Totals(total + size * v, size)).toList();
    }
  }

  /** Under the log link, where the variance goes with the mean or with its square. */
  final class Exponential implements MeanCurve {
    private final boolean squared;
    private double total;
    private double squares;

    Exponential(boolean squared) {
      this.squared = squared;
    }

    @Override
    public void add(double predictor, double weight) {
      double mean = Math.exp(predictor);
      total += weight * mean;
      squares += weight * mean * mean;
    }

    @Override
    public void add(MeanCurve other, double factor) {
      total += factor * ((Exponential) other).total;
      squares += factor * ((Exponential) other).squares;
    }

    @Override
    public List<Totals> at(double... effects) {
      return Arrays.stream(effects)
          .map(Math::exp)
          .mapToObj(u -> new Totals(total * u, squared ? squares * u * u : total * u))
          .toList();
    }
  }
}
