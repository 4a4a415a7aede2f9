package org.smallarea.nodes.compare;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;

/** The comparison node's input and options. */
final class CompareOptions {
  /** Which end of the estimates has rank 1. */
  enum RankOrder implements Choice {
    @Shown(title = "Highest first", description = "The highest estimate has rank 1.")
    HIGHEST_FIRST,
    @Shown(title = "Lowest first", description = "The lowest estimate has rank 1.")
    LOWEST_FIRST
  }

  static final InputPort ESTIMATES = EstimatesInput.portWith("vs_all", "vs_all_se");

  static final ColumnOption SPLIT_BY = EstimatesInput.SPLIT_BY.from(ColumnSource.in(ESTIMATES));

  static final OptionalNumberOption THRESHOLD =
      new OptionalNumberOption(
          About.of(
              Section.MODEL,
              "threshold",
              "Threshold",
              """
              A fixed value to compare each area with, in the units of the estimates: 0.2 for a \
              proportion of 20%. Without it, each area is compared with the whole population, for \
              which the estimates need the columns vs_all and vs_all_se.\
              """),
          Range.ANY);

  static final NumberOption CONFIDENCE =
      new NumberOption(
          SharedOptions.CONFIDENCE
              .about()
              .describedAs(
                  """
                  The confidence level that the estimates' intervals were made with. The verdicts \
                  and the ranks' intervals have it too.\
                  """),
          SharedOptions.CONFIDENCE.defaultValue(),
          SharedOptions.CONFIDENCE.range());

  static final ChoiceOption<RankOrder> ORDER =
      new ChoiceOption<>(
          About.of(Section.OUTPUT, "order", "Order of the ranks", "Which area has rank 1."),
          RankOrder.HIGHEST_FIRST);

  private CompareOptions() {}
}
