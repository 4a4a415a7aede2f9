package org.smallarea.knime;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;

/** A declaration's plain text in the XHTML of KNIME's node descriptions. */
final class Descriptions {
  private Descriptions() {}

  static String of(NodeSpec spec) {
    String paragraphs =
        spec.description().stream().map(text -> "<p>" + escaped(text) + "</p>").collect(joining());
    List<String> references = spec.references().stream().map(Descriptions::escaped).toList();
    return paragraphs + (references.isEmpty() ? "" : "<h4>References</h4>" + list(references));
  }

  static String of(InputPort port) {
    return (port.optional() ? "Optional. " : "") + escaped(port.description());
  }

  static String of(OutputPort port) {
    return escaped(port.description())
        + list(port.columns().stream().map(Descriptions::of).toList());
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String of(OutputColumn column) {
    return "<b>" + escaped(column.name()) + "</b>: " + escaped(column.description());
  }

  private static String list(List<String> items) {
    return items.isEmpty()
        ? ""
        : items.stream().collect(joining("</li><li>", "<ul><li>", "</li></ul>"));
  }
}
