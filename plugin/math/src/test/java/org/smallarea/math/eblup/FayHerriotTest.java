package org.smallarea.math.eblup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.eblup.FayHerriot.Method;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class FayHerriotTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @ParameterizedTest
  @CsvSource({"REML, REML", "ML, ML", "MOMENT, FH"})
  void matchesTheMilkData(Method method, String label) {
    Csv milk = Reference.restricted("classical/milk.csv");
    for (String name : List.of("milk", "milk_unsampled", "milk_boundary")) {
      Csv areas = expected("expected_fh.csv", name, label);
      Csv terms = expected("expected_fh_fit.csv", name, label);
      double[] sampled = areas.numbers("sampled");
      double[] direct = milk.numbers("yi");
      Arrays.setAll(direct, i -> sampled[i] == 1 ? direct[i] : Double.NaN);
      double[] variances = times(milk.numbers("variance"), name.endsWith("boundary") ? 4 : 1);
      List<double[]> dummies =
          Stream.of(2, 3, 4)
              .map(
                  level ->
                      Arrays.stream(milk.numbers("MajorArea"))
                          .map(a -> a == level ? 1 : 0)
                          .toArray())
              .toList();
      int[] used = IntStream.range(0, direct.length).filter(i -> sampled[i] == 1).toArray();
      Design design =
          Design.withIntercept(used.length, dummies.stream().map(x -> at(x, used)).toList());

      FayHerriot fit =
          FayHerriot.fit(at(direct, used), at(variances, used), design, method, CONTEXT);

      Expect.coefficients(fit.coefficients(), terms, 1e-6);
      Expect.close(fit.areaVariance().estimate(), Expect.term(terms, "sigma2_u"), 1e-6);
      Expect.close(fit.logLikelihood(), Expect.term(terms, "loglik"), 1e-6);
      List<Prediction> predictions =
          fit.predict(direct, variances, Design.withIntercept(direct.length, dummies), CONTEXT);
      for (int i = 0; i < direct.length; i++) {
        Csv.Row row = areas.rows().get(i);
        Expect.close(predictions.get(i).estimate(), row.number("eblup"), 1e-6);
        Expect.close(predictions.get(i).mse(), row.number("mse"), 1e-6);
        Expect.close(predictions.get(i).gamma(), row.number("gamma"), 1e-6);
      }
    }
  }

  /** With equal ψ and no covariate, σ² + ψ is the sample variance. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.5, 0, 1e-9, 1e-4, 0.999999})
  void convergesAtAndNearZero(double share) {
    double[] direct = {1, 2, 3, 4, 5};
    double[] variances = new double[5];
    Arrays.fill(variances, 2.5 * (1 - share));

    FayHerriot fit = FayHerriot.fit(direct, variances, intercept(5), Method.REML, CONTEXT);

    assertThat(fit.areaVariance().estimate() - Math.max(0, 2.5 * share)).isBetween(-1e-10, 1e-10);
  }

  @Test
  void findsTheHighestOfSeveralPeaks() {
    Random random = new Random(1);
    int withSeveral = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] variances = random.doubles(5).map(u -> Math.pow(10, 4 * u - 2)).toArray();
      double[] direct =
          Arrays.stream(variances).map(v -> 2 * Math.sqrt(v) * random.nextGaussian()).toArray();
      double[] curve =
          IntStream.range(0, 200)
              .mapToDouble(k -> logLikelihood(direct, variances, 1e-4 * Math.expm1(k / 10.0)))
              .toArray();

      FayHerriot fit = FayHerriot.fit(direct, variances, intercept(5), Method.ML, CONTEXT);

      assertThat(fit.logLikelihood())
          .isGreaterThan(Arrays.stream(curve).max().orElseThrow() - 1e-9);
      if (IntStream.range(1, 199).anyMatch(k -> curve[k] < Math.min(curve[k - 1], curve[k + 1]))) {
        withSeveral++;
      }
    }
    assertThat(withSeveral).isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void ignoresUnitsAndThreads(Method method) {
    int areas = 30_000;
    Random random = new Random(2);
    double[] x = random.doubles(areas).toArray();
    double[] variances = random.doubles(areas, 0.1, 3).toArray();
    double[] direct = new double[areas];
    Arrays.setAll(direct, i -> x[i] + Math.sqrt(1 + variances[i]) * random.nextGaussian());

    Prediction plain = first(direct, variances, x, method, 1);
    Prediction scaled =
        first(times(direct, 1e-6), times(variances, 1e-12), times(x, 1e9), method, 1);

    assertThat(first(direct, variances, x, method, 3)).isEqualTo(plain);
    Expect.close(scaled.estimate() * 1e6, plain.estimate(), 1e-9);
    Expect.close(scaled.mse() * 1e12, plain.mse(), 1e-9);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void oneAlmostExactAreaLeavesEveryErrorPositive(Method method) {
    double[] direct = {1.1, 2, 2.9, 4.2, 5, 5.8};
    double[] variances = {1, 1e-24, 1, 2, 1, 3};
    Design design = Design.withIntercept(6, List.of(new double[] {1, 2, 3, 4, 5, 6}));

    List<Prediction> predictions =
        FayHerriot.fit(direct, variances, design, method, CONTEXT)
            .predict(direct, variances, design, CONTEXT);

    Expect.close(predictions.get(1).estimate(), 2, 1e-6);
    assertThat(predictions).allMatch(area -> area.mse() > 0 && Double.isFinite(area.mse()));
  }

  @Test
  void refusesAsManyTermsAsAreas() {
    double[] two = {1, 2};
    Design design = Design.withIntercept(2, List.of(two));

    assertThatThrownBy(() -> FayHerriot.fit(two, two, design, Method.REML, CONTEXT))
        .isInstanceOf(NotEstimableException.class);
  }

  private static Prediction first(
      double[] y, double[] psi, double[] x, Method method, int threads) {
    Design design = Design.withIntercept(x.length, List.of(x));
    return FayHerriot.fit(y, psi, design, method, CONTEXT.withThreads(threads))
        .predict(y, psi, design, CONTEXT)
        .get(0);
  }

  private static double logLikelihood(double[] y, double[] psi, double variance) {
    double[] w = Arrays.stream(psi).map(value -> 1 / (variance + value)).toArray();
    double mean =
        IntStream.range(0, y.length).mapToDouble(i -> w[i] * y[i]).sum() / Arrays.stream(w).sum();
    return IntStream.range(0, y.length)
        .mapToDouble(i -> (Math.log(w[i] / (2 * Math.PI)) - w[i] * Math.pow(y[i] - mean, 2)) / 2)
        .sum();
  }

  private static Csv expected(String file, String name, String method) {
    return Reference.restricted("classical/" + file).where("case", name).where("method", method);
  }

  private static Design intercept(int areas) {
    return Design.withIntercept(areas, List.of());
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static double[] at(double[] values, int[] positions) {
    return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
  }
}
