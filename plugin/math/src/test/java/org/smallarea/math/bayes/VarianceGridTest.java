package org.smallarea.math.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.VarianceGrid.Node;

/** The grid against a fine sum, for m estimates of mean 0 and variance θ + 1. */
class VarianceGridTest {
  private static double logLikelihood(double theta, int areas, double meanSquare) {
    return -areas / 2.0 * (Math.log1p(theta) + meanSquare / (1 + theta));
  }

  @ParameterizedTest
  @CsvSource({"3, 2, 1, 30", "40, 0.7, 0, 12", "40, 3, 2, 12", "40, 3, 0, 14", "5000, 3, 1.4, 1"})
  void givesThePosteriorShrinkage(int areas, double meanSquare, double fitted, int mostNodes) {
    double[] psi = new double[areas];
    Arrays.fill(psi, 1);
    VarianceGrid.Model<Double> model =
        new VarianceGrid.Model<>() {
          @Override
          public Double fitAt(double theta, @Nullable Double neighbour) {
            return theta;
          }

          @Override
          public double logLikelihood(Double theta) {
            return VarianceGridTest.logLikelihood(theta, areas, meanSquare);
          }
        };
    List<Node<Double>> nodes = new VarianceGrid(fitted, psi, 1).nodes(model, RunContext.standard());

    // The prior makes the shrinkage B = 1/(1 + θ) uniform.
    double top = logLikelihood(Math.max(0, meanSquare - 1), areas, meanSquare);
    double total = 0;
    double sum = 0;
    for (double b = 0.5e-4; b < 1; b += 1e-4) {
      double density = Math.exp(logLikelihood(1 / b - 1, areas, meanSquare) - top);
      total += density;
      sum += density * b;
    }
    // Where zero is likely, the midpoint rule errs by about h²/12 = 0.0075.
    assertEquals(
        sum / total, nodes.stream().mapToDouble(n -> n.weight() / (1 + n.theta())).sum(), 0.0075);
    assertThat(nodes.size()).isLessThanOrEqualTo(mostNodes);
  }
}
