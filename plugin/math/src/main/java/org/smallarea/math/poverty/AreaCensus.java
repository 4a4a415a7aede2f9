package org.smallarea.math.poverty;

import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.lattice.Masses;
import org.smallarea.math.poverty.model.IncomeModel;

/**
 * All that is kept of an area's population: where its people's η = xᵀβ̂ lie on the fit's lattice,
 * and the sums that say how they move when β changes. Positions are in nodes.
 */
final class AreaCensus {
  /** Nodes that are moved further apart than this no longer describe a smooth distribution. */
  private static final double MOST_STRETCH = 1.5;

  /** A spread of η below this many nodes is none. */
  private static final double CONSTANT = 1e-6;

  /** No replicate moves or widens an area by more nodes than this, which bounds the lattice. */
  private static final double FURTHEST = 20_000;

  /**
   * Node i goes to offset + slope × i.
   *
   * @param scatter a standard deviation that is added besides
   */
  record Move(double offset, double slope, double scatter) {
    Masses apply(Masses masses, double factor) {
      Masses moved = new Masses();
      if (scatter == 0) {
        moved.spread(masses, offset, slope, factor);
      } else {
        // The three-point rule of Gauss and Hermite.
        moved.spread(masses, offset, slope, factor * 2 / 3);
        moved.spread(masses, offset - Math.sqrt(3) * scatter, slope, factor / 6);
        moved.spread(masses, offset + Math.sqrt(3) * scatter, slope, factor / 6);
      }
      return moved;
    }
  }

  /** Count × size at each node. */
  final Masses masses = new Masses();

  /** Count × size² at the same nodes. */
  final Masses squareMasses = new Masses();

  double units;
  double people;
  double squares;

  // The sums are weighted by people, with positions measured from that of the first row.
  private final double origin;
  private double positionSum;
  private double positionSquares;
  private final double[] termSums;
  private final double[] termPositionSums;

  AreaCensus(int terms, double origin) {
    this.origin = origin;
    termSums = new double[terms];
    termPositionSums = new double[terms];
  }

  /** Adds {@code count} units of {@code size} people each, but not their terms. */
  void add(double position, double count, double size) {
    double weight = count * size;
    masses.spread(position, weight);
    squareMasses.spread(position, weight * size);
    units += count;
    people += weight;
    squares += weight * size;
    positionSum += weight * (position - origin);
    positionSquares += weight * (position - origin) * (position - origin);
  }

  /** Both sums in one loop over plain arrays: this is most of the time of a pass. */
  void addTerms(double position, double weight, double[][] numeric, int[][] indicators, int row) {
    double moment = weight * (position - origin);
    termSums[0] += weight;
    termPositionSums[0] += moment;
    for (int j = 0; j < numeric.length; j++) {
      double value = numeric[j][row];
      termSums[j + 1] += weight * value;
      termPositionSums[j + 1] += moment * value;
    }
    for (int[] term : indicators) {
      if (term[row] != SparseDesign.NONE) {
        termSums[term[row]] += weight;
        termPositionSums[term[row]] += moment;
      }
    }
  }

  void addTerms(double position, double weight, double[] terms) {
    Vectors.addScaled(termSums, weight, terms, 0, terms.length);
    Vectors.addScaled(termPositionSums, weight * (position - origin), terms, 0, terms.length);
  }

  /**
   * The move to another model's lattice: each η goes to the regression of the new η on the old.
   * That is exact at β̂ itself.
   */
  Move move(IncomeModel model, double effect) {
    double step = IncomeGrid.stepOf(model);
    double mean = positionSum / people;
    double variance = positionSquares / people - mean * mean;
    double newMean = Vectors.dot(termSums, model.coefficients()) / people;
    double slope = 1;
    double scatter = 0;
    if (variance > CONSTANT * CONSTANT) {
      double covariance =
          Vectors.dot(termPositionSums, model.coefficients()) / people - mean * newMean;
      double wanted = covariance / variance / step;
      slope = Math.max(-MOST_STRETCH, Math.min(MOST_STRETCH, wanted));
      scatter = Math.min(FURTHEST, Math.sqrt((wanted * wanted - slope * slope) * variance));
    }
    double centre = Math.max(-FURTHEST, Math.min(FURTHEST, (newMean + effect) / step));
    return new Move(centre - slope * (origin + mean), slope, scatter);
  }
}
