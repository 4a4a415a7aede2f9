package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.METHOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.NEIGHBOURS;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.SPATIAL;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.spacetime.SpaceTimeFit;
import org.smallarea.math.spacetime.Structure;
import org.smallarea.math.spacetime.VarianceParameter;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Method;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Spatial;

/** The Spatial and Temporal Estimator's warnings and refusals. */
final class SpaceTimeMessages {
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
}
