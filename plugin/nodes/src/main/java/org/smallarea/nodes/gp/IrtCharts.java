package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.gp.IrtGp;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The IRT node's view. */
final class IrtCharts {
  /** As many curves as there are colours that everyone can tell apart. */
  private static final int CURVES_PER_PANEL = 6;

  /** Area estimates of items that one chart may hold, over all its panels. */
  private static final int MOST_ITEM_POINTS = 4_000;

  private static final double[] TRAITS =
      IntStream.rangeClosed(-30, 30).mapToDouble(step -> step / 10.0).toArray();

  private IrtCharts() {}

  /** The estimates have the trait first, then the items. */
  static List<Chart> of(IrtGp model, List<String> items, IrtEstimates estimates) {
    int areas = estimates.table().rows() / (1 + items.size());
    int shown = Math.max(1, Math.min(items.size(), MOST_ITEM_POINTS / areas));
    String cut =
        shown == items.size()
            ? ""
            : " Only the first " + Phrases.counted(shown, "item") + " can be shown.";
    EstimateCharts ofItems = estimates.charts(1, 1 + shown);
    return List.of(
        retitled(estimates.charts(0, 1).sorted("Trait (standard deviations)"), "Trait by area", ""),
        curves(model, items),
        retitled(ofItems.sorted("Share of yes"), "Items by area", cut),
        retitled(
            ofItems.againstDirect("Share of yes", estimates.direct(1, 1 + shown)),
            "Items: model against direct",
            cut),
        retitled(ofItems.cvAgainstSampleSize(), "Items: precision against sample size", cut));
  }

  private static Chart retitled(Chart chart, String title, String more) {
    return new Chart(title, chart.caption() + more, chart.x(), chart.y(), "Item", chart.panels());
  }

  private static Chart curves(IrtGp model, List<String> items) {
    double[] slopes = model.discriminations().values();
    double[] difficulties = model.difficulties().values();
    List<Panel> panels = new ArrayList<>();
    for (int from = 0; from < items.size(); from += CURVES_PER_PANEL) {
      int to = Math.min(items.size(), from + CURVES_PER_PANEL);
      panels.add(
          Panel.of(
              items.get(from) + (to - from > 1 ? " to " + items.get(to - 1) : ""),
              IntStream.range(from, to)
                  .mapToObj(
                      j -> Series.line(items.get(j), TRAITS, curve(slopes[j], difficulties[j])))
                  .toList()));
    }
    return new Chart(
        "Item curves",
        """
        The chance of a yes along the trait. A steep curve tells groups apart well, a falling \
        one is worded the other way round, and a flat one does not measure the trait.\
        """,
        Axis.linear("Trait (standard deviations)"),
        Axis.linear("Chance of a yes"),
        "Items",
        panels);
  }

  private static double[] curve(double slope, double difficulty) {
    return Arrays.stream(TRAITS).map(t -> 1 / (1 + Math.exp(difficulty - slope * t))).toArray();
  }
}
