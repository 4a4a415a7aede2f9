package org.smallarea.math.eblup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class BayesFayHerriotTest {
  private static final RunContext CONTEXT = RunContext.standard();

  /** Without covariates the posterior is an integral in one dimension, here on a fine grid. */
  @Test
  void agreesWithDirectIntegration() {
    double[] y = {3.1, 7.4, 5.2, 9.9, 4.4, 6.0};
    double[] psi = {1, 2.5, 0.5, 4, 1.5, 3};
    double mean = Arrays.stream(y).average().orElseThrow();
    double scale = Arrays.stream(y).map(v -> (v - mean) * (v - mean)).sum() / (y.length - 1);
    double total = 0;
    double first = 0;
    double second = 0;
    for (double u = 0.00005; u < 1; u += 0.0001) {
      double theta = scale * u / (1 - u);
      double[] w = Arrays.stream(psi).map(v -> 1 / (theta + v)).toArray();
      double sum = Arrays.stream(w).sum();
      double beta = IntStream.range(0, y.length).mapToDouble(i -> w[i] * y[i]).sum() / sum;
      double density = 1 / Math.sqrt(sum);
      for (int i = 0; i < y.length; i++) {
        density *= Math.sqrt(w[i]) * Math.exp(-w[i] * Math.pow(y[i] - beta, 2) / 2);
      }
      double gamma = theta * w[3];
      double estimate = beta + gamma * (y[3] - beta);
      total += density;
      first += density * estimate;
      second += density * (estimate * estimate + gamma * psi[3] + Math.pow(1 - gamma, 2) / sum);
    }

    Prediction area =
        BayesFayHerriot.fit(y, psi, Design.withIntercept(y.length, List.of()), CONTEXT)
            .predictions()
            .get(3);

    assertThat(area.estimate()).isCloseTo(first / total, within(0.005));
    assertThat(area.mse()).isCloseTo(second / total - Math.pow(first / total, 2), within(0.005));
  }

  /** With 0 to 5 respondents of 12 units in each of 20 areas. */
  @Test
  void holdsTheActualMeansOfSmallAreas() {
    Random random = new Random(5);
    int areas = 20;
    int units = 12;
    double[] sizes = random.ints(areas, 0, 6).asDoubleStream().toArray();
    double[] populations = new double[areas];
    Arrays.fill(populations, units);
    Design design = Design.withIntercept(areas, List.of());
    int hits = 0;
    for (int replicate = 0; replicate < 300; replicate++) {
      double[] truth = new double[areas];
      double[] direct = new double[areas];
      double[] variances = new double[areas];
      for (int i = 0; i < areas; i++) {
        double effect = 10 + 0.4 * random.nextGaussian();
        double[] all =
            IntStream.range(0, units).mapToDouble(u -> effect + random.nextGaussian()).toArray();
        double[] seen = Arrays.copyOf(all, (int) sizes[i]);
        double mean = Arrays.stream(seen).average().orElse(Double.NaN);
        truth[i] = Arrays.stream(all).average().orElseThrow();
        direct[i] = mean;
        variances[i] = Arrays.stream(seen).map(v -> Math.pow((v - mean) / seen.length, 2)).sum();
      }
      List<Prediction> predictions =
          BayesFayHerriot.fitModerated(direct, variances, sizes, populations, design, CONTEXT)
              .predictions();
      for (int i = 0; i < areas; i++) {
        double error = predictions.get(i).estimate() - truth[i];
        hits += error * error <= 3.8415 * predictions.get(i).mse() ? 1 : 0;
      }
    }

    assertThat(hits / (300.0 * areas)).isGreaterThan(0.93);
  }

  @Test
  void moderatesAsTheReferenceDoes() {
    Csv expected = Reference.shipped("intervals/expected_estimates.csv");
    Csv model = expected.where("case", "fh_target");
    Csv direct = expected.where("case", "direct_target");
    Csv cells = Reference.shipped("intervals/schools_population.csv");
    List<String> areas = model.texts("area");
    double[] units = new double[areas.size()];
    double[] meals = new double[areas.size()];
    for (Csv.Row cell : cells.rows()) {
      units[areas.indexOf(cell.text("area"))] += cell.number("count");
      meals[areas.indexOf(cell.text("area"))] += cell.number("count") * cell.number("meals");
    }
    Arrays.setAll(meals, i -> meals[i] / units[i]);
    assertThat(direct.texts("area")).isEqualTo(areas);

    List<Prediction> predictions =
        BayesFayHerriot.fitModerated(
                direct.numbers("estimate"),
                Arrays.stream(direct.numbers("se")).map(se -> se * se).toArray(),
                direct.numbers("n"),
                units,
                Design.withIntercept(areas.size(), List.of(meals)),
                CONTEXT)
            .predictions();

    for (int i = 0; i < areas.size(); i++) {
      double se = model.rows().get(i).number("se");
      assertThat(Math.min(1, predictions.get(i).estimate()))
          .isCloseTo(model.rows().get(i).number("estimate"), within(0.025 * se));
      assertThat(Math.sqrt(predictions.get(i).mse())).isCloseTo(se, within(0.015 * se));
    }
  }
}
