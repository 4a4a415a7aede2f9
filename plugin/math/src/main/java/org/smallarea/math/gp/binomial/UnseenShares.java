package org.smallarea.math.gp.binomial;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.Partition;
import org.smallarea.math.area.TotalErrors;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.gp.average.GroupAverages;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.gp.profile.PieceCells;
import org.smallarea.math.numerics.Vectors;

/**
 * What the model says of the units that a target leaves to it.
 *
 * @param logOdds of each of the population's rows
 * @param rows each row's chance of a yes
 * @param omitted each reported unit's average of {@link CellMarginals#omitted}
 */
public record UnseenShares(
    GroupAverages logOdds, GroupAverages rows, UnseenMoments moments, double[] omitted) {
  /**
   * Predicts the population, less the units that are known. One that matches no row is taken evenly
   * from all the rows of its piece.
   *
   * @param compared whether the errors of the wholes are wanted too
   */
  public static UnseenShares of(
      BinomialFit fit,
      PieceCells population,
      PieceCells known,
      FiniteTarget target,
      boolean compared,
      RunContext context) {
    Partition partition = target.partition();
    PieceCells rest = population.less(known, context);
    Grouping grouping =
        new Grouping(
            scaledToUnseen(rest, target),
            Vectors.take(partition.unitOfPiece(), rest.piece()),
            partition.units(),
            compared ? partition.wholeOfUnit() : new int[0],
            compared ? partition.wholes() : 0);
    DistinctCells cells = DistinctCells.of(rest.cells(), partition.areas(), fit.encoder(), context);
    SharePrediction shares = SharePrediction.of(fit, cells, grouping, context);
    GroupAverages rows = shares.cells().take(cells.cellOfRow());

    double[] means = rest.averages(rows.means(), partition.pieces());
    if (target.isFinite() && partition.pieces() > partition.areas()) {
      // A unit that matches no row of its piece may still match one of its area.
      double[] ofAreas =
          PieceCells.byArea(population.cells(), population.counts())
              .less(PieceCells.byArea(known.cells(), known.counts()), context)
              .averages(rows.means(), partition.areas());
      means = target.addingUpTo(ofAreas, means, IntervalLaw.YES_NO);
    }
    return new UnseenShares(
        shares.logOdds().take(cells.cellOfRow()),
        rows,
        new UnseenMoments(
            means,
            rest.averages(rows.slopes(), partition.pieces()),
            compared
                ? errors(shares, grouping)
                : TotalErrors.ofAreas(target, shares.units().variances())),
        shares.omitted());
  }

  private static double[] scaledToUnseen(PieceCells rest, FiniteTarget target) {
    int[] piece = rest.piece();
    double[] totals = Vectors.sumByGroup(rest.counts(), piece, target.partition().pieces());
    double[] scaled = new double[piece.length];
    Arrays.setAll(
        scaled,
        row ->
            rest.counts()[row] > 0
                ? rest.counts()[row] * (target.unseen(piece[row]) / totals[piece[row]])
                : 0);
    return scaled;
  }

  private static TotalErrors errors(SharePrediction shares, Grouping grouping) {
    double[] inUnit = Vectors.sumByGroup(grouping.counts(), grouping.unitOfRow(), grouping.units());
    double[] inWhole = Vectors.sumByGroup(inUnit, grouping.wholeOfUnit(), grouping.wholes());
    double[] ofWholes = shares.wholes().variances();
    double[] ofUnit = new double[inUnit.length];
    double[] withWhole = new double[inUnit.length];
    double[] ofWhole = new double[inWhole.length];
    Arrays.setAll(ofUnit, u -> ofTotals(shares.units().variances()[u], inUnit[u], inUnit[u]));
    Arrays.setAll(
        withWhole,
        u -> ofTotals(shares.covariances()[u], inUnit[u], inWhole[grouping.wholeOfUnit()[u]]));
    Arrays.setAll(ofWhole, w -> ofTotals(ofWholes[w], inWhole[w], inWhole[w]));
    double all = Vectors.sum(inWhole);
    return new TotalErrors(
        ofUnit, withWhole, ofWhole, ofTotals(ofWholes[ofWholes.length - 1], all, all));
  }

  /** The covariance of two totals from that of their means, which is undefined without units. */
  private static double ofTotals(double covariance, double units, double otherUnits) {
    return units > 0 ? covariance * units * otherUnits : 0;
  }
}
