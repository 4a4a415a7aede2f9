package org.smallarea.nodes.direct;

import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.List;
import org.smallarea.nodes.options.IncomeOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Section;

/** The options that say what the Direct Estimator estimates. */
final class QuantityOptions {
  /** The statistic of each area. */
  enum DirectQuantity implements Choice {
    @Shown(
        title = "Mean",
        description = "The weighted mean, which for a yes/no response is a proportion.")
    MEAN,
    @Shown(title = "Total", description = "The weighted sum.")
    TOTAL,
    @Shown(title = "Ratio", description = "The response's total over that of the denominator.")
    RATIO,
    @Shown(title = "Shares", description = "The proportion in each category of the response.")
    SHARES,
    @Shown(title = "Quantiles", description = "Percentiles of the response, such as the median.")
    QUANTILES,
    @Shown(title = "Head count", description = "The proportion under the poverty line.")
    HEAD_COUNT,
    @Shown(
        title = "Poverty gap",
        description = "The mean shortfall as a share of the line, counting the non-poor as zero.")
    POVERTY_GAP,
    @Shown(title = "Poverty severity", description = "The mean of that shortfall's square.")
    POVERTY_SEVERITY,
    @Shown(title = "Gini coefficient", description = "Inequality, from 0 for none up to 1.")
    GINI
  }

  static final ChoiceOption<DirectQuantity> QUANTITY =
      new ChoiceOption<>(
          About.of(Section.DATA, "quantity", "Quantity", "What to estimate for each area."),
          DirectQuantity.MEAN);

  static final Condition IS_POVERTY =
      QUANTITY.isOneOf(
          List.of(
              DirectQuantity.HEAD_COUNT,
              DirectQuantity.POVERTY_GAP,
              DirectQuantity.POVERTY_SEVERITY));

  static final ColumnOption DENOMINATOR =
      numbers(
          "denominator",
          "Denominator column",
          "The column whose total divides the response's, such as income for the share of rent.",
          QUANTITY.is(DirectQuantity.RATIO));

  static final ColumnOption EXPOSURE =
      numbers(
              "exposure",
              "Exposure column",
              """
              For a rate: each row's time or people at risk. The response is then its number of \
              events. With no sample design, the errors are those of Poisson counts, and the \
              intervals are exact.\
              """,
              QUANTITY.is(DirectQuantity.MEAN))
          .asOptional();

  static final ColumnOption STANDARD =
      numbers(
              "standard",
              "Standard population column",
              """
              For directly standardised rates, from a row per area and age group: that age group's \
              size in the standard population.\
              """,
              QUANTITY.is(DirectQuantity.MEAN).and(EXPOSURE.isChosen()))
          .asOptional();

  static final IntegersOption PERCENTILES =
      IncomeOptions.percentiles(Section.DATA, QUANTITY.is(DirectQuantity.QUANTILES));

  static final OptionalNumberOption LINE =
      IncomeOptions.line(
          IS_POVERTY,
          """
          A fixed line, in the units of the response. A row under it is poor. Without it, \
          the line is a share of the whole sample's median.\
          """);

  static final NumberOption LINE_SHARE =
      IncomeOptions.lineShare(
          IS_POVERTY,
          """
          Used if there is no fixed line. The errors then allow for the line being \
          estimated too.\
          """);

  private QuantityOptions() {}

  static void check(Configuration configuration) {
    IncomeOptions.checkPercentiles(configuration, PERCENTILES);
    if (configuration.get(STANDARD).isPresent() && DirectOptions.hasDesign(configuration)) {
      throw new InputException(
          """
          %s is for full counts of events, and cannot be used with a weight, stratum, cluster or \
          correction column. Clear those.\
          """
              .formatted(STANDARD.about().phrase()));
    }
  }

  private static ColumnOption numbers(
      String key, String title, String description, Condition condition) {
    return ColumnOption.of(
        About.of(Section.DATA, key, title, description).when(condition),
        ColumnKind.NUMERIC,
        ColumnSource.in(SAMPLE));
  }
}
