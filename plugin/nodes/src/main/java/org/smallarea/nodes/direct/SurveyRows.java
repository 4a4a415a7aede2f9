package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.DirectOptions.WEIGHT;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/**
 * The sample's rows, sorted out by their cells and their weights.
 *
 * @param listed those with no missing cell, which name the areas
 * @param counted those of them that have some weight
 */
record SurveyRows(UsedRows listed, UsedRows counted) {

  static SurveyRows read(NodeRun run) {
    UsedRows all = UsedRows.all(run, SAMPLE);
    Configuration configuration = run.configuration();
    Set<String> replicates = Set.copyOf(run.get(ReplicateOptions.WEIGHTS));
    List<String> needed =
        configuration.spec().columnUses(SAMPLE, configuration.settings()).stream()
            .map(ColumnUse::name)
            .filter(name -> all.has(name) && !replicates.contains(name))
            .distinct()
            .toList();
    BitSet weightless = weightless(run);
    if (weightless.isEmpty()) {
      UsedRows complete = all.completeIn(run, needed);
      return new SurveyRows(complete, complete);
    }
    // Those outside a subsample were not asked, so their missing answers are no loss.
    List<Column> columns = needed.stream().map(run.table(SAMPLE)::column).toList();
    UsedRows listed =
        all.where(
                row ->
                    !weightless.get(row)
                        || columns.stream().noneMatch(cells -> cells.isMissing(row)))
            .completeIn(run, needed);
    UsedRows counted = listed.where(i -> !weightless.get(listed.tableRow(i)));
    String weight = quoted(run.column(WEIGHT));
    if (counted.size() == 0) {
      throw new InputException(
          "Every usable row has the weight 0 in %s. Check the column.".formatted(weight));
    }
    run.warn(
        "Left out %s whose weight in %s is zero. They do not count in n. The first is row %s."
            .formatted(
                Phrases.counted(weightless.cardinality(), "row"),
                weight,
                weightless.nextSetBit(0) + 1));
    return new SurveyRows(listed, counted);
  }

  /** The table's rows whose weight is zero, in every replicate too. */
  private static BitSet weightless(NodeRun run) {
    BitSet rows = new BitSet();
    if (run.get(WEIGHT).isEmpty()) {
      return rows;
    }
    Table table = run.table(SAMPLE);
    double[] weights = table.numbers(run.column(WEIGHT));
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] == 0) {
        rows.set(row);
      }
    }
    for (String name : rows.isEmpty() ? List.<String>of() : run.get(ReplicateOptions.WEIGHTS)) {
      double[] replicate = table.numbers(name);
      Arrays.stream(rows.stream().toArray())
          .filter(row -> Math.abs(replicate[row]) > 0)
          .forEach(rows::clear);
    }
    return rows;
  }

  /** A code for each listed row, cut down to the counted ones. */
  int[] ofCounted(int[] ofListed) {
    if (counted.size() == listed.size()) {
      return ofListed;
    }
    int[] kept = new int[counted.size()];
    for (int i = 0, next = 0; next < kept.length; i++) {
      if (listed.tableRow(i) == counted.tableRow(next)) {
        kept[next++] = ofListed[i];
      }
    }
    return kept;
  }

  /** The counted rows' weights from the chosen column. Calibration can make a few negative. */
  double[] weights(NodeRun run) {
    String column = run.column(WEIGHT);
    double[] weights = counted.numbers(column, Values.ANY);
    int[] negative = IntStream.range(0, weights.length).filter(i -> weights[i] < 0).toArray();
    if (negative.length == 0) {
      return weights;
    }
    if (!(Arrays.stream(weights).sum() > 0)) {
      throw counted.badValue(
          column, negative[0], "the weights must add up to more than 0. Check the column.");
    }
    run.warn(
        """
        The weight %s is negative in %s. The first is %s, with %s. Such weights are used as they \
        are, which is right if calibration gave them. If they are codes for a missing weight, make \
        them missing.\
        """
            .formatted(
                quoted(column),
                Phrases.counted(negative.length, "row"),
                counted.place(negative[0]),
                Phrases.exact(weights[negative[0]])));
    return weights;
  }
}
