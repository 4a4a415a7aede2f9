package org.smallarea.nodes.publish;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The publication node's input and options. */
final class PublishOptions {
  /** The unit in which the numbers are shown. */
  enum Unit implements Choice {
    @Shown(title = "As they are", description = "Keep the units of the estimates.")
    AS_IS(0),
    @Shown(title = "Percent", description = "Multiply by 100.")
    PERCENT(2),
    @Shown(title = "Per 1,000", description = "Multiply by 1,000.")
    PER_1000(3),
    @Shown(title = "Per 100,000", description = "Multiply by 100,000.")
    PER_100000(5);

    private final int powerOfTen;

    Unit(int powerOfTen) {
      this.powerOfTen = powerOfTen;
    }

    /** Half up, from the decimal form: 0.285 is 28.5% and so 29, though its double is less. */
    double round(double value, int decimals) {
      return Double.isNaN(value)
          ? value
          : BigDecimal.valueOf(value)
              .movePointRight(powerOfTen)
              .setScale(decimals, RoundingMode.HALF_UP)
              .doubleValue();
    }
  }

  /** What makes an estimate too unreliable to show. */
  enum Rule implements Choice {
    @Shown(
        title = "Coefficient of variation",
        description = "Judge by the standard error as a share of the estimate.")
    CV,
    @Shown(
        title = "NCHS standard for proportions",
        description =
            """
            The rule of the US National Center for Health Statistics. It needs the Direct \
            Estimator's Korn-Graubard intervals at 95%.\
            """)
    NCHS,
    @Shown(title = "None", description = "Show every estimate that has the least sample size.")
    NONE
  }

  static final InputPort ESTIMATES = EstimatesInput.portWith("df");

  static final TextOption QUANTITY =
      new TextOption(
          EstimatesInput.QUANTITY
              .about()
              .describedAs(
                  """
                  Which quantity to publish, such as head-count. Without it, all are published, in \
                  the same unit.\
                  """));

  static final ColumnOption SPLIT_BY = EstimatesInput.SPLIT_BY.from(ColumnSource.in(ESTIMATES));

  static final ChoiceOption<Rule> RULE =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "rule",
              "Reliability rule",
              "How to decide which estimates are shown, shown with caution, or suppressed."),
          Rule.CV);

  static final NumberOption CAUTION_CV =
      cvLimit("caution-cv", "CV that calls for caution", "is shown with caution", 0.2);

  static final NumberOption SUPPRESS_CV =
      cvLimit("suppress-cv", "CV that suppresses", "is suppressed", 0.333);

  static final IntegerOption MINIMUM_N =
      new IntegerOption(
          About.of(
              Section.MODEL,
              "minimum-n",
              "Least sample size",
              "An estimate with fewer sampled rows is suppressed, under any rule."),
          0,
          0,
          Integer.MAX_VALUE);

  static final ChoiceOption<Unit> SCALE =
      new ChoiceOption<>(
          About.of(Section.OUTPUT, "scale", "Unit", "The unit in which the numbers are shown."),
          Unit.AS_IS);

  static final IntegerOption DECIMALS =
      new IntegerOption(
          About.of(
              Section.OUTPUT,
              "decimals",
              "Decimal places",
              """
              How many decimal places to keep; -2 rounds to hundreds. A half is rounded up. The \
              rules are applied before rounding.\
              """),
          1,
          -15,
          15);

  private PublishOptions() {}

  private static NumberOption cvLimit(String key, String title, String outcome, double limit) {
    return new NumberOption(
        About.of(
                Section.MODEL,
                key,
                title,
                """
                An estimate whose coefficient of variation (CV) reaches this %s. Give it as a \
                share, such as 0.25 for 25%%.\
                """
                    .formatted(outcome))
            .when(RULE.is(Rule.CV)),
        limit,
        Range.between(0, Double.POSITIVE_INFINITY));
  }
}
