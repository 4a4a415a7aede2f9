package org.smallarea.nodes.areas;

import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Section;

/** Which mean of an area is estimated. {@link TargetRule} applies it. */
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
          """
          The mean of the area's actual units, of which the sampled ones are known. It suits \
          areas with few units.\
          """)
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
}
