package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.ERRORS;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.METHOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.PERIOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TREND;
import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.Locale;
import java.util.Optional;
import org.smallarea.math.spacetime.MoranTest;
import org.smallarea.math.spacetime.Structure;
import org.smallarea.nodes.arealevel.AreaLevelPhrases;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Method;
import org.smallarea.nodes.spec.Phrases;

/** The view's summary of a run, and its paragraph for a publication. */
final class SpaceTimeMethods {
  private static final double NOTABLE_P = 0.05;

  private SpaceTimeMethods() {}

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
    return Phrases.paragraph(fitted, resemblance, ERRORS.conversion(run));
  }

  private static String effects(Structure structure) {
    boolean space = structure.spatial() != Structure.Spatial.NONE;
    boolean time = structure.temporal() != Structure.Temporal.NONE;
    if (space && time) {
      return " and effects in space and time";
    }
    return space ? " and spatial effects" : time ? " and effects in time" : "";
  }

  static String[] paragraph(NodeRun run, SpaceTimeInput input) {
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
