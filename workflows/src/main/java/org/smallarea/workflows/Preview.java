package org.smallarea.workflows;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Draws a workflow as the picture that a Hub or Server shows before it is opened. */
final class Preview {
  static final String FILE = "workflow.svg";

  private static final int MARGIN = 10;
  private static final int ICON = 32;
  private static final int ICON_TOP = 50;
  private static final int PORT = 7;

  private static final String STYLE =
      """
      text { font: %dpx Roboto, Arial, sans-serif; fill: #3e3a39 }
      .heading { font-size: %dpx; font-weight: bold }
      .name { font-size: 12px; font-weight: bold; text-anchor: middle }
      .label { text-anchor: middle }
      .name, .label { stroke: white; stroke-width: 3; paint-order: stroke }
      .page { fill: white }
      .frame { fill: none; stroke: #c0c4c6; stroke-width: 2 }
      .data { fill: none; stroke: #6e6e6e; stroke-width: 1.5 }
      .variables { fill: none; stroke: #ff4b4b; stroke-width: 1.5 }
      .port { fill: #3e3a39 }
      .ours { fill: #3cb44b }
      .other { fill: #ff9632 }
      .component { fill: #c0c4c6 }
      """
          .replaceFirst("%d", Integer.toString(TextLine.SIZE))
          .replaceFirst("%d", Integer.toString(TextLine.HEADING_SIZE));

  private final Workflow workflow;
  private final XMLStreamWriter svg;

  private Preview(Workflow workflow, XMLStreamWriter svg) {
    this.workflow = workflow;
    this.svg = svg;
  }

  static byte[] of(Workflow workflow) {
    return KnimeXml.document(svg -> new Preview(workflow, svg).draw());
  }

  private void draw() throws XMLStreamException {
    Rectangle page =
        Stream.concat(
                workflow.nodes().stream().map(Grid::cell),
                workflow.annotations().stream().map(Grid::frame))
            .reduce(Rectangle::union)
            .orElseGet(Rectangle::new);
    page.grow(MARGIN, MARGIN);
    svg.writeStartElement("svg");
    svg.writeDefaultNamespace("http://www.w3.org/2000/svg");
    attribute("width", page.width);
    attribute("height", page.height);
    svg.writeAttribute("viewBox", page.x + " " + page.y + " " + page.width + " " + page.height);
    KnimeXml.writeElement(svg, "title", workflow.name());
    KnimeXml.writeElement(svg, "style", STYLE);
    rectangle("page", page);
    for (Annotation annotation : workflow.annotations()) {
      frame(annotation);
    }
    for (Workflow.Connection connection : workflow.connections()) {
      connection(connection);
    }
    for (PlacedNode placed : workflow.nodes()) {
      node(placed);
    }
    svg.writeEndElement();
  }

  private void frame(Annotation annotation) throws XMLStreamException {
    Rectangle frame = Grid.frame(annotation);
    rectangle("frame", frame);
    for (TextLine line : TextLine.ofHtml(annotation.html(), frame.width - 2 * MARGIN)) {
      text(
          line.heading() ? "heading" : "body",
          line.text(),
          frame.x + MARGIN,
          frame.y + MARGIN / 2 + line.baseline());
    }
  }

  private void connection(Workflow.Connection connection) throws XMLStreamException {
    PlacedNode source = workflow.nodes().get(connection.from().node() - 1);
    PlacedNode target = workflow.nodes().get(connection.to().node() - 1);
    List<String> outputs = source.node().type().outputs();
    int index = connection.from().index();
    Point from = port(source, index, outputs.size(), ICON);
    Point to = port(target, connection.to().index(), target.node().type().inputs().size(), 0);
    int middle = (from.x + to.x) / 2;
    boolean variables = index == 0 || outputs.get(index - 1).equals(VariableNodes.PORT);
    svg.writeEmptyElement("path");
    svg.writeAttribute("class", variables ? "variables" : "data");
    svg.writeAttribute(
        "d",
        "M"
            + pair(from.x, from.y)
            + "C"
            + pair(middle, from.y)
            + pair(middle, to.y)
            + pair(to.x, to.y));
  }

  private void node(PlacedNode placed) throws XMLStreamException {
    NodeType type = placed.node().type();
    Rectangle icon = icon(placed);
    rectangle(kind(placed), icon);
    ports(placed, type.inputs().size(), -PORT);
    ports(placed, type.outputs().size(), ICON);
    int centre = icon.x + ICON / 2;
    int width = Grid.cell(placed).width - 2 * MARGIN;
    List<TextLine> name = TextLine.ofPlain(type.name(), width);
    int top = icon.y - MARGIN - name.get(name.size() - 1).baseline();
    for (TextLine line : name) {
      text("name", line.text(), centre, top + line.baseline());
    }
    for (TextLine line : TextLine.ofPlain(placed.node().label(), width)) {
      text("label", line.text(), centre, icon.y + ICON + line.baseline());
    }
  }

  private String kind(PlacedNode placed) {
    if (workflow.component(placed).isPresent()) {
      return "component";
    }
    return placed.node().type().extension().equals(Extension.SMALL_AREA) ? "ours" : "other";
  }

  private void ports(PlacedNode placed, int count, int offset) throws XMLStreamException {
    for (int index = 1; index <= count; index++) {
      Point port = port(placed, index, count, offset);
      svg.writeEmptyElement("path");
      svg.writeAttribute("class", "port");
      svg.writeAttribute(
          "d",
          "M"
              + pair(port.x, port.y - PORT / 2)
              + "l"
              + pair(PORT, PORT / 2)
              + pair(-PORT, PORT / 2)
              + "z");
    }
  }

  /** The ports share the icon's side. That for flow variables, number 0, is at its corner. */
  private static Point port(PlacedNode placed, int index, int count, int offset) {
    Rectangle icon = icon(placed);
    return new Point(
        icon.x + offset, icon.y + (index == 0 ? 0 : ICON * (2 * index - 1) / (2 * count)));
  }

  private static Rectangle icon(PlacedNode placed) {
    Rectangle cell = Grid.cell(placed);
    return new Rectangle(cell.x + (cell.width - ICON) / 2, cell.y + ICON_TOP, ICON, ICON);
  }

  private static String pair(int x, int y) {
    return x + "," + y + " ";
  }

  private void rectangle(String style, Rectangle box) throws XMLStreamException {
    svg.writeEmptyElement("rect");
    svg.writeAttribute("class", style);
    attribute("x", box.x);
    attribute("y", box.y);
    attribute("width", box.width);
    attribute("height", box.height);
  }

  private void text(String style, String text, int x, int y) throws XMLStreamException {
    svg.writeStartElement("text");
    svg.writeAttribute("class", style);
    attribute("x", x);
    attribute("y", y);
    svg.writeCharacters(text);
    svg.writeEndElement();
  }

  private void attribute(String name, int value) throws XMLStreamException {
    svg.writeAttribute(name, Integer.toString(value));
  }
}
