package org.smallarea.nodes.diagnostics;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Groups;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.SamplerColumns;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/**
 * Cuts the draws table into parameters and chains, and leaves out warm-up, burn-in and thinning.
 */
final class DrawsInput {
  private static final int LEAST_COUNTED = 10;
  private static final double BYTES_PER_CHAIN = 100;

  private final NodeRun run;
  private final Table table;
  private final WarmUp warmUp;
  private final Optional<String> iteration;
  private int longestWarmUp;

  private DrawsInput(NodeRun run) {
    this.run = run;
    this.table = run.table(DrawOptions.DRAWS);
    this.warmUp = new WarmUp(table);
    this.iteration = DrawOptions.iteration(run.configuration()).or(this::drawCounter);
  }

  static Draws read(NodeRun run) {
    return new DrawsInput(run).draws();
  }

  /** ArviZ numbers its draws in a column that a model could also name a parameter. */
  private Optional<String> drawCounter() {
    return table.columns().stream()
        .filter(column -> column.type().isNumeric())
        .map(Column::name)
        .filter(name -> SamplerColumns.bare(name).equals("draw"))
        .filter(name -> !run.get(DrawOptions.PARAMETERS).contains(name))
        .filter(name -> Arrays.stream(table.numbers(name)).allMatch(v -> v == Math.rint(v)))
        .findFirst();
  }

  private Draws draws() {
    List<String> columns = new ArrayList<>(DrawOptions.parameters(run.configuration()));
    Optional<String> chain = DrawOptions.chain(run.configuration());
    UsedRows used = UsedRows.all(run, DrawOptions.DRAWS).completeIn(run, chain.stream().toList());
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      used.completeIn(run, columns);
    }
    Optional<Labels> labels = chain.map(column -> Labels.of(used, column).warnOfLookalikes(run));
    Column chainLabels =
        labels
            .map(Labels::levelColumn)
            .orElse(WholeColumn.of("chain", ColumnType.LONG, new long[] {1}));
    int[] chainOfRow = labels.map(Labels::codes).orElse(new int[used.size()]);
    LongForm form = LongForm.of(run, used, chainOfRow, iteration.map(table::numbers));
    int[][][] rows = chainsByKey(used, form, chainOfRow, chainLabels.size());
    if (run.get(DrawOptions.PARAMETERS).isEmpty()) {
      warnOfText(form);
      removeCounters(columns, rows[0]);
    }

    Map<String, Draws.Parameter> parameters = new LinkedHashMap<>();
    for (int key = 0; key < rows.length; key++) {
      int[][] kept = Arrays.stream(rows[key]).map(this::kept).toArray(int[][]::new);
      for (String column : columns) {
        String name = form.name(key, column, columns.size() == 1);
        parameters.put(
            Schema.freeName(name, parameters::containsKey), new Draws.Parameter(column, kept));
      }
    }
    warnOfWarmUp();
    return new Draws(table, parameters, chainLabels);
  }

  /** For each key of the long form, each chain's table rows in the order of their iterations. */
  private int[][][] chainsByKey(UsedRows used, LongForm form, int[] chainOfRow, int chains) {
    int keys = form.cells().size();
    Limits.requireMemory(
        BYTES_PER_CHAIN * keys * chains,
        "Sorting the draws into " + counted((long) keys * chains, "chain"),
        "Check the columns that name the chain and the parameter");
    int[] groupOfRow = new int[used.size()];
    Arrays.setAll(groupOfRow, row -> form.keyOfRow()[row] * chains + chainOfRow[row]);
    Groups groups = new Groups(groupOfRow, keys * chains);
    Optional<double[]> iterations = iteration.map(table::numbers);
    int[][][] rows = new int[keys][chains][];
    for (int group = 0; group < groups.count(); group++) {
      int[] inTableOrder =
          IntStream.range(groups.start(group), groups.end(group))
              .map(k -> used.tableRow(groups.row(k)))
              .toArray();
      rows[group / chains][group % chains] =
          iterations.map(numbers -> inOrder(inTableOrder, numbers)).orElse(inTableOrder);
    }
    return rows;
  }

  /** One stray word turns a parameter's column into text, and it must not pass unchecked. */
  private void warnOfText(LongForm form) {
    List<String> text = DrawOptions.candidates(run.configuration(), ColumnType.TEXT::equals);
    if (!form.columns().containsAll(text)) {
      run.warn(
          "Columns of text are not checked: %s. Convert any that are parameters to numbers."
              .formatted(few(text)));
    }
  }

  private void removeCounters(List<String> columns, int[][] chains) {
    iteration.ifPresent(columns::remove);
    List<String> counters =
        columns.stream()
            .filter(
                name -> Arrays.stream(chains).allMatch(rows -> countsUp(table.numbers(name), rows)))
            .toList();
    if (columns.isEmpty()) {
      throw DrawOptions.nothingToCheck(run.configuration());
    }
    if (!counters.isEmpty() && counters.size() < columns.size()) {
      columns.removeAll(counters);
      run.warn("Columns that only count the draws are not checked: " + few(counters) + ".");
    }
  }

  private static boolean countsUp(double[] values, int[] rows) {
    if (rows.length < LEAST_COUNTED) {
      return false;
    }
    double step = values[rows[1]] - values[rows[0]];
    return step >= 1
        && step == Math.rint(step)
        && IntStream.range(2, rows.length)
            .allMatch(k -> values[rows[k]] - values[rows[k - 1]] == step);
  }

  private int[] inOrder(int[] rows, double[] iterations) {
    if (ascend(rows, iterations)) {
      return rows;
    }
    int[] sorted =
        Arrays.stream(rows)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> iterations[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (ascend(sorted, iterations)) {
      return sorted;
    }
    run.warn(
        """
        Iteration numbers repeat or are missing within a chain, so its draws are taken in table \
        order. If the table holds several chains, set %s. If it is in long form, with a row per \
        draw and parameter, set %s.\
        """
            .formatted(DrawOptions.CHAIN.about().phrase(), DrawOptions.NAMES.about().phrase()));
    return rows;
  }

  private static boolean ascend(int[] rows, double[] iterations) {
    return IntStream.range(1, rows.length)
        .allMatch(k -> iterations[rows[k - 1]] < iterations[rows[k]]);
  }

  /** The burn-in counts from a chain's first row, so one that covers the warm-up drops it once. */
  private int[] kept(int[] rows) {
    int warmUpLength = warmUp.lengthIn(rows);
    longestWarmUp = Math.max(longestWarmUp, warmUpLength);
    int first = Math.max(run.get(DrawOptions.BURN_IN), warmUpLength);
    int thin = run.get(DrawOptions.THIN);
    return IntStream.range(first, rows.length)
        .filter(k -> (k - first) % thin == 0)
        .map(k -> rows[k])
        .toArray();
  }

  private void warnOfWarmUp() {
    if (longestWarmUp > run.get(DrawOptions.BURN_IN)) {
      run.warn(
          "The sampler's warm-up, %s at the start of a chain, was left out."
              .formatted(counted(longestWarmUp, "draw")));
    }
  }
}
