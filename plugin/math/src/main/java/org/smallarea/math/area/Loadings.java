package org.smallarea.math.area;

import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;

/**
 * The error of a piece's expected mean, as multiples of independent standard normal errors: those
 * that all areas share through the coefficients, and its area's own. Its variance is the sum of
 * their squares. Any total of pieces then has the sum of their loadings, at a cost linear in them.
 */
public record Loadings(double[] shared, double own) {

  /**
   * The errors of the totals.
   *
   * @param ofPiece ignored for a piece with no unseen units
   */
  public static TotalErrors errors(
      List<Loadings> ofPiece, FiniteTarget target, RunContext context) {
    return new Sums(ofPiece, target).errors(context);
  }

  private static final class Sums {
    private final List<Loadings> ofPiece;
    private final FiniteTarget target;
    private final Partition partition;
    private final int terms;

    /** The own loadings of the total in hand, by area; all zero between totals. */
    private final double[] own;

    Sums(List<Loadings> ofPiece, FiniteTarget target) {
      this.ofPiece = ofPiece;
      this.target = target;
      partition = target.partition();
      terms = ofPiece.stream().mapToInt(piece -> piece.shared().length).max().orElse(0);
      own = new double[partition.areas()];
    }

    TotalErrors errors(RunContext context) {
      int[] all = IntStream.range(0, partition.pieces()).toArray();
      Groups byWhole =
          new Groups(IntStream.of(all).map(partition::wholeOfPiece).toArray(), partition.wholes());
      Groups byUnit = new Groups(partition.unitOfPiece(), partition.units());
      double[] ofWhole = new double[partition.wholes()];
      double[][] sharedOfWhole = new double[ofWhole.length][];
      double[] ownOfWhole = new double[all.length];
      for (int whole = 0; whole < ofWhole.length; whole++) {
        int[] pieces = members(byWhole, whole);
        sharedOfWhole[whole] = add(pieces);
        for (int piece : pieces) {
          ownOfWhole[piece] = own[partition.areaOfPiece()[piece]];
        }
        ofWhole[whole] = variance(pieces, sharedOfWhole[whole]);
      }
      double[] ofUnit = new double[partition.units()];
      double[] withWhole = new double[ofUnit.length];
      for (int unit = 0; unit < ofUnit.length; unit++) {
        context.checkCancelled();
        int[] pieces = members(byUnit, unit);
        double[] shared = add(pieces);
        ofUnit[unit] = variance(pieces, shared);
        withWhole[unit] = Vectors.dot(shared, sharedOfWhole[partition.wholeOfUnit()[unit]]);
        for (int piece : pieces) {
          withWhole[unit] += ownOfTotal(piece) * ownOfWhole[piece];
        }
      }
      return new TotalErrors(ofUnit, withWhole, ofWhole, variance(all, add(all)));
    }

    private static int[] members(Groups groups, int group) {
      return IntStream.range(groups.start(group), groups.end(group)).map(groups::row).toArray();
    }

    private double ownOfTotal(int piece) {
      return target.unseen(piece) > 0 ? target.unseen(piece) * ofPiece.get(piece).own() : 0;
    }

    /** Returns the shared loadings of the pieces' total, and leaves its own in {@link #own}. */
    private double[] add(int[] pieces) {
      double[] shared = new double[terms];
      for (int piece : pieces) {
        if (target.unseen(piece) > 0) {
          Vectors.addScaled(shared, target.unseen(piece), ofPiece.get(piece).shared(), 0, terms);
          own[partition.areaOfPiece()[piece]] += ownOfTotal(piece);
        }
      }
      return shared;
    }

    /** Clears {@link #own} as it goes, which also counts each area once. */
    private double variance(int[] pieces, double[] shared) {
      double variance = Vectors.dot(shared, shared);
      for (int piece : pieces) {
        int area = partition.areaOfPiece()[piece];
        variance += own[area] * own[area];
        own[area] = 0;
      }
      return variance;
    }
  }
}
