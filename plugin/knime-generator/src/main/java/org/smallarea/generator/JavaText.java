package org.smallarea.generator;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OrderOption;

/** The names and literals of the generated code. */
final class JavaText {
  /** Saved workflows name their nodes by factory class, so neither this nor those may change. */
  static final String PACKAGE = "org.smallarea.knime.nodes";

  static final String HEADER =
      "// Generated from the node's declaration.\npackage " + PACKAGE + ";\n\n";

  private JavaText() {}

  static String factoryName(NodeSpec node) {
    return camel(node.id()) + "NodeFactory";
  }

  static String parametersName(NodeSpec node) {
    return camel(node.id()) + "NodeParameters";
  }

  /** KNIME drops the prefix, which keeps a key from being a Java keyword. */
  static String field(Option<?> option) {
    return field(camel(option.key()));
  }

  static String field(String camel) {
    return "m_" + Character.toLowerCase(camel.charAt(0)) + camel.substring(1);
  }

  /** A nested type that serves one option, such as {@code SinglePsuPersistor}. */
  static String helper(Option<?> option, String role) {
    return camel(option.key()) + role;
  }

  /** KNIME shows no title above a sortable list, so each has a section of its own. */
  static String sectionName(Option<?> option) {
    String name = option instanceof OrderOption ? option.key() : option.about().section().name();
    return camel(name.toLowerCase(Locale.ROOT)) + "Section";
  }

  static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** KNIME reads descriptions as XHTML. */
  static String xhtmlLiteral(String text) {
    return literal(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  private static String camel(String words) {
    return Arrays.stream(words.split("[-_]", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }
}
