package org.smallarea.nodes.unitlevel;

import java.util.List;
import java.util.stream.Stream;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.survey.SurveyOptions;

/** What both nodes declare for the method bayes. */
public final class BayesOptions {
  public static final String TITLE = "Bayes";

  public static final String DESCRIPTION =
      """
      Averages over how much the areas may differ, so that the intervals hold the true values. \
      Only this method takes weights, clusters, subgroups and regions. It draws no random numbers.\
      """;

  /** A paragraph of the node's description. */
  public static final String EXPLANATION =
      """
      With the method bayes, the errors include those of the coefficients, of the area's effect and \
      of the area variance. If the population counts real units, the estimate is of each area's \
      actual mean. Give the survey's weights and clusters, if it has any. The other methods take \
      neither, and their intervals are often too narrow.\
      """;

  /** The rows of the {@code fit} table. */
  public static final String FIT_ROWS =
      """
      Under bayes there is no likelihood, but there are area_variance_mean, size_trend, \
      finite_population, overall and overall_se, and with clusters psus, cluster_correlation and \
      cluster_size\
      """;

  static final FlagOption SIZE_EFFECTS =
      new FlagOption(
          About.of(
              Section.ADVANCED,
              "size-effects",
              "Allow for the areas' sizes",
              """
              Lets small areas vary more than large ones, and differ on average if the sample \
              clearly shows it. This acts only where actual means are estimated.\
              """),
          true);

  private BayesOptions() {}

  /** The option {@code size-effects}, for a node in which this says that the method is bayes. */
  public static FlagOption sizeEffects(Condition bayes) {
    return new FlagOption(SIZE_EFFECTS.about().when(bayes), true);
  }

  /** Refuses what needs the method bayes without it. */
  public static void check(Configuration configuration, ChoiceOption<?> method) {
    SurveyOptions.requireBayes(
        configuration,
        method,
        SurveyOptions.WEIGHT,
        SurveyOptions.PSU,
        ReportingOptions.SPLIT_BY,
        ReportingOptions.REPORT_BY);
    if (configuration.settings().givesOptionalOutput()
        && !configuration.get(method).key().equals("bayes")) {
      throw new InputException(
          "The model output needs the method bayes. Set %s to bayes, or turn that output off."
              .formatted(method.about().phrase()));
    }
    ReportingOptions.check(configuration);
  }

  /** The estimates port: a node's own columns, followed under bayes by the comparisons. */
  public static OutputPort estimates(Condition bayes, List<OutputColumn> own, Condition ownApply) {
    return EstimateColumns.port(
        Stream.concat(own.stream(), ModelEstimates.COMPARISON.stream()).toList(),
        configuration ->
            Stream.concat(
                    own.stream().filter(column -> ownApply.holds(configuration.settings())),
                    ModelEstimates.COMPARISON.stream()
                        .filter(column -> bayes.holds(configuration.settings())))
                .toList());
  }
}
