package org.smallarea.nodes.areas;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;

/** Which mean of an area is estimated. In its methods, sizes are those of the reported areas. */
public enum Target implements Choice {
  @Shown(
      title = "Automatic",
      description =
          """
          Under the method bayes, the actual mean if the population's counts are numbers of units \
          and the sample is at most half of them. Otherwise the expected one.\
          """)
  AUTO,
  @Shown(
      title = "Expected (model mean)",
      description =
          "The area's expected value. It suits areas with many more units than were sampled.")
  MODEL_MEAN,
  @Shown(
      title = "Actual (finite population mean)",
      description =
          "The mean of the area's actual units, of which the sampled ones are known. It suits areas"
              + " with few units.")
  FINITE_POPULATION;

  public static final ChoiceOption<Target> OPTION =
      new ChoiceOption<>(
          About.of(
              Section.MODEL, "target", "What to estimate", "Which mean of each area is estimated."),
          AUTO);

  /** For a node whose population is optional. */
  public static final ChoiceOption<Target> WITH_POPULATION =
      new ChoiceOption<>(
          OPTION.about().when(new Condition.Connected(SharedPorts.POPULATION)), AUTO);

  /** Counts that are shares of a total may add up to a hair under the sample size. */
  private static final double ROUNDING = 1e-9;

  /** The factor on an error above which the choice of target matters. */
  private static final double NOTICEABLY_WIDER = 1.25;

  /** Refuses an area with more sampled units than units, as when the counts are shares. */
  public static void requireSamplesWithinPopulations(
      NodeRun run, Areas areas, IntToDoubleFunction sampled, double[] sizes) {
    int[] over = oversampled(areas, sampled, sizes);
    if (over.length > 0) {
      String advice =
          run.get(SharedOptions.COUNT)
              .map(column -> "Check " + quoted(column) + " and the area codes.")
              .orElse(
                  "Each population row counts as one unit: if it stands for more, set "
                      + SharedOptions.COUNT.about().phrase()
                      + ".");
      throw new InputException(
          "The sample of the area "
              + quoted(areas.name(over[0]))
              + " is larger than its population: "
              + counted(Math.round(sampled.applyAsDouble(over[0])), "unit")
              + " against "
              + Phrases.exact(sizes[over[0]])
              + (over.length > 1
                  ? ", and likewise in " + counted(over.length - 1, "more area")
                  : "")
              + ". "
              + (areas.lostPopulationRows(over[0])
                  ? "Fill in the missing values for which its population rows were skipped."
                  : advice));
    }
  }

  /**
   * Warns where a model mean's interval is much too narrow for the area's actual mean. It is silent
   * where the sizes cannot be numbers of units: if a sample exceeds one.
   *
   * @param errors of each area's model mean
   * @param unitVariances each area's average variance of one unit around its expected value
   */
  public static void warnIfUnitsVary(
      NodeRun run,
      Areas areas,
      IntToDoubleFunction sampled,
      double[] sizes,
      double[] errors,
      double[] unitVariances) {
    if (!run.has(SharedPorts.POPULATION) || oversampled(areas, sampled, sizes).length > 0) {
      return;
    }
    List<String> small =
        IntStream.range(0, sizes.length)
            .filter(
                area ->
                    Math.hypot(errors[area], Math.sqrt(unitVariances[area] / sizes[area]))
                        > NOTICEABLY_WIDER * errors[area])
            .mapToObj(areas::name)
            .toList();
    if (!small.isEmpty()) {
      run.warn(
          "The intervals are for each area's expected value. They are too narrow for the actual"
              + " value of an area with few units ("
              + countedFew(small, "area")
              + "). For that, set "
              + OPTION.about().phrase()
              + " to "
              + FINITE_POPULATION.key()
              + ".");
    }
  }

  /** An area with nothing left after skipping has no known size, and gets no estimate. */
  private static int[] oversampled(Areas areas, IntToDoubleFunction sampled, double[] sizes) {
    return IntStream.range(0, sizes.length)
        .filter(area -> sizes[area] > 0 || !areas.lostPopulationRows(area))
        .filter(area -> sampled.applyAsDouble(area) > sizes[area] + ROUNDING)
        .toArray();
  }
}
