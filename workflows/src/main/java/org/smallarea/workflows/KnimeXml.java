package org.smallarea.workflows;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** KNIME's two XML formats: settings trees and the description of a workflow or component. */
final class KnimeXml {
  private static final String SETTINGS = "http://www.knime.org/2008/09/XMLConfig";
  private static final String METADATA = "http://www.knime.org/core/node/workflow/metadata/v1.0";

  /** KNIME requires a date. A fixed one makes the same source give the same file. */
  private static final String LAST_MODIFIED = "2026-01-01T00:00:00Z";

  interface Content {
    void writeTo(XMLStreamWriter xml) throws XMLStreamException;
  }

  private KnimeXml() {}

  static byte[] settings(String key, SettingsTree settings) {
    return document(
        xml -> {
          xml.writeStartElement("config");
          xml.writeDefaultNamespace(SETTINGS);
          writeBranch(xml, key, settings, "\n");
        });
  }

  static byte[] metadata(String descriptionHtml) {
    return metadata("workflow-metadata", descriptionHtml, xml -> {});
  }

  static byte[] metadata(Component component) {
    return metadata(
        "component-metadata",
        component.contents().description(),
        xml -> {
          writePorts(xml, "in-ports", component.inputs());
          writePorts(xml, "out-ports", component.outputs());
        });
  }

  private static byte[] metadata(String root, String descriptionHtml, Content rest) {
    return document(
        xml -> {
          xml.writeStartElement(root);
          xml.writeDefaultNamespace(METADATA);
          xml.writeAttribute("content-type", "text/html");
          writeElement(xml, "last-modified", LAST_MODIFIED);
          writeElement(xml, "description", descriptionHtml);
          rest.writeTo(xml);
          xml.writeEndElement();
        });
  }

  private static void writePorts(XMLStreamWriter xml, String name, List<Component.Port> ports)
      throws XMLStreamException {
    xml.writeStartElement(name);
    for (Component.Port port : ports) {
      xml.writeStartElement("port");
      xml.writeAttribute("name", port.name());
      xml.writeCharacters(port.description());
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  static byte[] document(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      content.writeTo(xml);
      xml.writeCharacters("\n");
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing XML to memory failed", e);
    }
    return bytes.toByteArray();
  }

  static void writeElement(XMLStreamWriter xml, String name, String text)
      throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  /** Completes the config element that has just been started. */
  private static void writeBranch(
      XMLStreamWriter xml, String key, SettingsTree settings, String indent)
      throws XMLStreamException {
    xml.writeAttribute("key", key);
    String deeper = indent + "  ";
    for (Map.Entry<String, SettingsTree.Entry> entry : settings.entries().entrySet()) {
      xml.writeCharacters(deeper);
      if (entry.getValue() instanceof SettingsTree.Branch branch) {
        xml.writeStartElement("config");
        writeBranch(xml, entry.getKey(), branch.settings(), deeper);
      } else if (entry.getValue() instanceof SettingsTree.Leaf leaf) {
        writeLeaf(xml, entry.getKey(), leaf);
      }
    }
    xml.writeCharacters(indent);
    xml.writeEndElement();
  }

  private static void writeLeaf(XMLStreamWriter xml, String key, SettingsTree.Leaf leaf)
      throws XMLStreamException {
    xml.writeEmptyElement("entry");
    xml.writeAttribute("key", key);
    xml.writeAttribute("type", leaf.type());
    String text = leaf.text();
    if (text == null) {
      xml.writeAttribute("isnull", "true");
    }
    xml.writeAttribute("value", text == null ? "" : encoded(text));
  }

  /** KNIME reads %% and five digits as the character with that code, so % itself may need it. */
  private static String encoded(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= Character.MIN_SURROGATE || text.startsWith("%%", i)) {
        result.append(String.format(Locale.ROOT, "%%%%%05d", (int) c));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }
}
