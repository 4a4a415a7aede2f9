package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.evaluation.Accuracy;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** Whether small-sample intervals of the further quantities hold the population's value. */
class DirectCoverageTest {
  private static final int AREAS = 1_500;

  /** Incomes are log-normal with an SD of 0.6, in every area. Events are rare, at 0.05 a year. */
  private static Table sample(int rowsPerArea) {
    SplittableRandom random = new SplittableRandom(1);
    int rows = AREAS * rowsPerArea;
    double[] income =
        random.doubles(rows).map(u -> Math.exp(0.6 * random.nextGaussian())).toArray();
    double[] years = random.doubles(rows, 1, 5).toArray();
    return Table.from(IntStream.range(0, rows).boxed().toList())
        .whole("area", row -> row / rowsPerArea)
        .number("weight", row -> random.nextDouble(50, 150))
        .number("income", row -> income[row])
        .number("rent", row -> income[row] * random.nextDouble(0.1, 0.5))
        .number("years", row -> years[row])
        .number("event", row -> random.nextDouble() < 0.05 * years[row] ? 1 : 0)
        .build();
  }

  /** The true values are the log-normal law's. */
  @ParameterizedTest
  @CsvSource({
    "8,  0.3,       response=rent quantity=ratio denominator=income",
    "8,  0.05,      response=event exposure=years",
    "8,  0.2761028, quantity=head-count line=0.7",
    "8,  0.0774513, quantity=poverty-gap line=0.7",
    "8,  0.0312892, quantity=poverty-severity line=0.7",
    "30, 1,         quantity=quantiles percentiles=50",
    "30, 0.3286268, quantity=gini",
    "8, 0.3286268, quantity=gini"
  })
  void intervalsHoldTheTruth(int rowsPerArea, double truth, String options) {
    NodeCall call =
        NodeCall.of(new DirectNode())
            .input("sample", sample(rowsPerArea))
            .options("area=area response=income weight=weight interval=small-sample " + options);
    Table table = call.run().table("estimates");
    double[] truths = DoubleStream.generate(() -> truth).limit(AREAS).toArray();
    Accuracy accuracy =
        Accuracy.of(
            table.numbers("estimate"), table.numbers("lower"), table.numbers("upper"), truths);

    assertThat(accuracy.intervals()).isGreaterThan(AREAS * 9 / 10);
    assertThat(accuracy.coverage()).isBetween(0.91, 0.98);
  }
}
