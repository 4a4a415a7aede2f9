package org.smallarea.nodes.diagnostics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.smallarea.math.diagnostics.ChainDefect;
import org.smallarea.math.diagnostics.Geweke;
import org.smallarea.math.diagnostics.Holm;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The Geweke Diagnostic node. */
public final class GewekeNode implements Node {
  private static final NumberOption FIRST =
      new NumberOption(
          About.of(
              Section.MODEL,
              "first",
              "Early share of the chain",
              "The share of each chain's kept draws that counts as its start."),
          0.1,
          Range.between(0, 1));

  private static final NumberOption LAST =
      new NumberOption(
          About.of(
              Section.MODEL,
              "last",
              "Late share of the chain",
              "The share that counts as its end. The two shares add up to at most 1."),
          0.5,
          Range.between(0, 1));

  private static final NumberOption ALPHA =
      new NumberOption(
          About.of(
              Section.OUTPUT,
              "alpha",
              "Significance level",
              "The accepted chance of any false alarm in the whole table."),
          0.05,
          Range.between(0, 1));

  private static final NodeSpec SPEC =
      DrawOptions.node("geweke", "Geweke Diagnostic")
          .summary(
              """
              Tests whether each chain of a sampler has the same mean at its start and at its \
              end.\
              """)
          .description(
              """
              A chain that is still moving away from its starting value has different means \
              early and late. The difference over its standard error, which allows for \
              autocorrelation, is about standard normal once the chain has settled.\
              """,
              """
              Among many parameters and chains some scores are large by chance. The verdict \
              therefore uses Holm's adjustment over all rows of the table, while the p column is \
              unadjusted. The test looks at one chain at a time: use R-hat to see whether chains \
              agree.\
              """,
              DrawOptions.DEFECTS)
          .references(
              """
              Geweke, J. (1992). Evaluating the accuracy of sampling-based approaches to the \
              calculation of posterior moments. In Bayesian Statistics 4, 169-193. Oxford \
              University Press.\
              """,
              """
              Holm, S. (1979). A simple sequentially rejective multiple test procedure. \
              Scandinavian Journal of Statistics 6, 65-70.\
              """)
          .keywords(
              "MCMC", "convergence", "stationarity", "burn-in", "Bayesian", "Stan", "JAGS", "coda")
          .options(FIRST, LAST, ALPHA)
          .outputs(
              DrawOptions.port(
                  "A row per parameter and chain.",
                  "Whether the Holm-adjusted p-value is above the significance level.",
                  new OutputColumn(
                      "chain", "The chain; 1 if there is no chain column.", DrawOptions::chainType),
                  OutputColumn.number(
                      "z", "The early mean less the late one, over its standard error."),
                  OutputColumn.number("p", "The two-sided p-value of z, unadjusted.")))
          .view(
              """
              The scores against their bounds, and trace plots, starting with the parameter that \
              has the largest score.\
              """)
          .build();

