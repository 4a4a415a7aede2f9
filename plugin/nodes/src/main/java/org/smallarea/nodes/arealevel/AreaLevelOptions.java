package org.smallarea.nodes.arealevel;

import org.smallarea.math.arealevel.Transformation;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.input.ErrorColumns;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.DialogRule;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The inputs and options of every node that models direct estimates. */
public final class AreaLevelOptions {
  /** What is done to the sampling variances. */
  public enum Smoothing implements Choice {
    @Shown(
        title = "Automatic",
        description =
            """
            Moderated under the Bayes method, for means whose sample sizes are known. Otherwise \
            none.\
            """)
    AUTO,
    @Shown(
        title = "None",
        description =
            """
            Use each area's own variance. An area with a zero or missing one is treated as \
            unsampled.\
            """)
    NONE,
    @Shown(
        title = "Pooled",
        description =
            """
            Give every area one pooled variance divided by its sample size. This is steadier with \
            small samples, and lets areas with a single respondent count.\
            """)
    POOLED,
    @Shown(
        title = "Moderated",
        description =
            """
            Like pooled for a small sample, but an area's own variance counts more as its sample \
            grows.\
            """)
    MODERATED
  }

  /** The scale of the model. */
  public enum Transform implements Choice {
    @Shown(title = "None", description = "Model the direct estimates as they are.")
    NONE,
    @Shown(
        title = "Logarithm",
        description = "For skewed amounts, such as incomes. Estimates of zero are left out.")
    LOG,
    @Shown(title = "Logit", description = "For proportions. Estimates of 0 and 1 are left out.")
    LOGIT,
    @Shown(
        title = "Arcsine",
        description =
            """
            For proportions. It keeps estimates of 0 and 1, given effective sample sizes or \
            smoothed variances.\
            """)
    ARCSINE;

    Transformation math() {
      return switch (this) {
        case NONE -> Transformation.NONE;
        case LOG -> Transformation.LOG;
        case LOGIT -> Transformation.LOGIT;
        case ARCSINE -> Transformation.ARCSINE;
      };
    }
  }

  public static final InputPort SAMPLE =
      SharedPorts.SAMPLE
          .describedAs(
              """
              A row per area, with its direct estimate and that estimate's standard error, \
              variance or margin of error: the Direct Estimator's output as it is, for one. An \
              area with a missing estimate counts as unsampled.\
              """)
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, false),
              new ColumnUse("quantity", ColumnKind.LABEL, false),
              new ColumnUse("n", ColumnKind.RESPONSE, false),
              new ColumnUse("psus", ColumnKind.RESPONSE, false),
              new ColumnUse("exact", ColumnKind.LABEL, false),
              new ColumnUse("aggregation", ColumnKind.LABEL, false));

  public static final InputPort POPULATION =
      SharedPorts.POPULATION.describedAs(
          """
          The areas to estimate, with their covariates if the sample does not hold them. Several \
          rows of an area are averaged. Without it, estimates are for the sample's rows.\
          """);

  public static final ColumnSource EITHER = ColumnSource.inAny(SAMPLE, POPULATION);

  public static final ColumnOption AREA =
      SharedOptions.AREA
          .from(EITHER)
          .describedAs(
              """
              The name or code of each area. With a population, choose that table's column: in the \
              sample it may have the same name or, as in the Direct Estimator's output, be called \
              area.\
              """)
          .guessing(
              Fallback.FIRST_TEXT,
              "domain",
              "county",
              "cname",
              "district",
              "municipality",
              "fips",
              "area",
              "region",
              "state");

  public static final ColumnOption RESPONSE =
      SharedOptions.RESPONSE
          .accepting(ColumnKind.NUMERIC)
          .titled("Direct estimate column")
          .describedAs("Each area's direct estimate.")
          .guessing(Fallback.NONE, "estimate", "direct", "y", "yi");

  public static final ErrorColumns ERRORS =
      ErrorColumns.beside(
              sampleColumn(
                      Section.DATA,
                      "se",
                      "Standard error column",
                      """
                      The standard error of each direct estimate. Choose this, the variance or \
                      the margin of error.\
                      """)
                  .guessing(Fallback.NONE, "se"))
          .withVariance();

  public static final DialogRule PRECISION =
      new DialogRule.Alternatives("Precision is given as", ERRORS.alternatives());

  public static final ColumnOption SAMPLE_SIZE =
      sampleColumn(
          Section.DATA,
          "sample-size",
          "Sample size column",
          """
          Each area's number of respondents, which smoothing needs. If unset, the Direct \
          Estimator's column psus is used, or else its column n.\
          """);

  public static final TextOption QUANTITY =
      new TextOption(
          EstimatesInput.QUANTITY
              .about()
              .titled("Quantity")
              .describedAs(
                  """
                  Which quantity to model, where an estimator's output holds several. For a table \
                  of your own, enter total if its values are totals: otherwise they are taken as \
                  means.\
                  """));

  public static final ColumnsOption NUMERIC =
      SharedOptions.NUMERIC
          .from(EITHER)
          .describedAs(
              """
              Columns of numbers that help to predict the areas' values. A column that both tables \
              have is read from the population.\
              """);

  public static final ColumnsOption CATEGORICAL = SharedOptions.CATEGORICAL.from(EITHER);

  public static final ChoiceOption<Smoothing> SMOOTHING =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "smoothing",
              "Smoothing of sampling variances",
              """
              The model takes the sampling variances as known, but those of small samples are \
              noisy.\
              """),
          Smoothing.AUTO);

  public static final ChoiceOption<Transform> TRANSFORMATION =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "transformation",
              "Transformation",
              """
              The scale on which the model is fitted. Estimates and intervals are taken back to the \
              original scale, and stay within its range. It needs tens of respondents per area.\
              """),
          Transform.NONE);

  public static final ColumnOption EFFECTIVE_SIZE =
      sampleColumn(
              Section.MODEL,
              "effective-size",
              "Effective sample size column",
              """
              Each area's sample size divided by its design effect. It gives the sampling \
              variances, so no column of errors is needed and no smoothing is done.\
              """)
          .when(TRANSFORMATION.is(Transform.ARCSINE));

  public static final FlagOption PROPORTIONS =
      new FlagOption(
          About.of(
              Section.ADVANCED,
              "detect-proportions",
              "Keep proportions within 0 and 1",
              """
              If all direct estimates lie from 0 to 1, take them as proportions, and cut off \
              estimates and intervals at those ends. Turn it off for other quantities that happen \
              to lie there.\
              """),
          true);

  public static final OutputColumn DIRECT = OutputColumn.number("direct", "The direct estimate.");

  private AreaLevelOptions() {}

  private static ColumnOption sampleColumn(
      Section section, String key, String title, String description) {
    return ColumnOption.of(
            About.of(section, key, title, description), ColumnKind.NUMERIC, ColumnSource.in(SAMPLE))
        .asOptional();
  }

  /** The options that describe the data and the scale of the model, in the dialog's order. */
  public static Option<?>[] all() {
    return new Option<?>[] {
      AREA,
      RESPONSE,
      ERRORS.se(),
      ERRORS.variance().orElseThrow(),
      ERRORS.margin(),
      ERRORS.marginConfidence(),
      SAMPLE_SIZE,
      QUANTITY,
      SharedOptions.COUNT,
      NUMERIC,
      CATEGORICAL,
      SMOOTHING,
      TRANSFORMATION,
      EFFECTIVE_SIZE
    };
  }
}
