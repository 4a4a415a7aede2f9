package org.smallarea.nodes.diagnostics;

import java.util.Comparator;
import java.util.List;
import org.smallarea.math.diagnostics.Rhat;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Table;

/** The R-hat node. */
public final class RhatNode implements Node {
  private static final NumberOption MAXIMUM =
      new NumberOption(
          About.of(
              Section.OUTPUT,
              "maximum",
              "Largest R-hat that passes",
              "A parameter passes if its R-hat is no more than this."),
          1.01,
          Range.atLeast(1));

  private static final NodeSpec SPEC =
      DrawOptions.node("rhat", "R-hat")
          .summary("Checks that a sampler's chains agree with each other.")
          .description(
              """
              R-hat compares the spread of all draws with the spread within each half of each \
              chain. It is near 1 when the chains have converged, and larger when they sit in \
              different places, differ in spread or are still drifting. It works on ranks, so \
              heavy tails do not mislead it.\
              """,
              """
              Use at least four chains from different starting values. With one chain only its \
              two halves are compared. Chains of unequal length are compared over their last \
              draws.\
              """,
              DrawOptions.DEFECTS)
          .references(DrawOptions.VEHTARI)
          .keywords(
              "Rhat", "Gelman-Rubin", "PSRF", "MCMC", "convergence", "Bayesian", "Stan", "JAGS")
          .options(MAXIMUM)
          .outputs(
              DrawOptions.port(
                  "A row per parameter.",
                  "Whether R-hat is within the maximum.",
                  OutputColumn.number(
                      "rhat",
                      """
                      The rank-normalised split R-hat: the larger of those for location and \
                      spread.\
                      """)))
          .view("Rank and trace plots, starting with the parameter that has the largest R-hat.")
          .build();

  private record Row(double rhat, Verdict verdict) {}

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
    if (draws.chainCount() == 1) {
      run.warn(
          """
          There is one chain, so R-hat compares only its two halves. If the table holds several, \
          set %s.\
          """
              .formatted(DrawOptions.CHAIN.about().phrase()));
    }
    double maximum = run.get(MAXIMUM);
    List<Row> rows = draws.map(run, (parameter, chains) -> row(parameter, chains, maximum));
    List<Verdict> verdicts = rows.stream().map(Row::verdict).toList();
    Verdict.warn(
        run,
        verdicts,
        "R-hat is above " + Phrases.exact(maximum),
        "The chains disagree: run them for longer, or discard more of their start.");

    Table table =
        Table.from(rows)
            .text("parameter", row -> row.verdict().parameter())
            .number("rhat", Row::rhat)
            .flag("ok", row -> row.verdict().ok())
            .text("note", row -> row.verdict().note())
            .build();
    DrawCharts charts =
        new DrawCharts(
            draws,
            rows.stream()
                .sorted(Comparator.comparingDouble(row -> -row.rhat()))
                .map(row -> row.verdict().parameter()));
    String summary =
        "R-hat of "
            + draws.phrase()
            + ", against a maximum of "
            + Phrases.exact(maximum)
            + ". "
            + Verdict.tally(verdicts);
    return new NodeOutput(List.of(table), summary, List.of(charts.ranks(), charts.traces()))
        .withMethods(
            """
            The rank-normalised split R-hat (Vehtari et al. 2021) was computed for %s. A parameter \
            passed if it was at most %s.\
            """
                .formatted(draws.phrase(), Phrases.exact(maximum)));
  }

  private static Row row(String parameter, double[][] chains, double maximum) {
    double rhat = Rhat.of(chains);
    String note =
        Double.isNaN(rhat)
            ? """
            R-hat is undefined: within each half of a chain, all draws are equally far from the \
            median.\
            """
            : "";
    return new Row(
        rhat,
        Verdict.ofDefect(parameter, chains).orElse(new Verdict(parameter, rhat <= maximum, note)));
  }
}
