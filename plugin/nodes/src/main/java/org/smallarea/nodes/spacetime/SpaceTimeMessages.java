package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.ERRORS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.METHOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.NEIGHBOURS;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.PERIOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.SPATIAL;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TREND;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.smallarea.math.spacetime.MoranTest;
import org.smallarea.math.spacetime.SpaceTimeFit;
import org.smallarea.math.spacetime.Structure;
import org.smallarea.math.spacetime.VarianceParameter;
import org.smallarea.nodes.arealevel.AreaLevelPhrases;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Method;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Spatial;
import org.smallarea.nodes.spec.Phrases;

/** What the Spatial and Temporal Estimator says of its input and its fit. */
final class SpaceTimeMessages {
  static final Note FROM_NEIGHBOURS =
      new Note(
          "No sample: estimated from the covariates and the neighbours.",
          "Areas with no sample are estimated from the covariates and their neighbours, with wider"
              + " errors");

  static final Note FROM_PERIODS =
      new Note(
          "No sample in this period: estimated from the covariates and the area's other periods.",
          """
          Periods in which an area has no sample are estimated from the covariates and its other \
          periods, with wider errors\
          """);

  static final Note FROM_NEIGHBOURS_AND_PERIODS =
      new Note(
          """
          No sample in this period: estimated from the covariates, the neighbours and the area's \
          other periods.\
          """,
          """
          Periods in which an area has no sample are estimated from the covariates, its neighbours \
          and its other periods, with wider errors\
          """);

  static final Note UNSAMPLED_COMPONENT =
      new Note(
          "No sample here or in any connected area: estimated from the regression alone.",
          """
          Groups of neighbours with no sample at all are estimated from the regression alone, with \
          wider errors\
          """);

  static final Note PERIOD_WITHOUT_DATA =
      new Note(
          "No area has a usable direct estimate in this period.",
          """
          A period with no usable direct estimate gets no estimates, since its level is unknown. To \
          predict it, set %s to linear\
          """
              .formatted(TREND.about().phrase()));

  static final String NO_LINKS =
      """
      The neighbours table links no area with another. Fill in its column "neighbour", or leave \
      the table out.\
      """;

  static final String EXACT_FIT =
      """
      The covariates and the trend fit every direct estimate exactly, which leaves nothing to learn \
      how areas differ. Check that the direct estimates are not among the covariates.\
      """;

  /** On 58 areas, intervals that take the variances as known covered 88% to 93%. */
  private static final int ENOUGH_AREAS_FOR_REML = 200;

  private static final double NOTABLE_P = 0.05;

  private SpaceTimeMessages() {}

  static String tooManyLinks(NodeRun run) {
    return """
    The neighbours table has too many links, or too many between distant areas, for the model \
    to fit in Java's memory. Link only areas that touch or are nearest%s, or give Java more \
    memory (-Xmx in knime.ini, or in JAVA_OPTS for the command line).\
    """
        .formatted(
            run.get(SPATIAL) == Spatial.SAR
                ? ", set " + SPATIAL.about().phrase() + " to bym2"
                : "");
  }

  static void warnOfUnlisted(NodeRun run, List<String> areas) {
    if (!areas.isEmpty()) {
      run.warn(
          "Areas that are not in %s are treated as islands, with no neighbours (%s)."
              .formatted(NEIGHBOURS.phrase(), countedFew(areas, "area")));
    }
  }

  /** Areas that the population lacks altogether have a warning of their own. */
  static void warnOfUnreported(NodeRun run, Domains domains) {
    List<String> names =
        Arrays.stream(
                domains.where(
                    d -> !domains.isReported(d) && domains.area(d) < domains.areas().reported()))
            .mapToObj(d -> domains.areaName(d) + ", " + domains.periods().name(domains.period(d)))
            .toList();
    if (!names.isEmpty()) {
      run.warn(
          """
          Sample rows whose area is not in %s for their period get no estimate. They inform the \
          fit only if the sample holds their covariates (%s).\
          """
              .formatted(POPULATION.phrase(), countedFew(names, "row")));
    }
  }

