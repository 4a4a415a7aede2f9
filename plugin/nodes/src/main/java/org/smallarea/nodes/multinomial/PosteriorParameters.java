package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.diagnostics.EffectiveSize;
import org.smallarea.math.diagnostics.Rhat;
import org.smallarea.math.multinomial.MultinomialFit;
import org.smallarea.math.multinomial.Summary;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** The {@code parameters} table, and what it says about the chains. */
final class PosteriorParameters {
  static final String LOG_TAU = "log_tau";

  static final OutputPort PORT =
      OutputPort.of(
          "parameters",
          "Parameters",
          """
          What the areas have in common: the profile mu, and tau, the number of respondents that \
          this profile is worth in each area.\
          """,
          List.of(
              OutputColumn.text("term", "mu[COLUMN] for each category, log_tau and tau."),
              number("estimate", "The posterior mean; for tau, which has none, the median."),
              number("se", "The posterior standard deviation; missing for tau."),
              number("lower", "The lower end of its interval."),
              number("upper", "The upper end of its interval."),
              number("ess", "How many independent draws the chains are worth (bulk ESS)."),
              number("rhat", "R-hat, which is near 1 when the chains agree.")));

  // The defaults of the diagnostic nodes.
  private static final double LEAST_ESS = 400;
  private static final double MOST_RHAT = 1.01;

  private record Row(String term, Summary summary, double ess, double rhat) {
    static Row of(String term, Summary summary, double[][] chains, RunContext context) {
      context.checkCancelled();
      double ess = EffectiveSize.bulkOf(chains);
      context.checkCancelled();
      return new Row(term, summary, ess, Rhat.of(chains));
    }

    /** A chain that repeats a value can give both ends from it. */
    boolean hasWidth() {
      return summary.lower() < summary.upper();
    }

    boolean mixed() {
      return ess >= LEAST_ESS && rhat <= MOST_RHAT;
    }
  }

  private final MultinomialFit fit;
  private final List<Row> sampled = new ArrayList<>();

  PosteriorParameters(MultinomialFit fit, List<String> categories, RunContext context) {
    this.fit = fit;
    for (int j = 0; j < categories.size(); j++) {
      sampled.add(
          Row.of(profileTerm(categories.get(j)), fit.profile(j), fit.profileDraws(j), context));
    }
    sampled.add(Row.of(LOG_TAU, fit.logTau(), fit.logTauDraws(), context));
  }

  static String profileTerm(String category) {
    return "mu[" + category + "]";
  }

  Table table() {
    Summary log = sampled.get(sampled.size() - 1).summary;
    Summary tau =
        new Summary(fit.medianTau(), Double.NaN, Math.exp(log.lower()), Math.exp(log.upper()));
    List<Row> rows = new ArrayList<>(sampled);
    rows.add(new Row("tau", tau, Double.NaN, Double.NaN));
    return Table.from(rows)
        .text("term", Row::term)
        .number("estimate", row -> row.summary.mean())
        .number("se", row -> row.summary.sd() == 0 ? Double.NaN : row.summary.sd())
        .number(
            "lower",
            row -> row.hasWidth() ? Math.min(row.summary.lower(), row.summary.mean()) : Double.NaN)
        .number(
            "upper",
            row -> row.hasWidth() ? Math.max(row.summary.upper(), row.summary.mean()) : Double.NaN)
        .number("ess", Row::ess)
        // Chains that are each stuck in a place of their own have an infinite R-hat.
        .number("rhat", row -> Double.isInfinite(row.rhat) ? Double.NaN : row.rhat)
        .build();
  }

  /** A sentence, without its full stop, if the chains have not mixed. */
  Optional<String> poorMixing() {
    List<String> terms = sampled.stream().filter(row -> !row.mixed()).map(Row::term).toList();
    return terms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            """
            The chains have not mixed well for %s (an effective sample size under %s, or R-hat \
            over %s). Raise %s: until then another seed may give noticeably different estimates\
            """
                .formatted(
                    Phrases.few(terms),
                    Phrases.exact(LEAST_ESS),
                    Phrases.exact(MOST_RHAT),
                    MultinomialOptions.DRAWS.about().phrase()));
  }
}
