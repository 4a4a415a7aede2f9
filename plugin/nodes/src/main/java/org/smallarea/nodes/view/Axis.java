package org.smallarea.nodes.view;

/**
 * A chart's axis.
 *
 * @param periods whether it counts years or the like, which are whole and written without commas
 */
public record Axis(String title, boolean periods) {
  public static Axis linear(String title) {
    return new Axis(title, false);
  }

  public static Axis periods(String title) {
    return new Axis(title, true);
  }
}
