package org.smallarea.nodes.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.diagnostics.ChainDefect;
import org.smallarea.math.diagnostics.ChainProfiles;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** Charts of the draws themselves, with a panel for each of the most doubtful parameters. */
final class DrawCharts {
  // The page is saved with the workflow, so a thousand parameters cannot all be in it.
  private static final int MOST_PARAMETERS = 20;
  private static final int MOST_CHAINS = 8;
  private static final int TRACE_POINTS = 500;
  private static final int LAST_LAG = 40;
  private static final int RANK_BINS = 20;

  private final Draws draws;
  private final List<String> shown;

  DrawCharts(Draws draws, Stream<String> worstFirst) {
    this.draws = draws;
    this.shown = worstFirst.distinct().limit(MOST_PARAMETERS).toList();
  }

  Chart traces() {
    return chart(
        "Trace",
        """
        Chains that have converged overlap in one level band. A long chain is drawn at %s evenly \
        spaced draws.\
        """
            .formatted(TRACE_POINTS),
        "Kept draw",
        "Value",
        (parameter, chains) ->
            Panel.of(parameter, perChain(c -> trace(draws.chainName(c), chains[c]))));
  }

  Chart autocorrelations() {
    return chart(
        "Autocorrelation",
        "The sooner a curve falls to zero, the more each draw adds.",
        "Lag",
        "Autocorrelation",
        (parameter, chains) ->
            Panel.of(parameter, perChain(c -> autocorrelation(draws.chainName(c), chains[c])))
                .withGuides(Guide.horizontal(0, "None")));
  }

  Chart ranks() {
    return chart(
        "Rank plot",
        """
        All draws are ranked together. Chains that agree hold an even share of the low, middle \
        and high ranks.\
        """,
        "Rank among all draws (percentile)",
        "Share of the chain's draws (%)",
        this::rankPanel);
  }

  private Panel rankPanel(String parameter, double[][] chains) {
    if (ChainDefect.of(chains).filter(defect -> defect == ChainDefect.NOT_FINITE).isPresent()) {
      return Panel.of(parameter);
    }
    double[][] shares = ChainProfiles.rankShares(chains, RANK_BINS);
    double[] middles =
        IntStream.range(0, RANK_BINS).mapToDouble(bin -> 100 * (bin + 0.5) / RANK_BINS).toArray();
    List<Series> series =
        perChain(
            c ->
                Series.of(
                    draws.chainName(c),
                    Series.Mark.JOINED_POINTS,
                    middles,
                    Arrays.stream(shares[c]).map(share -> 100 * share).toArray()));
    return Panel.of(parameter, series).withGuides(Guide.horizontal(100.0 / RANK_BINS, "Even"));
  }

  private static Series trace(String name, double[] chain) {
    int[] positions = Series.spread(chain.length, TRACE_POINTS);
    return Series.line(
        name,
        Arrays.stream(positions).mapToDouble(k -> k + 1).toArray(),
        Vectors.take(chain, positions));
  }

  private static Series autocorrelation(String name, double[] chain) {
    double[] correlations = ChainProfiles.autocorrelations(chain, LAST_LAG);
    return Series.line(name, Series.positions(correlations.length), correlations);
  }

  private List<Series> perChain(IntFunction<Series> series) {
    return IntStream.range(0, Math.min(MOST_CHAINS, draws.chainCount())).mapToObj(series).toList();
  }

  private Chart chart(
      String title,
      String caption,
      String x,
      String y,
      BiFunction<String, double[][], Panel> panel) {
    String parameters =
        shown.size() < draws.parameters().size()
            ? " The " + shown.size() + " most doubtful parameters are shown."
            : "";
    String chains =
        draws.chainCount() > MOST_CHAINS ? " The first " + MOST_CHAINS + " chains are shown." : "";
    List<Panel> panels =
        shown.stream().map(parameter -> panel.apply(parameter, draws.chains(parameter))).toList();
    return new Chart(
        title, caption + parameters + chains, Axis.linear(x), Axis.linear(y), "Parameter", panels);
  }
}
