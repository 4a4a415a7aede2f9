package org.smallarea.nodes.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A chart that shows one of its panels at a time. One with nothing to draw is left off the page.
 *
 * @param caption how to read it
 * @param panelLabel what the reader chooses between, such as {@code Parameter}. Charts with the
 *     same label follow each other's choice.
 */
public record Chart(
    String title, String caption, Axis x, Axis y, String panelLabel, List<Panel> panels) {

  /** A chart with a single panel. */
  public static Chart of(String title, String caption, Axis x, Axis y, Panel panel) {
    return new Chart(title, caption, x, y, "", List.of(panel));
  }

  /**
   * A set of charts for each quantity, period or area, of which the reader sees one set at a time.
   * Charts of one title become one chart, with the first's caption. Each keeps its own axes.
   */
  public static List<Chart> byChoice(
      String label, List<String> choices, Function<String, List<Chart>> chartsOf) {
    Map<String, Chart> merged = new LinkedHashMap<>();
    Map<String, List<Panel>> panelsOfTitle = new LinkedHashMap<>();
    for (String choice : choices) {
      for (Chart chart : chartsOf.apply(choice)) {
        merged.putIfAbsent(chart.title, chart);
        List<Panel> panels = panelsOfTitle.computeIfAbsent(chart.title, title -> new ArrayList<>());
        for (Panel panel : chart.panels) {
          Panel named =
              panel.named(chart.panels.size() == 1 ? choice : choice + ", " + panel.name());
          panels.add(named.axes().isPresent() ? named : named.withAxes(chart.x, chart.y));
        }
      }
    }
    return merged.values().stream()
        .map(
            first ->
                new Chart(
                    first.title,
                    first.caption,
                    first.x,
                    first.y,
                    label,
                    List.copyOf(panelsOfTitle.getOrDefault(first.title, List.of()))))
        .toList();
  }

  public Chart titled(String other) {
    return new Chart(other, caption, x, y, panelLabel, panels);
  }

  public Chart withCaption(String other) {
    return new Chart(title, other, x, y, panelLabel, panels);
  }
}
