package org.smallarea.math.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.direct.DirectEstimator.Intervals;
import org.smallarea.math.direct.DirectEstimator.Rows;
import org.smallarea.math.direct.DirectEstimator.SinglePsu;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class DirectEstimatorTest {
  private static final RunContext CONTEXT = RunContext.standard();

  private static List<Intervals> intervals(int[] area, double[] weight, double[] response) {
    int[] psus = IntStream.range(0, area.length).toArray();
    return DirectEstimator.smallSampleIntervals(
        new SampleDesign(new int[area.length], new double[1]),
        SinglePsu.CERTAINTY,
        new Rows(area, psus, weight, response),
        Arrays.stream(area).max().orElseThrow() + 1,
        0.95,
        CONTEXT);
  }

  @ParameterizedTest
  @CsvSource({"direct_score,score,false", "direct_target,target,false", "direct_total,tested,true"})
  void smallSampleIntervalsMatchTheReference(String name, String response, boolean total) {
    Csv schools = Reference.shipped("intervals/schools_sample.csv");
    List<Intervals> found =
        intervals(schools.codes("area"), schools.numbers("weight"), schools.numbers(response));
    Csv expected = Reference.shipped("intervals/expected_estimates.csv").where("case", name);
    for (int area = 0; area < found.size(); area++) {
      Csv.Row row = expected.where("area", schools.levels("area").get(area)).only();
      Intervals ends = found.get(area);
      assertThat(ends.psus()).isEqualTo((int) row.number("n"));
      assertThat(total ? ends.totalLower() : ends.meanLower())
          .isCloseTo(row.number("lower"), within(tolerance(row.number("lower"))));
      assertThat(total ? ends.totalUpper() : ends.meanUpper())
          .isCloseTo(row.number("upper"), within(tolerance(row.number("upper"))));
    }
  }

  private static double tolerance(double value) {
    return Double.isNaN(value) ? 0 : 1e-6 * Math.abs(value);
  }

  /** R: qt(0.975, 2) * sd(c(1, 2, 6)) / sqrt(3) * sqrt(3 / 2). */
  @Test
  void aLoneAreaHasNoOneToBorrowDegreesOfFreedomFrom() {
    Intervals ends = intervals(new int[3], new double[] {1, 1, 1}, new double[] {1, 2, 6}).get(0);
    assertThat(ends.meanUpper() - 3)
        .isCloseTo(4.302652729749 * Math.sqrt(7.0 / 3 * 1.5), within(1e-9));
  }

  @Test
  void intervalsOfAreasWithThreeRowsHoldTheTruth() {
    SplittableRandom random = new SplittableRandom(1);
    int areas = 3_000;
    int[] area = IntStream.range(0, 3 * areas).map(row -> row / 3).toArray();
    double[] weights = random.doubles(area.length, 1, 3).toArray();
    double[] response = Arrays.stream(area).mapToDouble(i -> i + random.nextGaussian()).toArray();
    List<Intervals> found = intervals(area, weights, response);
    long held =
        IntStream.range(0, areas)
            .filter(i -> found.get(i).meanLower() <= i && i <= found.get(i).meanUpper())
            .count();
    assertThat((double) held / areas).isBetween(0.94, 0.985);
  }
}
