package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.numerics.Vectors;

/** A rare outcome's posterior is skewed, so estimates from its mode would be too high. */
class RareOutcomeTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final int TRIALS = 20;

  @ParameterizedTest
  @CsvSource({"EXACT,300", "LOW_RANK,1200"})
  void theAreasAverageToTheSamplesOwnShare(Path path, int areas) {
    Random random = new Random(areas);
    double[] x = random.doubles(areas, -1, 1).toArray();
    double[] trials = new double[areas];
    double[] yes = new double[areas];
    Arrays.fill(trials, TRIALS);
    Arrays.setAll(
        yes, a -> Simulated.draw(TRIALS, -3.5 + 0.4 * x[a] + 0.8 * random.nextGaussian(), random));
    Features features = new Features(List.of(x), List.of(), IntStream.range(0, areas).toArray());

    BinomialGp fit =
        BinomialGp.fit(
            features, Answers.byRow(yes, trials), GpOptions.DEFAULT.withPath(path), CONTEXT);
    double[] shares =
        fit.predict(new Population(features, trials, areas), CONTEXT).areas().values();

    double[] averaged =
        BayesBinomialGp.fit(
                features, Answers.byRow(yes, trials), GpOptions.DEFAULT.withPath(path), CONTEXT)
            .areaShares(new Population(features, trials, areas), 0.95, CONTEXT)
            .stream()
            .mapToDouble(BayesBinomialGp.Share::estimate)
            .toArray();

    double expected = Vectors.sum(yes) / TRIALS;
    assertEquals(expected, Vectors.sum(shares), 0.04 * expected);
    assertEquals(expected, Vectors.sum(averaged), 0.04 * expected);
  }
}