  /** The note is empty if the score is defined. */
  private record Row(String parameter, int chain, Geweke.Score score, String note) {}

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    DrawOptions.check(configuration);
    if (configuration.get(FIRST) + configuration.get(LAST) > 1) {
      throw new InputException(
          FIRST.about().phrase()
              + " and "
              + LAST.about().phrase()
              + " add up to more than 1, so they overlap. Make one of them smaller.");
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Draws draws = DrawsInput.read(run);
    Geweke geweke = new Geweke(run.get(FIRST), run.get(LAST));
    List<Row> rows =
        draws
            .map(
                run,
                (parameter, chains) ->
                    IntStream.range(0, chains.length)
                        .mapToObj(c -> row(geweke, parameter, c, chains[c]))
                        .toList())
            .stream()
            .flatMap(List::stream)
            .toList();
    double[] p = rows.stream().mapToDouble(row -> row.score().p()).toArray();
    double[] adjusted = Holm.adjusted(p);
    double alpha = run.get(ALPHA);
    List<Verdict> verdicts =
        IntStream.range(0, p.length)
            .mapToObj(
                i -> new Verdict(rows.get(i).parameter(), adjusted[i] > alpha, rows.get(i).note()))
            .toList();
    Verdict.warn(
        run,
        verdicts,
        "A chain's start and end have different means",
        "Discard more of the start, or run the chains for longer.");

    Table table =
        Table.from(verdicts)
            .text("parameter", Verdict::parameter)
            .column(draws.chainLabels().take(rows.stream().mapToInt(Row::chain).toArray()))
            .column(
                new NumberColumn("z", rows.stream().mapToDouble(row -> row.score().z()).toArray()))
            .column(new NumberColumn("p", p))
            .flag("ok", Verdict::ok)
            .text("note", Verdict::note)
            .build();
    List<Row> worstFirst =
        rows.stream()
            .sorted(Comparator.comparingDouble(row -> -Math.abs(row.score().z())))
            .toList();
    Chart traces = new DrawCharts(draws, worstFirst.stream().map(Row::parameter)).traces();
    String summary =
        "Geweke's test of " + draws.phrase() + ", chain by chain. " + Verdict.tally(verdicts);
    return new NodeOutput(
            List.of(table), summary, List.of(scores(draws, worstFirst, alpha), traces))
        .withMethods(
            """
            For %s, the mean of each chain's start was compared with that of its end (Geweke 1992). \
            The p-values were adjusted for the number of tests (Holm 1979), and judged at %s.\
            """
                .formatted(draws.phrase(), Phrases.exact(alpha)));
  }

  private static Row row(Geweke geweke, String parameter, int chain, double[] values) {
    Geweke.Score score = geweke.score(values);
    String undefined =
        geweke.isLongEnough(values.length)
            ? "The chain's start or end is stuck at one value, or is a straight line."
            : "The chain is too short: its start and its end need %s draws each."
                .formatted(ChainDefect.LEAST_DRAWS);
    String note =
        Double.isNaN(score.z())
            ? Verdict.ofDefect(parameter, values).map(Verdict::note).orElse(undefined)
            : "";
    return new Row(parameter, chain, score, note);
  }

  private static Chart scores(Draws draws, List<Row> worstFirst, double alpha) {
    List<Row> tests = worstFirst.stream().filter(row -> row.note().isEmpty()).toList();
    List<Row> shown = tests.subList(0, Math.min(tests.size(), Series.MOST_POINTS));
    Map<String, Integer> positions = new LinkedHashMap<>();
    shown.forEach(row -> positions.putIfAbsent(row.parameter(), positions.size()));
    Series points =
        Series.points(
                "Score of a chain",
                shown.stream()
                    .mapToDouble(row -> positions.getOrDefault(row.parameter(), 0))
                    .toArray(),
                shown.stream().mapToDouble(row -> row.score().z()).toArray())
            .withLabels(
                shown.stream()
                    .map(row -> row.parameter() + ", " + draws.chainName(row.chain()))
                    .toList());
    double single = StandardNormal.criticalValue(1 - alpha);
    double joint = StandardNormal.criticalValue(1 - alpha / Math.max(1, tests.size()));
    Panel panel =
        Panel.of("Scores", points)
            .withCategories(List.copyOf(positions.keySet()))
            .withGuides(
                Guide.horizontal(joint, "Whole table"), Guide.horizontal(single, "One test"),
                Guide.horizontal(-single, "One test"), Guide.horizontal(-joint, "Whole table"));
    return Chart.of(
        "Geweke scores",
        """
        A few scores cross the inner bounds by chance. One beyond the outer bounds fails, even \
        allowing for the number of tests.%s\
        """
            .formatted(
                (shown.size() < tests.size()
                    ? " The " + Phrases.grouped(shown.size()) + " largest are shown."
                    : "")),
        Axis.linear("Parameter"),
        Axis.linear("z"),
        panel);
  }
}
