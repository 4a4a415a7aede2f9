package org.smallarea.math.hglm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.smallarea.math.hglm.Simulated.CONTEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.math.Design;
import org.smallarea.math.hglm.model.EffectLaw;

/** Changes to the input that must leave the estimates as they are. */
class InvarianceTest {
  static List<Arguments> models() {
    List<Arguments> models = new ArrayList<>();
    for (Family family : Family.values()) {
      Arrays.stream(Method.values())
          .filter(method -> method.supports(family))
          .forEach(method -> models.add(Arguments.of(family, method)));
    }
    return models;
  }

  private static HglmSample sample(Family family, int areas, int rowsPerArea) {
    return new Simulated(family, EffectLaw.NORMAL, 0.5, new Well19937c(3))
        .sample(areas, rowsPerArea);
  }

  private static double[] covariate(HglmSample sample) {
    return sample.design().covariates().get(0);
  }

  private static HglmSample with(HglmSample s, int[] area, double[] x, double[] y, double[] size) {
    Design design = Design.withIntercept(x.length, List.of(x));
    return new HglmSample(s.family(), design, area, s.areas(), y, size);
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }

  private static double[] times(double factor, double[] values) {
    return MathArrays.scale(factor, values);
  }

  private static void assertSameMeans(HglmSample a, HglmSample b, Method method, double factor) {
    HglmFit fitOfA = Hglm.fit(a, method, CONTEXT);
    HglmFit fitOfB = Hglm.fit(b, method, CONTEXT);
    assertTrue(fitOfA.areaVariance() > 0 && fitOfB.search().converged());
    List<AreaMean> expected = Simulated.sampleMeans(fitOfA, a);
    List<AreaMean> actual = Simulated.sampleMeans(fitOfB, b);
    for (int area = 0; area < a.areas(); area++) {
      AreaMean mean = expected.get(area);
      double allowed = 1e-6 * mean.standardError();
      assertEquals(mean.estimate(), actual.get(area).estimate() / factor, allowed);
      assertEquals(mean.standardError(), actual.get(area).standardError() / factor, allowed);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void rowOrder(Family family, Method method) {
    HglmSample s = sample(family, 20, 12);
    int[] rows = MathArrays.natural(s.area().length);
    MathArrays.shuffle(rows, new Well19937c(4));
    int[] area = Arrays.stream(rows).map(row -> s.area()[row]).toArray();
    HglmSample shuffled =
        with(s, area, pick(covariate(s), rows), pick(s.response(), rows), s.size());
    assertSameMeans(s, shuffled, method, 1);
  }

  @ParameterizedTest
  @MethodSource("models")
  void unitsOfCovariateResponseAndExposure(Family family, Method method) {
    HglmSample s = sample(family, 20, 12);
    for (double unit : new double[] {1e-6, 1e9}) {
      double[] x = Arrays.stream(covariate(s)).map(value -> unit * (value + 2000)).toArray();
      double factor = family == Family.BINOMIAL ? 1 : unit;
      double[] y = family.hasDispersion() ? times(unit, s.response()) : s.response();
      double[] size = family == Family.POISSON ? times(1 / unit, s.size()) : s.size();
      assertSameMeans(s, with(s, s.area(), x, y, size), method, factor);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void threadCount(Family family, Method method) {
    HglmSample s = sample(family, 70, 100);
    HglmFit one = Hglm.fit(s, method, CONTEXT);
    HglmFit three = Hglm.fit(s, method, CONTEXT.withThreads(3));
    assertArrayEquals(one.coefficients(), three.coefficients());
    assertArrayEquals(one.standardErrors(), three.standardErrors());
    assertEquals(one.effects(), three.effects());
  }

  @ParameterizedTest
  @MethodSource("models")
  void areasWithoutRows(Family family, Method method) {
    HglmSample s = sample(family, 20, 12);
    int[] spread = Arrays.stream(s.area()).map(area -> 2 * area + 1).toArray();
    HglmSample sparse = new HglmSample(family, s.design(), spread, 45, s.response(), s.size());
    HglmFit expected = Hglm.fit(s, method, CONTEXT);
    HglmFit actual = Hglm.fit(sparse, method, CONTEXT);
    assertEquals(expected.areaVariance(), actual.areaVariance(), 1e-8);
    assertEquals(expected.hLikelihood(), actual.hLikelihood(), 1e-6);
    assertEquals(expected.logLikelihood(), actual.logLikelihood(), 1e-6);
    assertArrayEquals(expected.standardErrors(), actual.standardErrors(), 1e-8);
  }

  @Test
  void groupingRowsIntoCounts() {
    int areas = 20;
    for (Family family : List.of(Family.BINOMIAL, Family.POISSON)) {
      HglmSample s = sample(family, areas, 30);
      double[] x = Arrays.stream(covariate(s)).map(value -> value > 0 ? 1 : 0).toArray();
      double[] total = new double[2 * areas];
      double[] size = new double[2 * areas];
      for (int row = 0; row < x.length; row++) {
        int cell = 2 * s.area()[row] + (int) x[row];
        total[cell] += s.response()[row];
        size[cell]++;
      }
      int[] cellArea = IntStream.range(0, 2 * areas).map(cell -> cell / 2).toArray();
      double[] cellX = IntStream.range(0, 2 * areas).mapToDouble(cell -> cell % 2).toArray();
      HglmSample rows = with(s, s.area(), x, s.response(), s.size());
      HglmSample cells = with(s, cellArea, cellX, total, size);
      Arrays.stream(Method.values())
          .filter(method -> method.supports(family))
          .forEach(method -> assertSameMeans(rows, cells, method, 1));
    }
  }
}
