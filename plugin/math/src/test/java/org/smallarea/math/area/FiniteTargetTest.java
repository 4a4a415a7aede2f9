package org.smallarea.math.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;

/** Three areas in two regions, one of them in both, with two subgroups. */
class FiniteTargetTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final int[] AREA = {0, 0, 1, 1, 1, 1, 2, 2};
  private static final int[] UNIT = {0, 1, 0, 1, 2, 3, 2, 3};
  private static final Partition PARTITION = new Partition(AREA, UNIT, new int[] {0, 1, 0, 1}, 2);
  private static final double[] SIZES = {10, 20, 5, 8, 30, 4, 12, 9};
  private static final double[] KNOWN = {2, 3, 5, 0, 4, 1, 0, 0};
  private static final double[] TOTALS = {1, 2, 4, 0, 1, 1, 0, 0};

  private final SplittableRandom random = new SplittableRandom(3);
  private final double[] means = random.doubles(8, 0.1, 0.9).toArray();
  private final double[] unitVariances = random.doubles(8, 0.1, 0.25).toArray();
  private final List<Loadings> loadings =
      IntStream.range(0, 8)
          .mapToObj(
              k -> new Loadings(random.doubles(3, -0.05, 0.1).toArray(), random.nextDouble(0.1)))
          .toList();
  private final FiniteTarget target = FiniteTarget.actualMeans(PARTITION, SIZES, KNOWN, TOTALS);

  private UnitEstimates estimate(FiniteTarget wanted, UnseenClusters clusters) {
    UnseenMoments moments =
        new UnseenMoments(means, unitVariances, Loadings.errors(loadings, wanted, CONTEXT));
    return wanted.estimate(moments, IntervalLaw.YES_NO, clusters, 0.95, CONTEXT);
  }

  /** The error of Σ cₖ·totalₖ, from the full covariance of the pieces. */
  private double error(IntToDoubleFunction c) {
    double variance = 0;
    for (int j = 0; j < 8; j++) {
      for (int k = 0; k < 8; k++) {
        double covariance =
            Vectors.dot(loadings.get(j).shared(), loadings.get(k).shared())
                + (AREA[j] == AREA[k] ? loadings.get(j).own() * loadings.get(k).own() : 0);
        double scatter = j == k ? (SIZES[k] - KNOWN[k]) * unitVariances[k] : 0;
        variance +=
            c.applyAsDouble(j)
                * c.applyAsDouble(k)
                * ((SIZES[j] - KNOWN[j]) * (SIZES[k] - KNOWN[k]) * covariance + scatter);
      }
    }
    return Math.sqrt(variance);
  }

  @Test
  void errorsCountWhatThePiecesShare() {
    UnitEstimates estimates = estimate(target, UnseenClusters.NONE);
    double[] unitSizes = {15, 28, 42, 13};
    double[] wholeSizes = {57, 41};
    for (int u = 0; u < 4; u++) {
      int unit = u;
      IntToDoubleFunction own = k -> UNIT[k] == unit ? 1 / unitSizes[unit] : 0;
      IntToDoubleFunction whole = k -> UNIT[k] % 2 == unit % 2 ? 1 / wholeSizes[unit % 2] : 0;
      UnitEstimate mean = estimates.units().get(unit);
      assertThat(mean.standardError()).isCloseTo(error(own), within(1e-12));
      assertThat(mean.versusWholeError())
          .isCloseTo(error(k -> own.applyAsDouble(k) - whole.applyAsDouble(k)), within(1e-12));
    }
    assertThat(estimates.overallError()).isCloseTo(error(k -> 1.0 / 98), within(1e-12));
    assertThat(estimates.units().get(0).estimate())
        .isCloseTo((1 + 8 * means[0] + 4) / 15, within(1e-12));
  }

  @Test
  void clustersWidenOnlyActualMeans() {
    UnseenClusters clusters = new UnseenClusters(0.3, 5, 1);
    assertThat(estimate(target, clusters).overallError())
        .isGreaterThan(estimate(target, UnseenClusters.NONE).overallError());
    FiniteTarget expected = FiniteTarget.modelMeans(PARTITION, SIZES);
    assertThat(estimate(expected, clusters).units())
        .isEqualTo(estimate(expected, UnseenClusters.NONE).units());
  }

  @Test
  void aUnitCountedInFullIsExactAndOneWithoutUnitsIsEmpty() {
    FiniteTarget areas =
        FiniteTarget.actualMeans(
            Partition.ofAreas(2),
            new double[] {4 + 1e-12, 0},
            new double[] {4, 0},
            new double[] {3, 0});
    double[] unknown = {Double.NaN, Double.NaN};
    UnseenMoments moments =
        new UnseenMoments(unknown, unknown, TotalErrors.ofAreas(areas, unknown));
    List<UnitEstimate> units =
        areas.estimate(moments, IntervalLaw.YES_NO, UnseenClusters.NONE, 0.9, CONTEXT).units();
    assertThat(units.get(0).exact()).isTrue();
    assertThat(units.get(0).estimate()).isEqualTo(0.75);
    assertThat(units.get(1).isEmpty()).isTrue();
    assertThat(units.get(1).estimate()).isNaN();
  }

  @ParameterizedTest
  @EnumSource(IntervalLaw.class)
  void piecesAreMadeToAddUpToTheirAreas(IntervalLaw law) {
    double[] unseen = IntStream.range(0, 8).mapToDouble(target::unseen).toArray();
    double[] areaUnseen = Vectors.sumByGroup(unseen, AREA, 3);
    double[] wanted = areaMeans(means, unseen, areaUnseen);
    wanted[0] += 0.01;
    wanted[2] -= 0.02;
    double[] moved = target.addingUpTo(wanted, means, law);
    assertThat(areaMeans(moved, unseen, areaUnseen)).containsExactly(wanted, within(1e-12));
    assertThat(moved).containsExactly(means, within(0.05));
  }

  private static double[] areaMeans(double[] ofPiece, double[] unseen, double[] areaUnseen) {
    double[] ofArea = new double[3];
    for (int k = 0; k < 8; k++) {
      ofArea[AREA[k]] += unseen[k] * ofPiece[k] / areaUnseen[AREA[k]];
    }
    return ofArea;
  }
}
