package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.ReplicateOptions.CENTRE;
import static org.smallarea.nodes.direct.ReplicateOptions.METHOD;
import static org.smallarea.nodes.direct.ReplicateOptions.WEIGHTS;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.direct.survey.ReplicateWeights;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.direct.ReplicateOptions.ReplicateCentre;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** Reads the replicate weights. */
final class ReplicateColumns {
  /** Every method keeps the weights' total, give or take sampling error. */
  private static final double MOST_DRIFT = 2;

  /** Only a column whose sum is missing or beyond this needs to be checked cell by cell. */
  private static final double LARGEST_SUM = 1e100;

  private ReplicateColumns() {}

  static ReplicateWeights read(NodeRun run, UsedRows rows, double[] weights) {
    List<String> names = run.columns(WEIGHTS);
    if (rows.skipped() > 0) {
      Limits.requireMemory(
          8.0 * rows.size() * names.size(),
          "Working with " + counted(names.size(), "replicate weight"),
          "Use fewer rows");
    }
    List<double[]> columns = new ArrayList<>();
    double total = 0;
    for (String name : names) {
      double[] column = Table.of(rows.column(name)).numbers(name);
      double sum = Vectors.sum(column);
      if (!(Math.abs(sum) < LARGEST_SUM)) {
        refuseBadCell(rows, name);
      }
      total += sum;
      columns.add(column);
    }
    double drift = total / names.size() / Arrays.stream(weights).sum();
    if (!(drift > 1 / MOST_DRIFT && drift < MOST_DRIFT)) {
      throw new InputException(
          """
          The replicate weights add up to %s times the main weights, but should add up to about \
          the same. If they are multipliers, multiply each by the main weight first. Otherwise \
          check that %s belong to %s.\
          """
              .formatted(
                  rounded(drift), WEIGHTS.about().phrase(), DirectOptions.WEIGHT.about().phrase()));
    }
    double[] factors = ReplicateOptions.factors(run.configuration());
    return new ReplicateWeights(
        columns,
        ReplicateOptions.scale(run.configuration()),
        factors,
        run.get(CENTRE) == ReplicateCentre.MEAN,
        degreesOfFreedom(run, factors));
  }

  private static void refuseBadCell(UsedRows rows, String name) {
    double[] column = rows.numbers(name, Values.ANY);
    for (int i = 0; i < column.length; i++) {
      if (Double.isNaN(column[i])) {
        throw new InputException(
            "The replicate weight %s is missing in %s. Fill it in: a left-out row has the weight 0."
                .formatted(quoted(name), rows.place(i)));
      }
    }
  }

  /** The stratified jackknife's factors add up to the PSUs less the strata. */
  private static int degreesOfFreedom(NodeRun run, double[] factors) {
    double freedom =
        switch (run.get(METHOD)) {
          case JKN -> Math.min(factors.length - 1, Arrays.stream(factors).sum());
          case JK2 -> factors.length;
          default -> factors.length - 1;
        };
    return (int) Math.max(1, Math.round(freedom));
  }
}
