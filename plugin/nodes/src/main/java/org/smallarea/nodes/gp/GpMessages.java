package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/** What both Gaussian-process nodes say of themselves and of a run. */
final class GpMessages {
  static final String ON_SIZE =
      """
      A profile is a distinct combination of area and covariates. Up to 2,000 profiles the model \
      is computed exactly. With more, or with a very large population, a low-rank approximation \
      starts by itself, which handles tens of thousands of profiles and thousands of areas. The \
      fit table's low_rank says which ran.\
      """;
  static final String TALK =
      """
      Dasanaike, Montgomery, Moy and Olivella (2021). Small-area estimation using Gaussian Process \
      grouped IRT regression and post-stratification. A talk.\
      """;
  static final String TEXTBOOK =
      """
      Rasmussen, C. E. and Williams, C. K. I. (2006). Gaussian Processes for Machine Learning. MIT \
      Press.\
      """;

  /** The low-rank path's errors hold while it leaves out less of the smooth surface than this. */
  private static final double MOST_OMITTED = 0.5;

  private static final Note COARSE =
      new Note(
          "The low-rank approximation is coarse here: the error may be too small.",
          """
          The low-rank approximation is coarse where the population's covariates are unlike the \
          sample's or too many matter, so errors may be too small\
          """);

  private GpMessages() {}

  /** Notes it if the low-rank path leaves out too large a share of the smooth surface. */
  static void noteIfCoarse(AreaEstimate row, double omitted) {
    row.noteIf(omitted > MOST_OMITTED, COARSE);
  }

  /** The end of the view's opening sentence, from "fitted" on. */
  static String howFitted(NodeRun run, ModelInput input, GpSummary summary) {
    return "fitted %s to %s (%s)%s, and averaged over %s."
        .formatted(
            summary.lowRank() ? "by the low-rank approximation" : "exactly",
            Phrases.counted(input.sample().size(), "row"),
            Phrases.counted(summary.profiles(), "distinct profile"),
            run.get(GpNodeOptions.AREA).isEmpty()
                ? ""
                : " in " + Phrases.counted(input.areas().sampled().length, "area"),
            input
                .population()
                .map(scan -> Phrases.counted(scan.usedRows(), "population row"))
                .orElse("the sample"));
  }

  /** For the paragraph on methods: the prior, and how it was fitted. */
  static String onKernel(NodeRun run, GpCovariates covariates, GpSummary summary) {
    List<String> columns = new ArrayList<>(covariates.numeric());
    columns.addAll(covariates.categorical());
    String prior =
        run.has(GpNodeOptions.HYPERPARAMETERS)
            ? "Its kernel and hyperparameters were given, and not fitted."
            : """
            Its kernel was %s, with hyperparameters that maximised the approximate marginal \
            likelihood under log-normal priors.\
            """
                .formatted(run.get(GpNodeOptions.KERNEL).inWords());
    return (columns.isEmpty() ? "" : "The covariates were " + String.join(", ", columns) + ". ")
        + prior
        + (summary.lowRank()
            ? " The squared-exponential term was approximated through %s."
                .formatted(Phrases.counted(summary.rank(), "pivot"))
            : "");
  }

  /** For that paragraph: what the predictions were averaged over. */
  static String onPoststratification(NodeRun run) {
    return run.has(SharedPorts.POPULATION)
        ? """
        Predictions were post-stratified to the population table, whose counts were taken as \
        known.\
        """
        : "Predictions were averaged over each area's sampled rows.";
  }
}
