package org.smallarea.math.gp.binomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.average.CellFunction;
import org.smallarea.math.gp.average.CellShares;
import org.smallarea.math.gp.average.GroupAverages;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.average.Poststratifier;
import org.smallarea.math.gp.cells.CellMarginals;
import org.smallarea.math.gp.cells.CellPosterior;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.numerics.Groups;

/**
 * The posterior of the chance of a yes in a population's distinct cells, its reported units and
 * their wholes. The slopes are E[p(1 − p)], the variance of one person's answer.
 *
 * @param logOdds of each cell
 * @param wholes followed by the entire population, if there are several
 * @param covariances of each unit's share with its whole's; 0 if nothing is compared
 * @param omitted each unit's average of {@link CellMarginals#omitted}
 */
public record SharePrediction(
    GroupAverages logOdds,
    GroupAverages cells,
    GroupAverages units,
    GroupAverages wholes,
    double[] covariances,
    double[] omitted) {

  /** Predicts from each part of the fit, and mixes the results. */
  public static SharePrediction of(
      BinomialFit fit, DistinctCells cells, Grouping grouping, RunContext context) {
    List<CellShares> units =
        CellShares.byGroup(cells, grouping.counts(), grouping.unitOfRow(), grouping.units());
    List<CellShares> wholes = grouping.wholesAndAll(cells);
    List<SharePrediction> parts = new ArrayList<>();
    double count = fit.parts().size();
    for (BinomialFit.Part part : fit.parts()) {
      RunContext step = context.part(parts.size() / count, (parts.size() + 1) / count);
      CellPosterior posterior = new CellPosterior(part.cells(), cells, step.part(0, 0.7));
      parts.add(ofPart(posterior, units, wholes, grouping.wholeOfUnit(), step.part(0.7, 1)));
    }
    double[] weights = fit.parts().stream().mapToDouble(BinomialFit.Part::weight).toArray();
    return mixed(parts, weights, grouping.wholeOfUnit());
  }

  private static SharePrediction ofPart(
      CellPosterior posterior,
      List<CellShares> units,
      List<CellShares> wholes,
      int[] wholeOfUnit,
      RunContext context) {
    CellMarginals latent = posterior.marginals();
    CellFunction probability = Logistic::average;
    GroupAverages logOdds =
        new GroupAverages(latent.means(), latent.variances(), new double[latent.means().length]);
    GroupAverages cells = probability.ofCells(latent.means(), logOdds.errors(), context);
    GroupAverages ofWholes = GroupAverages.undefined(wholes.size());
    double[] covariances = new double[units.size()];
    Groups members = new Groups(wholeOfUnit, wholes.size());
    double[] pulls = new double[latent.means().length];
    for (int w = 0; w < wholes.size(); w++) {
      CellShares whole = wholes.get(w);
      if (!whole.isEmpty()) {
        setPulls(pulls, posterior, whole, cells.slopes(), context);
        ofWholes.means()[w] = whole.average(cells.means());
        ofWholes.variances()[w] = Math.max(0, whole.average(pulls));
        ofWholes.slopes()[w] = whole.average(cells.slopes());
        for (int i = members.start(w); i < members.end(w); i++) {
          covariances[members.row(i)] = units.get(members.row(i)).average(pulls);
        }
      }
    }
    return new SharePrediction(
        logOdds,
        cells,
        Poststratifier.averages(posterior, units, List.of(probability), context).get(0),
        ofWholes,
        covariances,
        units.stream().mapToDouble(unit -> unit.average(latent.omitted())).toArray());
  }

  /** Sets the covariance of each of the whole's cells' probability with the whole's share. */
  private static void setPulls(
      double[] pulls,
      CellPosterior posterior,
      CellShares whole,
      double[] slopes,
      RunContext context) {
    int[] cells = whole.cells();
    double[] g = new double[cells.length];
    Arrays.setAll(g, i -> whole.shares()[i] * slopes[cells[i]]);
    double[] covariances = posterior.covariances(cells, g, context);
    for (int i = 0; i < cells.length; i++) {
      pulls[cells[i]] = slopes[cells[i]] * covariances[i];
    }
  }

  private static SharePrediction mixed(
      List<SharePrediction> parts, double[] weights, int[] wholeOfUnit) {
    GroupAverages units = mixed(parts, weights, SharePrediction::units);
    GroupAverages wholes = mixed(parts, weights, SharePrediction::wholes);
    double[] covariances = new double[units.means().length];
    for (int k = 0; k < weights.length; k++) {
      SharePrediction part = parts.get(k);
      for (int unit = 0; unit < wholeOfUnit.length; unit++) {
        int whole = wholeOfUnit[unit];
        double together =
            (part.units.means()[unit] - units.means()[unit])
                * (part.wholes.means()[whole] - wholes.means()[whole]);
        covariances[unit] += weights[k] * (part.covariances[unit] + together);
      }
    }
    return new SharePrediction(
        mixed(parts, weights, SharePrediction::logOdds),
        mixed(parts, weights, SharePrediction::cells),
        units,
        wholes,
        covariances,
        parts.get(0).omitted);
  }

  private static GroupAverages mixed(
      List<SharePrediction> parts,
      double[] weights,
      Function<SharePrediction, GroupAverages> which) {
    return GroupAverages.mixed(parts.stream().map(which).toList(), weights);
  }
}
