package org.smallarea.nodes.diagnostics;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.Comparator;
import java.util.List;
import org.smallarea.math.diagnostics.EffectiveSize;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Table;

/** The Effective Sample Size node. */
public final class EssNode implements Node {
  private static final NumberOption MINIMUM =
      new NumberOption(
          About.of(
              Section.OUTPUT,
              "minimum",
              "Least effective size that passes",
              "A parameter passes if its bulk and tail effective sizes both reach this."),
          400.0,
          Range.atLeast(0));

  private static final NodeSpec SPEC =
      DrawOptions.node("ess", "Effective Sample Size")
          .summary("Says how many independent draws a sampler's correlated draws are worth.")
          .description(
              """
              Successive draws of a Markov chain resemble each other, so they say less than as \
              many independent ones. The bulk effective size tells whether there are enough for \
              a mean or median, and the tail size whether there are enough for the ends of an \
              interval. Both fall sharply when chains disagree.\
              """,
              """
              The spectral size is the one that R's coda reports. It adds up the chains one by \
              one and cannot see that they disagree, so it plays no part in the verdict. A \
              parameter with few distinct values, such as 0 and 1, may have no tail size; its \
              bulk size then decides.\
              """,
              DrawOptions.DEFECTS)
          .references(
              DrawOptions.VEHTARI,
              """
              Geyer, C. J. (1992). Practical Markov chain Monte Carlo. Statistical Science 7, \
              473-483.\
              """)
          .keywords(
              "ESS", "MCMC", "convergence", "autocorrelation", "Bayesian", "Stan", "JAGS", "coda")
          .options(MINIMUM)
          .outputs(
              DrawOptions.port(
                  "A row per parameter.",
                  "Whether the bulk and tail sizes reach the minimum.",
                  number("mean", "The mean of the kept draws."),
                  number("sd", "Their standard deviation."),
                  number(
                      "ess_spectral",
                      "The effective size from each chain's spectral density, summed, as in coda."),
                  number("ess_bulk", "The effective size for the centre of the distribution."),
                  number(
                      "ess_tail",
                      "The lesser of the effective sizes for its 5% and 95% quantiles."),
                  number("ess_mean", "The effective size for the mean."),
                  number("mcse_mean", "The Monte Carlo standard error of the mean.")))
          .view(
              """
              Trace and autocorrelation plots, starting with the parameter that has the fewest \
              effective draws.\
              """)
          .build();

  private record Row(EffectiveSize size, Verdict verdict) {
    /** 0 where undefined, so that those come first. */
    double least() {
      return Double.isNaN(size.bulk())
          ? 0
          : Double.isNaN(size.tail()) ? size.bulk() : Math.min(size.bulk(), size.tail());
    }
  }

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    DrawOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Draws draws = DrawsInput.read(run);
    draws.warnOfUnequalLengths(run);
    double minimum = run.get(MINIMUM);
    List<Row> rows = draws.map(run, (parameter, chains) -> row(parameter, chains, minimum));
    List<Verdict> verdicts = rows.stream().map(Row::verdict).toList();
    Verdict.warn(
        run,
        verdicts,
        "The effective sample size is under " + Phrases.exact(minimum),
        "Run the chains for longer.");

    Table table =
        Table.from(rows)
            .text("parameter", row -> row.verdict().parameter())
            .number("mean", row -> row.size().mean())
            .number("sd", row -> row.size().sd())
            .number("ess_spectral", row -> row.size().spectral())
            .number("ess_bulk", row -> row.size().bulk())
            .number("ess_tail", row -> row.size().tail())
            .number("ess_mean", row -> row.size().ofMean())
            .number("mcse_mean", row -> row.size().standardErrorOfMean())
            .flag("ok", row -> row.verdict().ok())
            .text("note", row -> row.verdict().note())
            .build();
    DrawCharts charts =
        new DrawCharts(
            draws,
            rows.stream()
                .sorted(Comparator.comparingDouble(Row::least))
                .map(row -> row.verdict().parameter()));
    String summary =
        "Effective sample sizes of %s, against a minimum of %s. %s"
            .formatted(draws.phrase(), Phrases.exact(minimum), Verdict.tally(verdicts));
    return new NodeOutput(
            List.of(table), summary, List.of(charts.traces(), charts.autocorrelations()))
        .withMethods(
            """
            Bulk and tail effective sample sizes (Vehtari et al. 2021) were computed for %s. \
            A parameter passed if both were at least %s.\
            """
                .formatted(draws.phrase(), Phrases.exact(minimum)));
  }

  private static Row row(String parameter, double[][] chains, double minimum) {
    EffectiveSize size = EffectiveSize.of(chains);
    return new Row(
        size,
        Verdict.ofDefect(parameter, chains).orElseGet(() -> verdict(parameter, size, minimum)));
  }

  private static Verdict verdict(String parameter, EffectiveSize size, double minimum) {
    if (Double.isNaN(size.bulk())) {
      return new Verdict(
          parameter, false, "The draws that the chains are compared over are constant.");
    }
    if (Double.isNaN(size.ofMean())) {
      return new Verdict(parameter, false, "The draws are too large or too small to compute with.");
    }
    boolean enough = size.bulk() >= minimum;
    if (Double.isNaN(size.tail())) {
      String outcome = enough ? "the bulk size decides." : "the bulk size is under the minimum.";
      return new Verdict(
          parameter,
          enough,
          "Too many draws share the largest value for a tail size, and " + outcome);
    }
    return new Verdict(parameter, enough && size.tail() >= minimum, "");
  }
}
