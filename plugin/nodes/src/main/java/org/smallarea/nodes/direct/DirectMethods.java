package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.QuantityOptions.QUANTITY;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.listed;
import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/** Says in words what a run did, for its view. */
final class DirectMethods {
  private final NodeRun run;
  private final DirectInput input;
  private final DirectFindings findings;
  private final String response;
  private final boolean register;
  private final boolean standardised;

  DirectMethods(NodeRun run, DirectInput input, DirectFindings findings) {
    this.run = run;
    this.input = input;
    this.findings = findings;
    response = run.column(SharedOptions.RESPONSE);
    register = DirectInput.isRegister(run.configuration());
    standardised = run.get(QuantityOptions.STANDARD).isPresent();
  }

  String axisTitle() {
    return quantityTitle() + " of " + response;
  }

  String summary() {
    DomainSample sample = findings.sample();
    long areas =
        IntStream.range(0, sample.domains())
            .filter(domain -> sample.rows(domain) > 0)
            .map(input.domains()::area)
            .distinct()
            .count();
    String opening =
        "Direct estimates of the %s of %s, from %s in %s."
            .formatted(
                quantityInWords(),
                quoted(response),
                counted(input.rows().size(), "row"),
                counted(areas, "sampled area"));
    return Phrases.paragraph(opening, line(), replicates());
  }

  String estimator() {
    String weighted = DirectOptions.hasDesign(run.configuration()) ? "" : ", without weights";
    String source =
        register
            ? "its events and its exposure"
            : "its own sampled rows" + weighted + " (Rao and Molina 2015)";
    return "The %s of %s in each area was estimated from %s. %s"
        .formatted(quantityInWords(), quoted(response), source, line());
  }

  String errors() {
    if (register) {
      return "The events were taken as Poisson counts.";
    }
    if (ReplicateOptions.areChosen(run.configuration())) {
      return replicates();
    }
    List<String> features =
        Stream.of(
                run.get(DirectOptions.STRATUM).map(column -> "strata"),
                run.get(DirectOptions.PSU).map(column -> "clusters"),
                run.get(DirectOptions.FPC).map(column -> "the finite population"))
            .flatMap(Optional::stream)
            .toList();
    return "Standard errors were found by Taylor linearisation%s."
        .formatted(features.isEmpty() ? "" : ", allowing for " + listed(features, "and"));
  }

  String intervals() {
    if (register) {
      return standardised
          ? "Intervals were from the gamma distribution (Fay and Feuer 1997)."
          : "Intervals were the exact ones for a Poisson count.";
    }
    if (run.get(QUANTITY) == QuantityOptions.DirectQuantity.QUANTILES) {
      return "Intervals were read from those of the share below each quantile (Woodruff 1952).";
    }
    return switch (run.get(DirectOptions.INTERVAL)) {
      case NORMAL -> "Intervals were from the normal distribution.";
      case SMALL_SAMPLE -> "Intervals allowed for the small number of sampling units in an area.";
      case KORN_GRAUBARD ->
          "Intervals were Clopper-Pearson ones for complex surveys (Korn and Graubard 1998).";
    };
  }

  private String quantityTitle() {
    if (findings.exposure().isPresent()) {
      return standardised ? "Directly standardised rate" : "Rate";
    }
    return run.get(QUANTITY).title();
  }

  private String quantityInWords() {
    return run.get(QUANTITY) == QuantityOptions.DirectQuantity.GINI
        ? quantityTitle()
        : quantityTitle().toLowerCase(Locale.ROOT);
  }

  private String line() {
    if (findings.line().isEmpty()) {
      return "";
    }
    double line = findings.line().getAsDouble();
    return run.get(QuantityOptions.LINE).isPresent()
        ? "The poverty line was fixed at " + Phrases.exact(line) + "."
        : "The poverty line was %s, which is %s of the whole sample's median."
            .formatted(rounded(line), Phrases.percent(run.get(QuantityOptions.LINE_SHARE)));
  }

  /** The centre and the scale are what users get wrong, so both are stated. */
  private String replicates() {
    if (!ReplicateOptions.areChosen(run.configuration())) {
      return "";
    }
    return """
    Standard errors came from %s (method %s): their squared deviations from %s were %ssummed, and \
    multiplied by %s.\
    """
        .formatted(
            counted(run.get(ReplicateOptions.WEIGHTS).size(), "replicate weight"),
            run.get(ReplicateOptions.METHOD).key(),
            run.get(ReplicateOptions.CENTRE).title().toLowerCase(Locale.ROOT),
            run.get(ReplicateOptions.FACTORS).isBlank() ? "" : "weighted by the given factors, ",
            rounded(ReplicateOptions.scale(run.configuration())));
  }
}
