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
import org.smallarea.math.gp.binomial.LaplacePoint;
import org.smallarea.math.gp.exact.ExactPrior;
import org.smallarea.math.gp.irt.BoundPoint;
import org.smallarea.math.gp.irt.ItemParameters;
import org.smallarea.math.gp.lowrank.Basis;
import org.smallarea.math.gp.lowrank.LowRankPrior;
import org.smallarea.math.gp.profile.Encoder;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.search.FittedPoint;
import org.smallarea.math.gp.search.Fitter;
import org.smallarea.math.gp.search.HyperparameterSpace;
import org.smallarea.math.gp.search.LatentModel;
import org.smallarea.math.gp.search.SearchStage;

/** The objectives that the search climbs, on both paths. */
class ObjectiveTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final double STEP = 1e-4;
  private static final double PRECISION = 1e-16;

  private final Simulated data = Simulated.of(8, 90, 4, 5);

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void binomialGradientIsTheFiniteDifference(Path path) {
    SampleProfiles profiles = SampleProfiles.of(data.sample(), data.items().subList(0, 1), CONTEXT);
    assertGradient(LaplacePoint.MODEL, stage(profiles, path), new double[0]);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void irtGradientIsTheFiniteDifference(Path path) {
    SampleProfiles profiles = SampleProfiles.of(data.sample(), data.items(), CONTEXT);
    assertGradient(
        BoundPoint.MODEL, stage(profiles, path), ItemParameters.starting(profiles).values());
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void theIrtBoundNeverFalls(Path path) {
    SampleProfiles profiles = SampleProfiles.of(data.sample(), data.items(), CONTEXT);
    HyperparameterSpace space = HyperparameterSpace.of(GpOptions.DEFAULT, data.sample(), true);
    if (path == Path.LOW_RANK) {
      // With the length scales fixed, the whole climb is one search.
      space = space.deviationsFrom(space.start());
    }
    List<Double> values =
        new Fitter<>(BoundPoint.MODEL, profiles, space, GpOptions.DEFAULT.withPath(path), CONTEXT)
            .fit(ItemParameters.starting(profiles).values(), CONTEXT)
            .maximum()
            .values();

    assertTrue(values.size() > 5);
    for (int step = 1; step < values.size(); step++) {
      assertTrue(values.get(step) >= values.get(step - 1) - 1e-9, "step " + step);
    }
  }

  private static SearchStage stage(SampleProfiles profiles, Path path) {
    HyperparameterSpace space =
        HyperparameterSpace.of(GpOptions.DEFAULT, profiles.features(), profiles.items() > 1);
    Points points = new Encoder(profiles, true, CONTEXT).encode(profiles.features(), CONTEXT);
    if (path == Path.EXACT) {
      return new SearchStage(profiles, space, values -> ExactPrior.of(values, points, CONTEXT));
    }
    // So few pivots leave much of the surface omitted.
    Points pivots = points.select(new int[] {0, 9, 17, 30, 41, 55, 62});
    return new SearchStage(
        profiles, space, h -> LowRankPrior.of(h, new Basis(h, points, pivots, CONTEXT)));
  }

  private static <P extends FittedPoint> void assertGradient(
      LatentModel<P> model, SearchStage stage, double[] parameters) {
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
