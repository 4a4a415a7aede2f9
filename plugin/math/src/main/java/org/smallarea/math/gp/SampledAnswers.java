package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.Partition;
import org.smallarea.math.gp.binomial.BinomialFit;
import org.smallarea.math.gp.binomial.UnseenShares;
import org.smallarea.math.gp.profile.PieceCells;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.numerics.Vectors;

/** The sample's own units, which are known where an area's actual share is estimated. */
record SampledAnswers(PieceCells units, double[] successes) {
  private static final double ROUNDING = 1e-9;

  static SampledAnswers of(Features sample, Answers answers, RunContext context) {
    SampleProfiles profiles = SampleProfiles.of(sample, List.of(answers), context);
    return new SampledAnswers(
        PieceCells.byArea(profiles.features(), profiles.trials()[0]), profiles.successes()[0]);
  }

  /** The areas' actual shares, or else their expected ones. */
  FiniteTarget target(Population population, boolean actual) {
    Partition areas = Partition.ofAreas(population.areas());
    double[] sizes =
        Vectors.sumByGroup(population.counts(), population.cells().area(), population.areas());
    if (!actual) {
      return FiniteTarget.modelMeans(areas, sizes);
    }
    double[] trials = byArea(units.counts(), sizes.length);
    for (int area = 0; area < sizes.length; area++) {
      if (sizes[area] > 0 && trials[area] > sizes[area] + ROUNDING) {
        throw new IllegalArgumentException("area " + area + " has more trials than units");
      }
    }
    return FiniteTarget.actualMeans(areas, sizes, trials, byArea(successes, sizes.length));
  }

  /** Leaves out the areas beyond the population's. */
  private double[] byArea(double[] values, int areas) {
    int sampled = Arrays.stream(units.piece()).max().orElseThrow() + 1;
    return Arrays.copyOf(Vectors.sumByGroup(values, units.piece(), sampled), areas);
  }

  UnseenShares predict(
      BinomialFit fit, Population population, FiniteTarget target, RunContext context) {
    PieceCells known =
        target.isFinite() ? units : PieceCells.byArea(units.cells(), new double[successes.length]);
    return UnseenShares.of(
        fit,
        PieceCells.byArea(population.cells(), population.counts()),
        known,
        target,
        false,
        context);
  }
}
