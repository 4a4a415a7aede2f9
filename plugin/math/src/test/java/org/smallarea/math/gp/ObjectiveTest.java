package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;

/** The objectives that the search climbs, on both paths. */
class ObjectiveTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final double STEP = 1e-4;
  private static final double PRECISION = 1e-16;

  private final Simulated data = Simulated.of(8, 90, 4, 5);

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void binomialGradientIsTheFiniteDifference(Path path) {
    Profiles profiles = Profiles.of(data.sample(), data.items().subList(0, 1));
    assertGradient(BinomialGp.MODEL, stage(profiles, path), new double[0]);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void irtGradientIsTheFiniteDifference(Path path) {
    Profiles profiles = Profiles.of(data.sample(), data.items());
    assertGradient(IrtGp.MODEL, stage(profiles, path), Items.starting(profiles).values());
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void theIrtBoundNeverFalls(Path path) {
    Profiles profiles = Profiles.of(data.sample(), data.items());
    HyperparameterSpace space = HyperparameterSpace.of(GpOptions.DEFAULT, data.sample(), true);
    if (path == Path.LOW_RANK) {
      // With the length scales fixed, the whole climb is one search.
      space = space.deviationsFrom(space.start());
    }
    List<Double> values =
        new Fitter<>(IrtGp.MODEL, profiles, space)
            .fit(Items.starting(profiles).values(), GpOptions.DEFAULT.withPath(path), CONTEXT)
            .maximum()
            .values();

    assertTrue(values.size() > 5);
    for (int step = 1; step < values.size(); step++) {
      assertTrue(values.get(step) >= values.get(step - 1) - 1e-9, "step " + step);
    }
  }

  private static Stage stage(Profiles profiles, Path path) {
    HyperparameterSpace space =
        HyperparameterSpace.of(GpOptions.DEFAULT, profiles.features(), profiles.items() > 1);
    Points points = new Encoder(profiles, true).encode(profiles.features());
    if (path == Path.EXACT) {
      return new Stage(profiles, space, values -> ExactPrior.of(values, points, CONTEXT));
    }
    // So few pivots leave much of the surface omitted.
    Points pivots = points.select(new int[] {0, 9, 17, 30, 41, 55, 62});
    return new Stage(
        profiles, space, h -> LowRankPrior.of(h, new Basis(h, points, pivots, CONTEXT)));
  }

  private static <P extends FittedPoint> void assertGradient(
      Fitter.Model<P> model, Stage stage, double[] parameters) {
    Random random = new Random(6);
    double[] x =
        DoubleStream.concat(
                DoubleStream.of(stage.space().startingLogs()), DoubleStream.of(parameters))
            .map(value -> value + random.nextDouble(-0.5, 0.5))
            .toArray();
    double[] gradient = model.at(stage, x, null, PRECISION, CONTEXT).gradient();
    for (int k = 0; k < x.length; k++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[k] += STEP;
      down[k] -= STEP;
      double rise =
          model.at(stage, up, null, PRECISION, CONTEXT).value()
              - model.at(stage, down, null, PRECISION, CONTEXT).value();
      assertEquals(rise / (2 * STEP), gradient[k], 1e-5, "argument " + k);
    }
  }
}
