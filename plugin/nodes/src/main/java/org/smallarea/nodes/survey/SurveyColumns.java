package org.smallarea.nodes.survey;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.smallarea.math.bayes.Clusters;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/**
 * The checked weights and clusters of the rows in a fit.
 *
 * @param clusters each row's code, from 0
 */
public record SurveyColumns(Optional<double[]> weights, Optional<int[]> clusters) {

  /**
   * Reads the chosen columns.
   *
   * @param area each row's area
   */
  public static SurveyColumns read(
      NodeRun run, UsedRows rows, int[] area, IntFunction<String> areaName) {
    return new SurveyColumns(
        run.get(SurveyOptions.WEIGHT).map(column -> weights(run, rows, column, area, areaName)),
        run.get(SurveyOptions.PSU)
            .map(column -> Labels.of(rows, column).warnOfLookalikes(run).codes()));
  }

  private static double[] weights(
      NodeRun run, UsedRows rows, String column, int[] area, IntFunction<String> areaName) {
    double[] weights = rows.numbers(column, Values.ANY);
    BitSet weightless = new BitSet();
    BitSet weighted = new BitSet();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] < 0) {
        throw rows.badValue(
            column,
            i,
            """
            must be 0 or more: a model cannot use negative weights. If they come from calibration, \
            use the weights from before it.\
            """);
      }
      (weights[i] == 0 ? weightless : weighted).set(area[i]);
    }
    weightless.andNot(weighted);
    if (!weightless.isEmpty()) {
      throw new InputException(
          "Every weight in %s is zero in %s. Correct the weights, or remove those rows."
              .formatted(
                  quoted(column),
                  countedFew(weightless.stream().mapToObj(areaName).toList(), "area")));
    }
    long zeros = Arrays.stream(weights).filter(weight -> weight == 0).count();
    if (zeros > 0) {
      run.warn(
          "The weight in %s is zero in %s, which the fit leaves out."
              .formatted(quoted(column), counted(zeros, "row")));
    }
    return weights;
  }

  /** Warns where the clusters say little, and adds their rows to the {@code fit} table. */
  public static void report(NodeRun run, Clusters clusters, NamedValues fit) {
    String column = quoted(run.column(SurveyOptions.PSU));
    if (clusters.count() == 1) {
      run.warn(
          "All rows are in one cluster of %s, so clustering is not allowed for. Check that column."
              .formatted(column));
    } else if (clusters.confoundedWithAreas()) {
      run.warn(
          """
          Few areas have two or more clusters in %s, so differences between areas cannot be told \
          from those between clusters. The intervals rest on a guess at how the two divide.\
          """
              .formatted(column));
    }
    fit.add("psus", clusters.count())
        .add("cluster_correlation", clusters.correlation())
        .add("cluster_size", clusters.size());
  }
}
