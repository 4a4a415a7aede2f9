package org.smallarea.nodes.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** How often Fay-Herriot models of 60 areas are rejected, when they are right and when not. */
class BiasTestRatesTest {
  private static final int AREAS = 60;
  private static final int SURVEYS = 80;

  /** A survey's direct estimates, and the model's. The area effects have a variance of 1. */
  private record Fitted(Table direct, Table model) {
    NodeResult evaluate(double shift, boolean independent) {
      double[] shifted = Arrays.stream(model.numbers("estimate")).map(m -> m + shift).toArray();
      return call(new EvaluateNode())
          .input("estimates", model.with(new NumberColumn("estimate", shifted)))
          .input("reference", direct)
          .option("independent", String.valueOf(independent))
          .run();
    }
  }

  private static List<Fitted> surveys(double slope, int leastRows, int mostRows) {
    SplittableRandom random = new SplittableRandom(1);
    List<Fitted> surveys = new ArrayList<>();
    while (surveys.size() < SURVEYS) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(AREAS).toArray();
      double[] se =
          random
              .ints(AREAS, leastRows, mostRows + 1)
              .mapToDouble(n -> Math.sqrt(10.0 / n))
              .toArray();
      Table direct =
          Table.from(IntStream.range(0, AREAS).boxed().toList())
              .whole("area", i -> i)
              .number("x", i -> x[i])
              .number("se", i -> se[i])
              .number(
                  "y",
                  i -> 20 + slope * x[i] + random.nextGaussian() + se[i] * random.nextGaussian())
              .build();
      NodeCall model =
          call(new FayHerriotNode())
              .input("sample", direct)
              .option("numeric", slope == 0 ? "" : "x");
      surveys.add(new Fitted(direct, model.run().table("estimates")));
    }
    return surveys;
  }

  private static NodeCall call(Node node) {
    return NodeCall.of(node).option("area", "area").option("response", "y").option("se", "se");
  }

  private static double share(List<Fitted> surveys, Predicate<Fitted> test) {
    return (double) surveys.stream().filter(test).count() / SURVEYS;
  }

  private static boolean rejects(NodeResult result) {
    return Tables.lookUp(result.table("summary"), "regression_p", "value") < 0.05;
  }

  private static boolean looksBiased(NodeResult result) {
    return result.report().toJson().contains("look biased");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 0})
  void correctModelsPassAndThoseShiftedByHalfAnSdFail(double slope) {
    List<Fitted> surveys = surveys(slope, 3, 50);
    assertThat(share(surveys, fit -> rejects(fit.evaluate(0, false)))).isLessThan(0.14);
    assertThat(share(surveys, fit -> looksBiased(fit.evaluate(0.5, false)))).isGreaterThan(0.95);
  }

  /** With equal errors and no covariate the points lie on one line, so any gap is significant. */
  @Test
  void theVerdictPassesADepartureThatIsTooSmallToMatter() {
    List<NodeResult> results =
        surveys(0, 10, 10).stream().limit(20).map(fit -> fit.evaluate(0, false)).toList();
    assertThat(results)
        .anyMatch(BiasTestRatesTest::rejects)
        .noneMatch(BiasTestRatesTest::looksBiased);
  }

  @Test
  void theDiagonalIsTheWrongLineForAModelOfTheSameSurvey() {
    assertThat(share(surveys(0, 3, 50), fit -> rejects(fit.evaluate(0, true)))).isGreaterThan(0.9);
  }
}
