package org.smallarea.nodes.diagnostics;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** The draws table cut into chains, after burn-in and thinning. */
final class Draws {
  /** A thread's copies, sort keys and transforms of one parameter. */
  private static final double BYTES_PER_DRAW = 120;

  /** A result and its row in the output, which can be one for each parameter in each chain. */
  private static final double BYTES_PER_RESULT = 200;

  /** A parameter's column, and the table rows of each chain's kept draws, in order. */
  record Parameter(String column, int[][] rows) {}

  private final Table table;
  private final Map<String, Parameter> parameterOfName;
  private final List<String> parameters;
  private final Column chainLabels;
  private final IntSummaryStatistics lengths = new IntSummaryStatistics();

  Draws(Table table, Map<String, Parameter> parameterOfName, Column chainLabels) {
    this.table = table;
    this.parameterOfName = parameterOfName;
    this.parameters = List.copyOf(parameterOfName.keySet());
    this.chainLabels = chainLabels.renamed("chain");
    for (Parameter parameter : parameterOfName.values()) {
      Arrays.stream(parameter.rows()).forEach(chain -> lengths.accept(chain.length));
    }
  }

  List<String> parameters() {
    return parameters;
  }

  int chainCount() {
    return chainLabels.size();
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
  double[][] chains(String name) {
    Parameter parameter = Objects.requireNonNull(parameterOfName.get(name), name);
    double[] values = table.numbers(parameter.column());
    return Arrays.stream(parameter.rows())
        .map(chain -> Vectors.take(values, chain))
        .toArray(double[][]::new);
  }

  /** Works through the parameters on all threads. */
  <T> List<T> map(NodeRun run, BiFunction<String, double[][], T> diagnose) {
    RunContext context = run.context();
    long kept = lengths.getSum() / parameters.size();
    Limits.requireMemory(
        BYTES_PER_DRAW * kept * Math.min(context.threads(), parameters.size())
            + BYTES_PER_RESULT * parameters.size() * chainCount(),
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
          """
          The chains differ in length, from %s to %s. They are compared over the last %s of \
          each.\
          """
              .formatted(
                  Phrases.grouped(shortest()),
                  counted(longest(), "draw"),
                  Phrases.grouped(shortest())));
    }
  }

  /** {@code 8 parameters in 4 chains of 1,000 draws}. */
  String phrase() {
    String from = shortest() < longest() ? Phrases.grouped(shortest()) + " to " : "";
    return counted(parameters.size(), "parameter")
        + " in "
        + counted(chainCount(), "chain")
        + " of "
        + from
        + counted(longest(), "draw");
  }

  private int shortest() {
    return lengths.getMin();
  }

  private int longest() {
    return lengths.getMax();
  }
}
