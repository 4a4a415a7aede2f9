package org.smallarea.nodes.diagnostics;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The draws table cut into chains, after burn-in and thinning. */
final class Draws {
  /** A thread's copies, sort keys and transforms of one parameter. */
  private static final double BYTES_PER_DRAW = 120;

  /** A result and its row in the output, which can be one for each parameter in each chain. */
  private static final double BYTES_PER_RESULT = 200;

  private final Table table;
  private final List<String> parameters;
  private final Column chainLabels;

  /** The table rows of each chain's kept draws, in order. */
  private final int[][] rows;

  private Draws(Table table, List<String> parameters, Column chainLabels, int[][] rows) {
    this.table = table;
    this.parameters = parameters;
    this.chainLabels = chainLabels.renamed("chain");
    this.rows = rows;
  }

  static Draws read(NodeRun run) {
    Configuration configuration = run.configuration();
    List<String> parameters = DrawOptions.parameters(configuration);
    Optional<String> chain = DrawOptions.chain(configuration);
    UsedRows used = UsedRows.all(run, DrawOptions.DRAWS).completeIn(run, chain.stream().toList());
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      used.completeIn(run, parameters);
    }
    warnOfText(run);

    Optional<Labels> labels = chain.map(column -> Labels.of(used, column).warnOfLookalikes(run));
    Column chainLabels =
        labels
            .map(Labels::levelColumn)
            .orElse(WholeColumn.of("chain", ColumnType.LONG, new long[] {1}));
    Groups chains =
        new Groups(labels.map(Labels::codes).orElse(new int[used.size()]), chainLabels.size());
    Table table = run.table(DrawOptions.DRAWS);
    Optional<double[]> iterations = DrawOptions.iteration(configuration).map(table::numbers);
    int[][] rows = new int[chains.count()][];
    for (int c = 0; c < rows.length; c++) {
      int[] inTableOrder =
          IntStream.range(chains.start(c), chains.end(c))
              .map(k -> used.tableRow(chains.row(k)))
              .toArray();
      rows[c] =
          kept(
              run,
              iterations.map(numbers -> inOrder(run, inTableOrder, numbers)).orElse(inTableOrder));
    }
    return new Draws(table, parameters, chainLabels, rows);
  }

  /** One stray word turns a parameter's column into text, and it must not pass unchecked. */
  private static void warnOfText(NodeRun run) {
    List<String> text =
        DrawOptions.candidates(run.configuration(), type -> type == ColumnType.TEXT);
    if (run.get(DrawOptions.PARAMETERS).isEmpty() && !text.isEmpty()) {
      run.warn(
          "Columns of text are not checked: "
              + few(text)
              + ". Convert any that are parameters to numbers.");
    }
  }

  private static int[] inOrder(NodeRun run, int[] rows, double[] iterations) {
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
        "Iteration numbers repeat or are missing within a chain, so its draws are taken in table"
            + " order. If the table holds several chains, set "
            + DrawOptions.CHAIN.about().phrase()
            + ".");
    return rows;
  }

  private static boolean ascend(int[] rows, double[] iterations) {
    return IntStream.range(1, rows.length)
        .allMatch(k -> iterations[rows[k - 1]] < iterations[rows[k]]);
  }

  private static int[] kept(NodeRun run, int[] rows) {
    int burnIn = run.get(DrawOptions.BURN_IN);
    int thin = run.get(DrawOptions.THIN);
    return IntStream.range(burnIn, rows.length)
        .filter(k -> (k - burnIn) % thin == 0)
        .map(k -> rows[k])
        .toArray();
  }

  List<String> parameters() {
    return parameters;
  }

  int chainCount() {
    return rows.length;
  }

  /** A cell per chain, in the input's type. */
  Column chainLabels() {
    return chainLabels;
  }

  String chainName(int chain) {
    String label = chainLabels.text(chain);
    return label.regionMatches(true, 0, "chain", 0, 5) ? label : "Chain " + label;
  }

  /** A parameter's draws, by chain. */
  double[][] chains(String parameter) {
    double[] values = table.numbers(parameter);
    return Arrays.stream(rows).map(chain -> Vectors.take(values, chain)).toArray(double[][]::new);
  }

  /** Works through the parameters on all threads. */
  <T> List<T> map(NodeRun run, BiFunction<String, double[][], T> diagnose) {
    RunContext context = run.context();
    long kept = Arrays.stream(rows).mapToLong(chain -> chain.length).sum();
    Limits.requireMemory(
        BYTES_PER_DRAW * kept * Math.min(context.threads(), parameters.size())
            + BYTES_PER_RESULT * parameters.size() * rows.length,
        "Checking " + counted(kept, "draw") + " of " + counted(parameters.size(), "parameter"),
        "Thin the chains, choose fewer parameters");
    return Parallel.map(
        parameters.size(),
        context,
        j -> {
          context.progress((double) j / parameters.size());
          return diagnose.apply(parameters.get(j), chains(parameters.get(j)));
        });
  }

  /** For a measure that compares chains. */
  void warnOfUnequalLengths(NodeRun run) {
    if (shortest() < longest()) {
      run.warn(
          "The chains differ in length, from "
              + Phrases.grouped(shortest())
              + " to "
              + counted(longest(), "draw")
              + ". They are compared over the last "
              + Phrases.grouped(shortest())
              + " of each.");
    }
  }

  /** {@code 8 parameters in 4 chains of 1,000 draws}. */
  String phrase() {
    String from = shortest() < longest() ? Phrases.grouped(shortest()) + " to " : "";
    return counted(parameters.size(), "parameter")
        + " in "
        + counted(rows.length, "chain")
        + " of "
        + from
        + counted(longest(), "draw");
  }

  private int shortest() {
    return Arrays.stream(rows).mapToInt(chain -> chain.length).min().orElseThrow();
  }

  private int longest() {
    return Arrays.stream(rows).mapToInt(chain -> chain.length).max().orElseThrow();
  }
}
