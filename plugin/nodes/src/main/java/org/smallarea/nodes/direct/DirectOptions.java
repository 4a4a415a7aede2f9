package org.smallarea.nodes.direct;

import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Section;

/** The Direct Estimator's own options. */
final class DirectOptions {
  static final ColumnOption WEIGHT =
      designColumn(
              "weight",
              "Weight column",
              ColumnKind.NUMERIC,
              "How many population units each row stands for. Without it, weights follow from the"
                  + " finite population correction, or else are all 1.")
          .guessing(Fallback.NONE, "weight", "weights", "pw", "wt", "wgt");

  static final ColumnOption STRATUM =
      designColumn(
              "stratum",
              "Stratum column",
              ColumnKind.LABEL,
              "The stratum that each row was drawn from. Without it, there is one.")
          .guessing(Fallback.NONE, "stratum", "strata");

  static final ColumnOption PSU =
      designColumn(
              "psu",
              "Cluster (PSU) column",
              ColumnKind.LABEL,
              "The primary sampling unit that each row belongs to. The same code in two strata is"
                  + " two units. Without it, each row was drawn on its own.")
          .guessing(Fallback.NONE, "psu", "cluster");

  static final ColumnOption FPC =
      designColumn(
              "fpc",
              "Finite population correction column",
              ColumnKind.NUMERIC,
              "How many primary sampling units the row's stratum has in the population, or, if no"
                  + " value is above 1, the share of them that was drawn. Without it, errors are"
                  + " those of sampling with replacement.")
          .guessing(Fallback.NONE, "fpc");

  static final ChoiceOption<Quantity> QUANTITY =
      new ChoiceOption<>(
          About.of(Section.DATA, "quantity", "Quantity", "What to estimate for each area."),
          Quantity.MEAN);

  static final ChoiceOption<SinglePsuRule> SINGLE_PSU =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "single-psu",
              "Strata with one PSU",
              "What to do with a stratum whose variance cannot be estimated, because only one unit"
                  + " was drawn from it."),
          SinglePsuRule.FAIL);

  private DirectOptions() {}

  private static ColumnOption designColumn(
      String key, String title, ColumnKind kind, String description) {
    return ColumnOption.of(
            About.of(Section.SAMPLE_DESIGN, key, title, description), kind, ColumnSource.in(SAMPLE))
        .asOptional();
  }

  enum Quantity implements Choice {
    @Shown(
        title = "Mean",
        description = "The weighted mean, which for a yes/no response is a proportion.")
    MEAN,
    @Shown(title = "Total", description = "The weighted sum.")
    TOTAL
  }

  enum SinglePsuRule implements Choice {
    @Shown(title = "Fail", description = "Stop and name the strata.")
    FAIL,
    @Shown(
        title = "Adjust",
        description =
            "Measure the unit from zero instead of its stratum's mean, which tends to overstate"
                + " errors.")
    ADJUST,
    @Shown(
        title = "Certainty",
        description = "Add no variance, which is right if the unit was certain to be drawn.")
    CERTAINTY
  }
}
