package org.smallarea.nodes.run;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/**
 * What a node gives.
 *
 * @param tables one per output port, in port order
 * @param summary a sentence or two on what was fitted, which opens the view
 * @param image the SVG text, if the node declares an image
 */
public record NodeOutput(
    List<Table> tables, String summary, List<Chart> charts, Optional<String> image) {
  public NodeOutput(List<Table> tables, String summary, List<Chart> charts) {
    this(tables, summary, charts, Optional.empty());
  }

  public NodeOutput withImage(String svg) {
    return new NodeOutput(tables, summary, charts, Optional.of(svg));
  }
}
