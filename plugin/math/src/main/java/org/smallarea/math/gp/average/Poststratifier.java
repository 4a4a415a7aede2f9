package org.smallarea.math.gp.average;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.average.CellFunction.Moments;
import org.smallarea.math.gp.cells.CellMarginals;
import org.smallarea.math.gp.cells.CellPosterior;
import org.smallarea.math.gp.cells.WeightedCells;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * Averages functions of the latent value over groups of cells. An average's variance is gᵀΣg, where
 * g is each cell's share times the function's slope there.
 */
public final class Poststratifier {
  private static final int CELLS_PER_TASK = 32 * Blocks.SIZE;

  private final CellPosterior posterior;
  private final List<CellShares> groups;
  private final List<CellFunction> functions;
  private final List<GroupAverages> averages;

  private Poststratifier(
      CellPosterior posterior, List<CellShares> groups, List<CellFunction> functions) {
    this.posterior = posterior;
    this.groups = groups;
    this.functions = functions;
    averages = functions.stream().map(f -> GroupAverages.undefined(groups.size())).toList();
  }

  /** The averages of each function. */
  public static List<GroupAverages> averages(
      CellPosterior posterior,
      List<CellShares> groups,
      List<CellFunction> functions,
      RunContext context) {
    Poststratifier poststratifier = new Poststratifier(posterior, groups, functions);
    List<Integer> cuts = poststratifier.cuts();
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        cuts.size() - 1,
        context,
        task -> {
          poststratifier.average(cuts.get(task), cuts.get(task + 1), context.withThreads(1));
          context.progress(done.incrementAndGet() / (cuts.size() - 1.0));
        });
    return poststratifier.averages;
  }

  /** Where to cut the groups into tasks, each with at most about a block of averages. */
  private List<Integer> cuts() {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    int cells = 0;
    for (int group = 0; group < groups.size(); group++) {
      int count = (group - cuts.get(cuts.size() - 1)) * functions.size();
      if (cells >= CELLS_PER_TASK || count >= Blocks.SIZE) {
        cuts.add(group);
        cells = 0;
      }
      cells += groups.get(group).cells().length;
    }
    cuts.add(groups.size());
    return cuts;
  }

  private void average(int from, int to, RunContext context) {
    int[] filled = IntStream.range(from, to).filter(g -> !groups.get(g).isEmpty()).toArray();
    List<WeightedCells> sums = Arrays.stream(filled).mapToObj(g -> linearise(g, context)).toList();
    double[][] variances = posterior.variances(sums, context);
    boolean needsMeans = functions.stream().anyMatch(CellFunction::hasUncertainParameters);
    for (int k = 0; k < filled.length; k++) {
      double[][] means =
          needsMeans ? posterior.means(sums.get(k), context) : new double[functions.size()][0];
      for (int q = 0; q < means.length; q++) {
        GroupAverages of = averages.get(q);
        of.variances()[filled[k]] =
            functions.get(q).variance(variances[k][q], means[q], of.slopes()[filled[k]]);
      }
    }
  }

  /** Records the group's means and slopes, and returns its g for each function. */
  private WeightedCells linearise(int group, RunContext context) {
    int[] cells = groups.get(group).cells();
    double[] shares = groups.get(group).shares();
    CellMarginals latent = posterior.marginals();
    double[][] weights = new double[functions.size()][cells.length];
    for (int q = 0; q < weights.length; q++) {
      double mean = 0;
      for (int i = 0; i < cells.length; i++) {
        if (i % Blocks.SIZE == 0) {
          context.checkCancelled();
        }
        Moments moments = functions.get(q).at(latent.means()[cells[i]], latent.deviation(cells[i]));
        mean += shares[i] * moments.value();
        weights[q][i] = shares[i] * moments.slope();
      }
      averages.get(q).means()[group] = mean;
      averages.get(q).slopes()[group] = Vectors.sum(weights[q]);
    }
    return new WeightedCells(cells, weights);
  }
}
