package org.smallarea.nodes.view;

import java.util.List;
import java.util.Optional;

/**
 * One drawing of a chart.
 *
 * @param categories names for the x positions 0, 1, 2 and so on; empty for a numeric axis
 * @param axes its own axes, in place of the chart's
 */
public record Panel(
    String name,
    List<Series> series,
    List<String> categories,
    List<Guide> guides,
    Optional<Axes> axes) {

  /** A panel's two axes. */
  public record Axes(Axis x, Axis y) {}

  public static Panel of(String name, Series... series) {
    return of(name, List.of(series));
  }

  public static Panel of(String name, List<Series> series) {
    return new Panel(name, series, List.of(), List.of(), Optional.empty());
  }

  public Panel named(String other) {
    return new Panel(other, series, categories, guides, axes);
  }

  public Panel withCategories(List<String> names) {
    return new Panel(name, series, names, guides, axes);
  }

  public Panel withGuides(Guide... lines) {
    return new Panel(name, series, categories, List.of(lines), axes);
  }

  public Panel withAxes(Axis x, Axis y) {
    return new Panel(name, series, categories, guides, Optional.of(new Axes(x, y)));
  }
}
