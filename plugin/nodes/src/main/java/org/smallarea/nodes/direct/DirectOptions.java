package org.smallarea.nodes.direct;

import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.stream.Stream;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.survey.SurveyOptions;

/** The Direct Estimator's own options. */
final class DirectOptions {
  static final InputPort POPULATION =
      SharedPorts.POPULATION.describedAs(
          """
          A table that lists all areas. It sets their order and spelling, and adds a row for each \
          area with no sample.\
          """);

  static final ColumnOption AREA =
      SharedOptions.AREA
          .asOptional()
          .describedAs(
              """
              The name or code of the county, district or group that each row belongs to. Without \
              it, there is one area, named all.\
              """);

  static final ColumnOption SPLIT_BY =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "split-by",
                  "Subgroup column",
                  """
                  A column of the sample, such as an age group. There is then a row for each area \
                  and subgroup, with errors from the whole design.\
                  """),
              ColumnKind.LABEL,
              ColumnSource.in(SAMPLE))
          .asOptional();

  static final ColumnOption WEIGHT =
      SurveyOptions.WEIGHT.describedAs(
          """
          How many population units each row stands for. Without it, weights follow from the \
          finite population correction, or else are all 1. A row of weight zero is left out.\
          """);

  static final ColumnOption STRATUM =
      designColumn(
              "stratum",
              "Stratum column",
              ColumnKind.LABEL,
              "The stratum that each row was drawn from. Without it, there is one.")
          .guessing(Fallback.NONE, "stratum", "strata");

  static final ColumnOption PSU =
      SurveyOptions.PSU.describedAs(
          """
          The primary sampling unit that each row belongs to. The same code in two strata is \
          two units. Without it, each row was drawn on its own.\
          """);

  static final ColumnOption FPC =
      designColumn(
              "fpc",
              "Finite population correction column",
              ColumnKind.NUMERIC,
              """
              How many primary sampling units the row's stratum has in the population, or, if no \
              value is above 1, the share of them that was drawn. Without it, errors are those of \
              sampling with replacement.\
              """)
          .guessing(Fallback.NONE, "fpc");

  static final ChoiceOption<IntervalMethod> INTERVAL =
      new ChoiceOption<>(
              About.of(
                  Section.OUTPUT,
                  "interval",
                  "Kind of interval",
                  "How the intervals are made. The estimates and their errors stay the same."),
              IntervalMethod.NORMAL)
          .recommending(IntervalMethod.SMALL_SAMPLE);

  static final ChoiceOption<SinglePsuRule> SINGLE_PSU =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "single-psu",
              "Strata with one PSU",
              """
              What to do with a stratum whose variance cannot be estimated, because only one unit \
              was drawn from it.\
              """),
          SinglePsuRule.FAIL);

  private DirectOptions() {}

  /** Whether the rows are a sample, rather than a register of all events. */
  static boolean hasDesign(Configuration configuration) {
    return Stream.of(WEIGHT, STRATUM, PSU, FPC)
        .anyMatch(option -> configuration.get(option).isPresent());
  }

  private static ColumnOption designColumn(
      String key, String title, ColumnKind kind, String description) {
    return ColumnOption.of(
            About.of(Section.SAMPLE_DESIGN, key, title, description), kind, ColumnSource.in(SAMPLE))
        .asOptional();
  }

  enum IntervalMethod implements Choice {
    @Shown(
        title = "Normal",
        description =
            """
            From the normal distribution, on the logit scale for a proportion. They are too \
            narrow in areas with few sampling units.\
            """)
    NORMAL,
    @Shown(
        title = "Small-sample",
        description =
            """
            Intervals that keep their level in areas with few sampling units. They borrow the \
            other areas' variation, and exist for 0% and 100% too.\
            """)
    SMALL_SAMPLE,
    @Shown(
        title = "Korn-Graubard",
        description =
            """
            For proportions only: the cautious interval that US health statistics use, and that \
            the NCHS rule of the Publication Table needs.\
            """)
    KORN_GRAUBARD
  }

  enum SinglePsuRule implements Choice {
    @Shown(title = "Fail", description = "Stop and name the strata.")
    FAIL,
    @Shown(
        title = "Adjust",
        description =
            """
            Measure the unit from zero instead of its stratum's mean, which tends to overstate \
            errors.\
            """)
    ADJUST,
    @Shown(
        title = "Certainty",
        description = "Add no variance, which is right if the unit was certain to be drawn.")
    CERTAINTY
  }
}
