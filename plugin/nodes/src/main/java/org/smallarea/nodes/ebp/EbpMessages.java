package org.smallarea.nodes.ebp;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import org.smallarea.math.poverty.Census;
import org.smallarea.math.poverty.model.Transformation;
import org.smallarea.math.poverty.model.UnfitSampleException;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.spec.Phrases;

/** The Empirical Best Predictor's notes, warnings and refusals. */
final class EbpMessages {
  static final Note FEW_UNITS =
      new Note(
          "Under 100 units: this quantity is that of a large population like it.",
          """
          In areas of under 100 units, the Gini, the quintile share and the percentiles are rough, \
          since they are computed as for a large population\
          """);

  static final Note LARGE_SAMPLE =
      new Note(
          "Over a tenth of the units were sampled, but their own incomes are not taken as known.",
          """
          Where over a tenth of the units were sampled, the estimates could be more precise: every \
          unit is predicted, and the sample's own incomes are not taken as known\
          """);

  static final Note NONE_CAN_BE_POOR =
      new Note(
          "The line is below any income that the transformation allows.",
          """
          The poverty line is below any income that the transformation allows, so the poverty \
          measures are 0, with no error. Check that the line is in the response's units\
          """);

  static final Note PAST_ONE =
      new Note(
          "Negative incomes take this measure above 1.",
          "Negative incomes take some poverty gaps, severities or Gini coefficients above 1");

  static final Note NO_DIVISOR =
      new Note(
          "Undefined, since the income that it divides by may be 0 or less.",
          """
          The Gini or the quintile share is missing where the mean income, or that of the bottom \
          fifth, may be 0 or less\
          """);

  static final Note NO_DIVISOR_IN_REPLICATE =
      new Note(
          "No error, since in some replicates the income that it divides by was 0 or less.",
          """
          The error of the Gini or the quintile share is missing where the mean income, or that of \
          the bottom fifth, was 0 or less in some replicates\
          """);

  static final Note AT_LIMIT =
      new Note(
          "Over 0.1% of the predicted incomes are held at a limit of the transformation.",
          """
          Over 0.1% of the predicted incomes lie beyond what Box-Cox can turn back, and are held \
          at its limit. The log-shift transformation has no such limit\
          """);

  static final String ZERO_VARIANCE =
      """
      The area variance is estimated at zero: the data show no differences between areas beyond \
      the covariates. The estimates rest on the regression alone, and their errors are too small.\
      """;

  static final String AREA_MEANS =
      """
      The population table has one row for each area, so its covariates look like area means. \
      Poverty and inequality then come out wrong. Give it a row per unit, or a row per cell and \
      set %s.\
      """
          .formatted(SharedOptions.COUNT.about().phrase());

  private EbpMessages() {}

  /** The complaint about a response that a given shift leaves at 0 or less. */
  static String notPositive(double shift, double least) {
    return """
    this transformation needs values above %s. Set %s to log-shift, or %s to more than \
    %s.\
    """
        .formatted(
            Phrases.exact(0 - shift),
            EbpOptions.TRANSFORMATION.about().phrase(),
            EbpOptions.SHIFT.about().phrase(),
            Phrases.exact(0 - least));
  }

  static String sharesAsCounts(String column) {
    return """
    The counts in %s look like shares, since they add up to 1 or to 100. The errors and \
    the Gini depend on how many units an area has. Multiply the shares by that number.\
    """
        .formatted(quoted(column));
  }

  static String held(long rows, long firstRow) {
    return """
    In %s of the population table, the first of which is row %s, the covariates predict \
    an income far outside the sample's. The prediction is held at %s residual standard \
    deviations beyond the sample's range, which can still spoil the area's mean and \
    inequality. Check those rows.\
    """
        .formatted(counted(rows, "row"), firstRow + 1, Census.FURTHEST_PREDICTOR);
  }

  static String parameterAtEnd(Transformation family, boolean lower) {
    return family == Transformation.LOG_SHIFT && !lower
        ? """
        The estimated shift is at the upper end of its range, so the logarithm changes \
        almost nothing: the response is not skewed to the right. Check the Q-Q plot, or try \
        box-cox.\
        """
        : """
        The transformation's estimated %s is at an end of its range, so the response may be \
        far from normal even after it. Check the Q-Q plot, or try another transformation.\
        """
            .formatted(family == Transformation.BOX_COX ? "power" : "shift");
  }

  static String heapAtLeast(String response, long rows, double least) {
    return """
    The response %s has its least value, %s, in %s. No transformation makes such a heap \
    normal, so the poverty measures and the low percentiles may be biased. Check whether \
    that value means that the income is unknown.\
    """
        .formatted(quoted(response), Phrases.exact(least), counted(rows, "row"));
  }

  static String notNormal(double skewness, double kurtosis) {
    return """
    The residuals are far from normal (skewness %s, excess kurtosis %s), which biases \
    the estimates. Look for extreme incomes in the Q-Q plot, or try another \
    transformation.\
    """
        .formatted(Phrases.rounded(skewness), Phrases.rounded(kurtosis));
  }

  static String covariatesDiffer(List<String> terms) {
    return """
    The mean of %s differs between the sample and the population by over a quarter of a \
    standard deviation. If the two tables define it differently, every estimate is \
    biased: make them agree, or leave it out.\
    """
        .formatted(Phrases.few(terms));
  }

  static String unfit(UnfitSampleException.Reason reason, int areas, int terms) {
    return switch (reason) {
      case TOO_FEW_AREAS ->
          """
          With %s, the covariates tell all %s apart, which leaves nothing to learn how areas \
          differ. Choose fewer covariates, or use more areas.\
          """
              .formatted(counted(terms, "term"), counted(areas, "sampled area"));
      case NO_RESIDUAL_VARIATION ->
          """
          The response hardly varies within areas, beyond what the covariates explain. The sample \
          needs several differing rows per area, and no covariate that gives the response away. \
          For a row per area, use the Fay-Herriot Estimator.\
          """;
      case COLLINEAR ->
          """
          The covariates are too nearly collinear, or the weights too uneven, to fit the model. \
          Leave out covariates that repeat each other, and look for extreme values.\
          """;
    };
  }
}
