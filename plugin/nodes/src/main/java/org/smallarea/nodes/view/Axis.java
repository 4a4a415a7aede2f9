package org.smallarea.nodes.view;

/** A chart's axis. */
public record Axis(String title, boolean logarithmic) {
  public static Axis linear(String title) {
    return new Axis(title, false);
  }

  public static Axis log(String title) {
    return new Axis(title, true);
  }
}
