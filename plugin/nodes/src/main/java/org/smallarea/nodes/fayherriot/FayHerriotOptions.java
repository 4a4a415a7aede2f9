package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.spec.Phrases.quoted;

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
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;

/** The inputs and options of the Fay-Herriot node. */
final class FayHerriotOptions {
  /** How the area variance is estimated. */
  enum Method implements Choice {
    @Shown(
        title = "REML",
        description = "Restricted maximum likelihood, which allows for the estimated coefficients.")
    REML,
    @Shown(
        title = "Maximum likelihood",
        description =
            "Gives a slightly smaller variance. Use it to compare the AIC of different covariates.")
    ML,
    @Shown(
        title = "Moments",
        description = "Fay and Herriot's own method, which does not assume normal errors.")
    MOMENT
  }

  /** What is done to the sampling variances. */
  enum Smoothing implements Choice {
    @Shown(
        title = "None",
        description =
            "Use each area's own variance. An area with a zero or missing one is treated as"
                + " unsampled.")
    NONE,
    @Shown(
        title = "Pooled",
        description =
            "Give every area one pooled variance divided by its sample size. This is steadier with"
                + " small samples, and lets areas with a single respondent count.")
    POOLED
  }

  static final InputPort SAMPLE =
      SharedPorts.SAMPLE
          .describedAs(
              "A row per area, with its direct estimate and that estimate's standard error or"
                  + " variance: the Direct Estimator's output as it is, for one. An area with a"
                  + " missing estimate counts as unsampled.")
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, false),
              new ColumnUse("quantity", ColumnKind.LABEL, false),
              new ColumnUse("n", ColumnKind.RESPONSE, false));

  static final InputPort POPULATION =
      SharedPorts.POPULATION.describedAs(
          "The areas to estimate, with their covariates if the sample does not hold them. Several"
              + " rows of an area are averaged. Without it, estimates are for the sample's rows.");

  private static final ColumnSource EITHER = ColumnSource.inAny(SAMPLE, POPULATION);

  static final ColumnOption AREA =
      SharedOptions.AREA
          .from(EITHER)
          .describedAs(
              "The name or code of each area. With a population, choose that table's column: in the"
                  + " sample it may have the same name or, as in the Direct Estimator's output, be"
                  + " called area.")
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

  static final ColumnOption RESPONSE =
      SharedOptions.RESPONSE
          .accepting(ColumnKind.NUMERIC)
          .titled("Direct estimate column")
          .describedAs("Each area's direct estimate.")
          .guessing(Fallback.NONE, "estimate", "direct", "y", "yi");

  static final ColumnOption SE =
      sampleColumn(
              "se",
              "Standard error column",
              "The standard error of each direct estimate. Choose this or the variance.")
          .guessing(Fallback.NONE, "se");

  static final ColumnOption VARIANCE =
      sampleColumn(
          "variance",
          "Variance column",
          "The sampling variance of each direct estimate. Choose this or the standard error.");

  static final ColumnOption SAMPLE_SIZE =
      sampleColumn(
          "sample-size",
          "Sample size column",
          "Each area's number of respondents, which pooling needs. If unset, the Direct Estimator's"
              + " column n is used.");

  static final ColumnOption COUNT = SharedOptions.COUNT.guessing(Fallback.NONE, "count");

  static final ColumnsOption NUMERIC =
      SharedOptions.NUMERIC
          .from(EITHER)
          .describedAs(
              "Columns of numbers that help to predict the areas' values. A column that both tables"
                  + " have is read from the population.");

  static final ColumnsOption CATEGORICAL = SharedOptions.CATEGORICAL.from(EITHER);

  static final ChoiceOption<Method> METHOD =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "method",
              "Fitting method",
              "How the variance between areas is estimated."),
          Method.REML);

  static final ChoiceOption<Smoothing> SMOOTHING =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "smoothing",
              "Smoothing of sampling variances",
              "The model takes the sampling variances as known, but those of small samples are"
                  + " noisy."),
          Smoothing.NONE);

  static final FlagOption PROPORTIONS =
      new FlagOption(
          About.of(
              Section.ADVANCED,
              "detect-proportions",
              "Keep proportions within 0 and 1",
              "If all direct estimates lie from 0 to 1, take them as proportions, and cut off"
                  + " estimates and intervals at those ends. Turn it off for other quantities that"
                  + " happen to lie there."),
          true);

  private FayHerriotOptions() {}

  private static ColumnOption sampleColumn(String key, String title, String description) {
    return ColumnOption.of(
            About.of(Section.DATA, key, title, description),
            ColumnKind.NUMERIC,
            ColumnSource.in(SAMPLE))
        .asOptional();
  }

  static void check(Configuration configuration) {
    if (configuration.get(SE).isPresent() == configuration.get(VARIANCE).isPresent()) {
      throw new InputException(
          "Choose one of "
              + SE.about().phrase()
              + " and "
              + VARIANCE.about().phrase()
              + ", and leave the other empty.");
    }
    String area = configuration.column(AREA);
    if (configuration.schema(POPULATION).filter(schema -> !schema.has(area)).isPresent()) {
      throw new InputException(
          "The column "
              + quoted(area)
              + " is not in "
              + POPULATION.phrase()
              + ". Set "
              + AREA.about().phrase()
              + " to that table's area column; the sample's may have the same name or be called"
              + " \"area\".");
    }
    if (!configuration
        .schema(SAMPLE)
        .orElseThrow()
        .has(DirectEstimates.areaColumn(configuration))) {
      throw new InputException(
          "There is no column "
              + quoted(area)
              + " or \"area\" in "
              + SAMPLE.phrase()
              + ". Give its area column one of those names.");
    }
    if (configuration.get(SMOOTHING) == Smoothing.POOLED
        && DirectEstimates.sizeColumn(configuration).isEmpty()) {
      throw new InputException(
          "Pooled smoothing needs the areas' sample sizes. Choose a column for "
              + SAMPLE_SIZE.about().phrase()
              + ".");
    }
  }
}
