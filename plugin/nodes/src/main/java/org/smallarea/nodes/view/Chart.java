package org.smallarea.nodes.view;

import java.util.List;

/**
 * A chart that shows one of its panels at a time. One with nothing to draw is left off the page.
 *
 * @param caption how to read it
 * @param panelLabel what the reader chooses between, such as {@code Parameter}
 */
public record Chart(
    String title, String caption, Axis x, Axis y, String panelLabel, List<Panel> panels) {

  /** A chart with a single panel. */
  public static Chart of(String title, String caption, Axis x, Axis y, Panel panel) {
    return new Chart(title, caption, x, y, "", List.of(panel));
  }

  public Chart withCaption(String other) {
    return new Chart(title, other, x, y, panelLabel, panels);
  }
}
