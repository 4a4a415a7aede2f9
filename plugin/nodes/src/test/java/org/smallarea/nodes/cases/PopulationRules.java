package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.cases.Declared.offers;
import static org.smallarea.nodes.cases.Declared.text;
import static org.smallarea.nodes.cases.Outcomes.ONE_THREAD;
import static org.smallarea.nodes.cases.Outcomes.run;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.table.Column;

/** The rules on a population, which every node that applies a model to one must treat alike. */
final class PopulationRules {
  private PopulationRules() {}

  private static boolean predictsFrom(NodeCall call, String column) {
    return (Declared.takes(call, "model")
            || (Declared.takes(call, "sample") && offers(call, "numeric")))
        && call.tables().containsKey(POPULATION)
        && Edits.table(call, POPULATION).schema().has(column);
  }

  private static boolean hasCovariateInBoth(NodeCall call) {
    return predictsFrom(call, "x1")
        && (Declared.takes(call, "model") || Declared.portsWith(call, "x1").size() > 1);
  }

  private static NodeCall inPopulation(NodeCall call, String column, UnaryOperator<Column> edit) {
    return Edits.inColumn(call, POPULATION, column, edit);
  }

  /** Of the last row, so that the message must have counted across batches. */
  static Stream<Trial> strayCode(NodeCall call) {
    return Trial.when(
        predictsFrom(call, "x1"),
        () -> {
          int rows = Edits.table(call, POPULATION).rows();
          assertRefused(
              inPopulation(call, "x1", x -> Edits.numberAt(x, rows - 1, -777_777_777)),
              "\"x1\"",
              "-777777777",
              "row " + rows);
          NodeResult far =
              inPopulation(call, "x1", x -> Edits.numberAt(x, rows - 1, 99)).run(ONE_THREAD, 4);
          if (hasCovariateInBoth(call)) {
            assertWarns(far, "\"x1\"", "to 99", "row " + rows);
          } else {
            assertWarns(far, "\"x1\"", "is 99", "\"Area 9\"");
          }
          assertWarns(
              run(inPopulation(call, "x1", x -> Edits.numberAt(x, rows - 1, -666_666_666))),
              "\"x1\"",
              "-666666666");
        });
  }

  static Stream<Trial> otherUnits(NodeCall call) {
    return Trial.when(
        hasCovariateInBoth(call),
        () -> {
          assertRefused(
              inPopulation(call, "x1", x -> Edits.mapNumbers(x, value -> 1000 * value)),
              "\"x1\"",
              "from 1 to",
              "from 1000 to",
              "same units");
          assertWarns(
              run(inPopulation(call, "x1", x -> Edits.mapNumbers(x, value -> value / 100))),
              "\"x1\"",
              "from 0.01 to",
              "same units");
        });
  }

  static Stream<Trial> sharesAsCounts(NodeCall call) {
    return Trial.when(
        predictsFrom(call, "count") && offers(call, "target") && !text(call, "count").isEmpty(),
        () -> {
          NodeCall expected = call.option("target", "model-mean");
          double total = Vectors.sum(Edits.table(call, POPULATION).numbers("count"));
          NodeCall shares =
              inPopulation(expected, "count", n -> Edits.mapNumbers(n, count -> count / total));
          NodeResult result = run(shares);
          Outcomes.assertSameNumbers(result.tables().get(0), Outcomes.main(expected));
          assertThat(result.warnings()).noneMatch(warning -> warning.contains("count"));
          assertRefused(
              shares.option("target", "finite-population"),
              Declared.takes(call, "model") ? "less than one unit" : "larger than its population");
        });
  }

  static Stream<Trial> forgottenCount(NodeCall call) {
    return Trial.when(
        predictsFrom(call, "count") && offers(call, "count"),
        () -> {
          NodeCall cells =
              Edits.inTable(
                  call.option("count", ""),
                  POPULATION,
                  table ->
                      table.take(
                          IntStream.range(-1, 2 * table.rows())
                              .map(row -> Math.floorMod(row, table.rows()))
                              .toArray()));
          assertWarns(
              run(offers(call, "target") ? cells.option("target", "model-mean") : cells),
              "counts as one unit",
              "(count)");
          assertThat(run(call.option("count", "count")).warnings())
              .noneMatch(warning -> warning.contains("as one unit"));
        });
  }

  static Stream<Trial> anyBatches(NodeCall call) {
    return Trial.when(
        Edits.ports(call).stream().anyMatch(InputPort::batched),
        () -> Outcomes.assertIdentical(call.run(ONE_THREAD, 5), run(call)));
  }
}