  static void warnOfFit(NodeRun run, SpaceTimeInput input, SpaceTimeFit fit) {
    if (!fit.converged()) {
      IfNotConverged.report(
          run,
          """
          The search for the variances did not converge, so the estimates and their errors may be \
          off. Try a simpler model in space or time.\
          """);
    }
    Structure structure = input.structure();
    if (structure.temporal() != Structure.Temporal.NONE && input.usedPeriods() == 1) {
      run.warn(
          """
          Only one period has direct estimates, so the data say nothing of how areas change. The \
          other periods' estimates and errors rest on the model's assumptions alone.\
          """);
    }
    if (run.get(METHOD) == Method.BAYES) {
      return;
    }
    String remedy = "Set " + METHOD.about().phrase() + " to bayes.";
    if (input.usedAreas() < ENOUGH_AREAS_FOR_REML) {
      run.warn(
          "REML takes the estimated variances as known, so with %s its intervals are too narrow. %s"
              .formatted(counted(input.usedAreas(), "sampled area"), remedy));
    }
    if (structure.temporal() == Structure.Temporal.AR1 && input.usedPeriods() == 2) {
      run.warn("With two periods, REML cannot tell the area and period variances apart. " + remedy);
    }
    for (VarianceParameter variance : fit.vanishing()) {
      run.warn(
          "The parameter %s is estimated at zero, so the errors may be too small. %s"
              .formatted(SpaceTimeTables.name(variance), remedy));
    }
  }

  static String summary(NodeRun run, SpaceTimeInput input, Optional<MoranTest> moran) {
    String fitted =
        "A model with %s%s was fitted by %s to %s of %s%s%s."
            .formatted(
                counted(input.terms().names().size(), "term"),
                effects(input.structure()),
                run.get(METHOD) == Method.BAYES ? "the Bayes method" : "REML",
                counted(input.usedRows(), "direct estimate"),
                counted(input.usedAreas(), "area"),
                run.get(PERIOD).isPresent() ? " in " + counted(input.usedPeriods(), "period") : "",
                AreaLevelPhrases.treatment(run, input.tables()));
    String resemblance =
        moran
            .filter(test -> !Double.isNaN(test.p()))
            .map(
                test ->
                    "Moran's test %s that neighbours resemble each other beyond the covariates (I = %s, %s)."
                        .formatted(
                            test.p() < NOTABLE_P ? "shows" : "does not show",
                            String.format(Locale.ROOT, "%.2f", test.statistic()),
                            test.p() < 0.001
                                ? "p < 0.001"
                                : String.format(Locale.ROOT, "p = %.3f", test.p())))
            .orElse("");
    return Stream.of(fitted, resemblance, ERRORS.conversion(run))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String effects(Structure structure) {
    boolean space = structure.spatial() != Structure.Spatial.NONE;
    boolean time = structure.temporal() != Structure.Temporal.NONE;
    if (space && time) {
      return " and effects in space and time";
    }
    return space ? " and spatial effects" : time ? " and effects in time" : "";
  }

  static String[] methods(NodeRun run, SpaceTimeInput input) {
    Structure structure = input.structure();
    return new String[] {
      "The direct estimates were improved with an area-level model (Rao and Molina 2015) %s."
          .formatted(AreaLevelPhrases.covariates(input.tables().covariates())),
      switch (structure.spatial()) {
        case BYM2 -> "Area effects followed the BYM2 spatial model (Riebler et al. 2016).";
        case SAR ->
            "Area effects followed a simultaneous autoregression (Pratesi and Salvati 2008).";
        case NONE -> "";
      },
      switch (structure.temporal()) {
        case AR1 -> overTime(run, "a first-order autoregression (Rao and Yu 1994)");
        case RANDOM_WALK -> overTime(run, "a random walk");
        case NONE -> "";
      },
      AreaLevelPhrases.preparation(run, input.tables()),
      structure.samplingCorrelation() > 0
          ? "Sampling errors of successive periods were given the correlation %s."
              .formatted(Phrases.exact(structure.samplingCorrelation()))
          : "",
      run.get(METHOD) == Method.BAYES
          ? """
          Estimates and errors were posterior means and standard deviations, found by numerical \
          integration over the variances and correlations.\
          """
          : """
          The variances and correlations were estimated by restricted maximum likelihood, and the \
          errors took them as known.\
          """
    };
  }

  private static String overTime(NodeRun run, String series) {
    String trend =
        switch (run.get(TREND)) {
          case PERIODS -> "around a common level for each period";
          case LINEAR -> "around a common linear trend";
          case NONE -> "with no common trend";
        };
    return "Over time, each area followed %s %s.".formatted(series, trend);
  }
}
