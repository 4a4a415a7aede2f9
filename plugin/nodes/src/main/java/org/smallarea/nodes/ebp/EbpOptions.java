package org.smallarea.nodes.ebp;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.List;
import org.smallarea.math.poverty.model.Transformation;
import org.smallarea.nodes.options.IncomeOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.survey.SurveyOptions;

/** The Empirical Best Predictor's own options. */
final class EbpOptions {
  private static final int LEAST_REPLICATES = 20;

  static final ColumnOption RESPONSE =
      SharedOptions.RESPONSE
          .accepting(ColumnKind.NUMERIC)
          .guessing(
              Fallback.LAST_NUMERIC,
              "income",
              "consumption",
              "expenditure",
              "welfare",
              "response",
              "y")
          .describedAs(
              "Each sampled unit's income or consumption, per person or per adult equivalent.");

  static final OptionalNumberOption LINE =
      IncomeOptions.line(
          Condition.always(),
          """
          A fixed line, in the units of the response. A person under it is poor. Without it, \
          the line is a share of the sample's median.\
          """);

  static final NumberOption LINE_SHARE =
      IncomeOptions.lineShare(
          Condition.always(),
          "Used if there is no fixed line. The errors take the resulting line as known.");

  static final ColumnOption SIZE =
      optional(
          Section.DATA,
          "size",
          "Household size column",
          ColumnKind.NUMERIC,
          POPULATION,
          """
          How many people share the income of each unit of the population. With it, the estimates \
          are for people. Without it, they are for units.\
          """);

  static final ColumnOption GROUP =
      optional(
          Section.DATA,
          "group",
          "Group column",
          ColumnKind.LABEL,
          POPULATION,
          """
          A coarser level, such as the region, that gets estimates of its own. Each area must lie \
          in one group. Without it, the one group is the whole population.\
          """);

  static final ColumnOption WEIGHT =
      SurveyOptions.WEIGHT.describedAs(
          """
          Each row's survey weight, on any scale. A row of weight 0 is skipped. Without it, \
          all rows count the same.\
          """);

  static final ColumnOption LINE_WEIGHT =
      optional(
          Section.SAMPLE_DESIGN,
          "line-weight",
          "Person weight column",
          ColumnKind.NUMERIC,
          SAMPLE,
          """
          Weights for the sample's median, and for its own figures in the view. For people in \
          households, give the survey weight times the household's size. Without it, the weight \
          column is used.\
          """);

  static final ChoiceOption<TransformationChoice> TRANSFORMATION =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "transformation",
              "Transformation",
              "How the response is changed so that it is about normal."),
          TransformationChoice.LOG_SHIFT);

  static final NumberOption SHIFT =
      new NumberOption(
              About.of(
                  Section.MODEL,
                  "shift",
                  "Shift",
                  """
                  An amount that is added to the response before the transformation. It must make \
                  every value positive.\
                  """),
              0.0,
              Range.between(-1e100, 1e100))
          .when(
              TRANSFORMATION.isOneOf(
                  List.of(TransformationChoice.BOX_COX, TransformationChoice.LOG)));

  static final IntegerOption REPLICATES =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "replicates",
              "Bootstrap replicates",
              """
              How many simulated surveys give the errors and intervals: at least 20, or 0 for \
              estimates alone. The estimates do not depend on it.\
              """),
          200,
          0,
          100_000);

  static final ChoiceOption<BootstrapChoice> BOOTSTRAP =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "bootstrap",
              "Kind of bootstrap",
              "Where the simulated surveys take each unit's error from."),
          BootstrapChoice.RESIDUAL);

  static final IntegersOption PERCENTILES =
      IncomeOptions.percentiles(Section.OUTPUT, Condition.always());

  private EbpOptions() {}

  static void check(Configuration configuration) {
    int replicates = configuration.get(REPLICATES);
    if (replicates > 0 && replicates < LEAST_REPLICATES) {
      throw new InputException(
          "%s is %s, which is too few for errors. Choose at least %s, or 0 for none."
              .formatted(REPLICATES.about().phrase(), replicates, LEAST_REPLICATES));
    }
    IncomeOptions.checkPercentiles(configuration, PERCENTILES);
  }

  private static ColumnOption optional(
      Section section, String key, String title, ColumnKind kind, InputPort port, String text) {
    return ColumnOption.of(About.of(section, key, title, text), kind, ColumnSource.in(port))
        .asOptional();
  }

  enum TransformationChoice implements Choice {
    @Shown(
        title = "Logarithm with an estimated shift",
        description =
            """
            Adds the amount that makes the logarithm most nearly normal. It takes zero and \
            negative incomes.\
            """)
    LOG_SHIFT(Transformation.LOG_SHIFT),
    @Shown(
        title = "Box-Cox",
        description = "Raises the response to an estimated power, from -1 to 2.")
    BOX_COX(Transformation.BOX_COX),
    @Shown(title = "Logarithm", description = "Takes the logarithm, and estimates nothing.")
    LOG(Transformation.LOG),
    @Shown(title = "None", description = "For a response that is about normal as it is.")
    NONE(Transformation.NONE);

    final Transformation family;

    TransformationChoice(Transformation family) {
      this.family = family;
    }
  }

  enum BootstrapChoice implements Choice {
    @Shown(
        title = "From the residuals",
        description =
            """
            Draws the sample's own residuals, and so also counts the bias that errors cause when \
            they are not normal.\
            """)
    RESIDUAL,
    @Shown(title = "Normal", description = "Draws normal errors, as the model assumes.")
    PARAMETRIC
  }
}
