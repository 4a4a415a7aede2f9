package org.smallarea.nodes.view;

import java.util.List;

/**
 * One drawing of a chart.
 *
 * @param categories names for the x positions 0, 1, 2 and so on; empty for a numeric axis
 */
public record Panel(String name, List<Series> series, List<String> categories, List<Guide> guides) {

  public static Panel of(String name, Series... series) {
    return of(name, List.of(series));
  }

  public static Panel of(String name, List<Series> series) {
    return new Panel(name, series, List.of(), List.of());
  }

  public Panel withCategories(List<String> names) {
    return new Panel(name, series, names, guides);
  }

  public Panel withGuides(Guide... lines) {
    return new Panel(name, series, categories, List.of(lines));
  }
}
