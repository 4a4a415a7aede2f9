package org.smallarea.math.area;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * The means that are estimated, and the way to them from a model's moments.
 *
 * <p>Of a piece's N units, n are known and add up to Σy. The other M = N − n have the total μ = MR
 * with variance S = M²V + Mu, so the mean is (Σy + μ)/N with the error √S/N. For the model mean no
 * unit counts as known, and S lacks its last term.
 */
public final class FiniteTarget {
  /** A share of a piece this small is the rounding of its counts. */
  private static final double NOTHING_LEFT = 1e-9;

  private static final int UNITS_PER_TASK = 512;

  private final Partition partition;
  private final boolean finite;
  private final double[] sizes;
  private final double[] unseen;
  private final double[] knownTotals;

  private FiniteTarget(
      Partition partition, boolean finite, double[] sizes, double[] known, double[] knownTotals) {
    this.partition = partition;
    this.finite = finite;
    this.sizes = sizes.clone();
    this.knownTotals = knownTotals.clone();
    unseen = new double[sizes.length];
    for (int piece = 0; piece < sizes.length; piece++) {
      if (sizes[piece] == 0) {
        this.knownTotals[piece] = 0;
      } else if (sizes[piece] - known[piece] > NOTHING_LEFT * sizes[piece]) {
        unseen[piece] = sizes[piece] - known[piece];
      } else {
        this.sizes[piece] = known[piece];
      }
    }
  }

  /** The expected means, of pieces with these numbers of units. */
  public static FiniteTarget modelMeans(Partition partition, double[] sizes) {
    double[] none = new double[sizes.length];
    return new FiniteTarget(partition, false, sizes, none, none);
  }

  /** The means of the actual units, of which each piece has no more known than it has in all. */
  public static FiniteTarget actualMeans(
      Partition partition, double[] sizes, double[] known, double[] knownTotals) {
    return new FiniteTarget(partition, true, sizes, known, knownTotals);
  }

  public Partition partition() {
    return partition;
  }

  /** Whether the sampled units count as known, and must be taken out of the population's cells. */
  public boolean isFinite() {
    return finite;
  }

  /** M, the number of a piece's units that the model must predict. */
  public double unseen(int piece) {
    return unseen[piece];
  }

  /**
   * The pieces' means, moved so that they add up to their areas'. Under a curved link they miss by
   * a little, since each piece is averaged over its own error.
   */
  public double[] addingUpTo(double[] areaMeans, double[] pieceMeans, IntervalLaw law) {
    int[] area = partition.areaOfPiece();
    double[] gap = new double[areaMeans.length];
    double[] room = new double[areaMeans.length];
    for (int piece = 0; piece < area.length; piece++) {
      if (unseen[piece] > 0) {
        double mean = law.cut(pieceMeans[piece]);
        gap[area[piece]] += unseen[piece] * (law.cut(areaMeans[area[piece]]) - mean);
        room[area[piece]] += unseen[piece] * law.room(mean, areaMeans[area[piece]]);
      }
    }
    double[] moved = new double[area.length];
    for (int piece = 0; piece < area.length; piece++) {
      double mean = law.cut(pieceMeans[piece]);
      double step = gap[area[piece]] / room[area[piece]];
      moved[piece] =
          Double.isFinite(step) ? mean + step * law.room(mean, areaMeans[area[piece]]) : mean;
    }
    return moved;
  }

  /** N, M, Σy, μ and the scatter ΣMu of each of some sets of pieces. */
  private record Totals(
      double[] size, double[] unseen, double[] known, double[] expected, double[] scatter) {

    Totals by(int[] groupOf, int groups) {
      return new Totals(
          Vectors.sumByGroup(size, groupOf, groups),
          Vectors.sumByGroup(unseen, groupOf, groups),
          Vectors.sumByGroup(known, groupOf, groups),
          Vectors.sumByGroup(expected, groupOf, groups),
          Vectors.sumByGroup(scatter, groupOf, groups));
    }

    double mean(int i) {
      return (known[i] + expected[i]) / size[i];
    }
  }

  public UnitEstimates estimate(
      UnseenMoments moments,
      IntervalLaw law,
      UnseenClusters clusters,
      double confidence,
      RunContext context) {
    Totals units = ofPieces(moments, law, clusters).by(partition.unitOfPiece(), partition.units());
    Totals wholes = units.by(partition.wholeOfUnit(), partition.wholes());
    Totals all = wholes.by(new int[partition.wholes()], 1);
    Tails tails = Tails.of(confidence);
    UnitEstimate[] estimates = new UnitEstimate[partition.units()];
    Parallel.forEach(
        (estimates.length + UNITS_PER_TASK - 1) / UNITS_PER_TASK,
        context,
        task -> {
          int end = Math.min(estimates.length, (task + 1) * UNITS_PER_TASK);
          for (int unit = task * UNITS_PER_TASK; unit < end; unit++) {
            estimates[unit] = estimate(unit, units, wholes, moments.errors(), law, tails);
          }
        });
    double[] wholeMeans = new double[partition.wholes()];
    Arrays.setAll(wholeMeans, wholes::mean);
    return new UnitEstimates(
        List.of(estimates),
        wholeMeans,
        all.mean(0),
        Math.sqrt(moments.errors().overall() + all.scatter()[0]) / all.size()[0]);
  }

  private Totals ofPieces(UnseenMoments moments, IntervalLaw law, UnseenClusters clusters) {
    double[] expected = new double[sizes.length];
    double[] scatter = new double[sizes.length];
    for (int piece = 0; piece < sizes.length; piece++) {
      double units = unseen[piece];
      if (units > 0) {
        expected[piece] = units * law.cut(moments.means()[piece]);
        scatter[piece] =
            finite ? units * moments.unitVariances()[piece] * clusters.inflation(units) : 0;
      }
    }
    return new Totals(sizes, unseen, knownTotals, expected, scatter);
  }

  private UnitEstimate estimate(
      int unit, Totals units, Totals wholes, TotalErrors errors, IntervalLaw law, Tails tails) {
    double size = units.size()[unit];
    double rest = units.unseen()[unit];
    double mean = units.mean(unit);
    double variance = rest > 0 ? errors.ofUnit()[unit] + units.scatter()[unit] : 0;
    Interval interval = new Interval(mean, mean);
    if (rest > 0 && finite) {
      Interval total = law.ofTotal(rest, units.expected()[unit], variance, tails);
      double known = units.known()[unit];
      interval = new Interval((known + total.lower()) / size, (known + total.upper()) / size);
    } else if (rest > 0) {
      interval = law.ofMean(mean, variance / size / size, tails);
    }
    int whole = partition.wholeOfUnit()[unit];
    double wholeSize = wholes.size()[whole];
    double covariance = rest > 0 ? errors.withWhole()[unit] + units.scatter()[unit] : 0;
    double ofDifference =
        variance / size / size
            - 2 * covariance / size / wholeSize
            + (errors.ofWhole()[whole] + wholes.scatter()[whole]) / wholeSize / wholeSize;
    return new UnitEstimate(
        mean,
        Math.sqrt(variance) / size,
        Math.min(mean, interval.lower()),
        Math.max(mean, interval.upper()),
        size > 0 && rest == 0,
        mean - wholes.mean(whole),
        size == wholeSize ? 0 : Math.sqrt(Math.max(0, ofDifference)),
        size);
  }
}
