package org.smallarea.nodes.areas;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Decides from the {@code target} option and the population whether actual means are estimated. */
public final class TargetRule {
  /** Areas closer in size than this are percentages, a grid of cells, or one uncounted row each. */
  private static final double LEAST_SIZE_RATIO = 1.1;

  /** A register is fitted to be smoothed, and would get its raw values back. */
  private static final double MOST_SAMPLED = 0.5;

  /** The factor on an error above which the choice of target matters. */
  private static final double NOTICEABLY_WIDER = 1.25;

  private TargetRule() {}

  /** What is known of the population's counts. */
  public enum Counts {
    /** Whole numbers of units, or given exposures, which need not be whole. */
    OF_UNITS,
    FRACTIONAL,
    /** The sample has exposures, but the population's rows count as one each. */
    WITHOUT_EXPOSURE;

    public static Counts of(PopulationScan scan, boolean exposure) {
      if (exposure) {
        return scan.columns().count().isPresent() ? OF_UNITS : WITHOUT_EXPOSURE;
      }
      return scan.hasWholeCounts() ? OF_UNITS : FRACTIONAL;
    }
  }

  /** Without a population there are no actual means. Under {@code bayes} the node says so. */
  public static void explainNoPopulation(NodeRun run, boolean bayes) {
    if (bayes && run.get(Target.OPTION) == Target.AUTO) {
      fallBack(run, "there is no population table");
    }
  }

  /**
   * Whether the target is the finite population. Where {@code auto} decides against it under {@code
   * bayes}, a warning says why. This also checks the counts.
   *
   * @throws InputException if the user chose it, and a sample is larger than its population
   */
  public static boolean isFinite(NodeRun run, boolean bayes, AreaSizes sizes, Counts counts) {
    Target target = run.get(Target.OPTION);
    if (target == Target.FINITE_POPULATION) {
      requireSamplesWithin(run, sizes);
    }
    // A user who asks for the model mean may give any weights, such as a standard population, and
    // under bayes the reason for the target already says that the counts are not of units.
    if (target == Target.AUTO && !bayes) {
      sizes.checkCounts(run);
    } else {
      sizes.warnOfForgottenCount(run);
    }
    if (target != Target.AUTO || !bayes) {
      return target == Target.FINITE_POPULATION;
    }
    Optional<String> obstacle = obstacle(sizes, counts);
    obstacle.ifPresent(reason -> fallBack(run, reason));
    return obstacle.isEmpty();
  }

  static void requireSamplesWithin(NodeRun run, AreaSizes sizes) {
    Optional<String> clause = sizes.oversampling();
    if (clause.isPresent()) {
      throw new InputException("T" + clause.get().substring(1) + ". " + sizes.remedy(run));
    }
  }

  private static Optional<String> obstacle(AreaSizes sizes, Counts counts) {
    if (counts != Counts.OF_UNITS) {
      return Optional.of(
          counts == Counts.FRACTIONAL
              ? "the population's counts are not whole numbers"
              : "the population's exposure is not given as "
                  + SharedOptions.COUNT.about().phrase());
    }
    if (Arrays.stream(sizes.population()).allMatch(size -> size == 0 || size == 1)) {
      return Optional.of(
          "each area counts as one unit, as when %s is not set"
              .formatted(SharedOptions.COUNT.about().phrase()));
    }
    if (sizes.oversampled().length > 0) {
      return sizes.oversampling();
    }
    DoubleSummaryStatistics units =
        Arrays.stream(sizes.population()).filter(size -> size > 0).summaryStatistics();
    if (units.getMax() <= LEAST_SIZE_RATIO * units.getMin()) {
      return Optional.of("all areas have about the same count, which is then hardly one of units");
    }
    double sampled = Arrays.stream(sizes.sampled()).filter(Double::isFinite).sum();
    return sampled > MOST_SAMPLED * units.getSum()
        ? Optional.of("the sample is more than half of the population")
        : Optional.empty();
  }

  static void fallBack(NodeRun run, String reason) {
    run.warn(
        """
        The estimates are of each area's expected value (model-mean), because %s. The intervals \
        leave out how the actual units of a small area vary around it.\
        """
            .formatted(reason));
  }

  /**
   * Warns where a model mean's interval is much too narrow for the area's actual mean. It is silent
   * where the sizes cannot be numbers of units: if a sample exceeds one.
   *
   * @param errors of each area's model mean
   * @param unitVariances each area's average variance of one unit around its expected value
   */
  public static void warnIfUnitsVary(
      NodeRun run, AreaSizes sizes, double[] errors, double[] unitVariances) {
    if (sizes.oversampled().length > 0) {
      return;
    }
    List<String> small =
        IntStream.range(0, sizes.population().length)
            .filter(
                area ->
                    Math.hypot(
                            errors[area], Math.sqrt(unitVariances[area] / sizes.population()[area]))
                        > NOTICEABLY_WIDER * errors[area])
            .mapToObj(sizes.name())
            .toList();
    if (!small.isEmpty()) {
      run.warn(
          """
          The intervals are for each area's expected value. They are too narrow for the actual \
          value of an area with few units (%s). For that, set %s to %s.\
          """
              .formatted(
                  Phrases.countedFew(small, "area"),
                  Target.OPTION.about().phrase(),
                  Target.FINITE_POPULATION.key()));
    }
  }
}
