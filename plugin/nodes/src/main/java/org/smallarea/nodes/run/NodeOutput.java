package org.smallarea.nodes.run;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Headline;
import org.smallarea.nodes.view.MapView;

/**
 * What a node gives.
 *
 * @param tables one per output port, in port order
 * @param summary a sentence or two on what was fitted, which opens the view
 * @param methods a paragraph on the method, for a publication
 * @param image the SVG text, if the node declares an image
 */
public record NodeOutput(
    List<Table> tables,
    String summary,
    List<Chart> charts,
    String methods,
    Optional<Headline> headline,
    Optional<MapView> map,
    Optional<String> image) {

  public NodeOutput(List<Table> tables, String summary, List<Chart> charts) {
    this(tables, summary, charts, "", Optional.empty(), Optional.empty(), Optional.empty());
  }

  /**
   * Says what this run did, in the past tense. Empty sentences are dropped. Those of the node's
   * references that are cited by first author and year, as in {@code (Fay and Herriot 1979)}, are
   * listed below the paragraph.
   */
  public NodeOutput withMethods(String... sentences) {
    String paragraph = Phrases.paragraph(sentences);
    return new NodeOutput(tables, summary, charts, paragraph, headline, map, image);
  }

  public NodeOutput withHeadline(Headline verdict) {
    return new NodeOutput(tables, summary, charts, methods, Optional.of(verdict), map, image);
  }

  public NodeOutput withMap(MapView view) {
    return new NodeOutput(tables, summary, charts, methods, headline, Optional.of(view), image);
  }

  public NodeOutput withImage(String svg) {
    return new NodeOutput(tables, summary, charts, methods, headline, map, Optional.of(svg));
  }
}
