package org.smallarea.math.eblup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;
import org.smallarea.math.eblup.nested.NestedErrorFit;

class NestedErrorCategoriesTest {
  @ParameterizedTest
  @EnumSource
  void codesGiveWhatAColumnPerLevelGives(NestedError.Method method) {
    SplittableRandom random = new SplittableRandom(4);
    int rows = 300;
    int[] area = IntStream.range(0, rows).map(row -> row % 20).toArray();
    double[] x = random.doubles(rows).toArray();
    int[] job = random.ints(rows, 0, 9).toArray();
    int[] region = Arrays.stream(area).map(i -> i % 3).toArray();
    double[] y =
        IntStream.range(0, rows)
            .mapToDouble(j -> x[j] + job[j] % 2 + Math.sin(area[j]) + random.nextGaussian())
            .toArray();
    SparseDesign design =
        TermLayout.of(1, new int[] {9, 3})
            .design(new CodedRows(rows, List.of(x), List.of(job, region)));
    assertArrayEquals(
        results(
            NestedErrorFit.fit(
                y, SparseDesign.of(design.dense()), area, method, RunContext.standard())),
        results(NestedErrorFit.fit(y, design, area, method, RunContext.standard())),
        1e-9);
  }

  private static double[] results(NestedErrorFit fit) {
    double[] means = {1, 0.4, 0.1, 0.1, 0.2, 0, 0.1, 0.1, 0.1, 0.1, 1, 0};
    Prediction prediction = fit.predict(means, 4, 60);
    return DoubleStream.concat(
            fit.coefficients().stream()
                .flatMapToDouble(c -> DoubleStream.of(c.estimate(), c.standardError())),
            DoubleStream.of(
                prediction.estimate(),
                prediction.mse(),
                fit.areaVariance().estimate(),
                fit.logLikelihood()))
        .toArray();
  }
}
