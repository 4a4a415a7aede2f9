package org.smallarea.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.xml.sax.InputSource;

/** What KNIME shows of a node before it runs. No KNIME type is loaded here. */
class DescriptionsTest {

  static Stream<Named<NodeSpec>> nodes() {
    return Catalog.nodes().stream().map(node -> Named.of(node.spec().id(), node.spec()));
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void describesTheMethodAndEveryOutputColumn(NodeSpec node) throws Exception {
    assertThat(shown(Descriptions.of(node))).contains(node.description());
    for (OutputPort port : node.outputs()) {
      String text = shown(Descriptions.of(port));
      assertThat(port.columns()).isNotEmpty();
      for (OutputColumn column : port.columns()) {
        assertThat(text).contains(column.name() + ": " + column.description());
      }
    }
  }

  @Test
  void textIsNotTakenForMarkup() throws Exception {
    String text = "n < 5 && <b>x</b> &amp; y";
    NodeSpec node =
        NodeSpec.builder("test", "Test", NodeSpec.Role.ESTIMATOR)
            .description(text)
            .references(text)
            .build();
    assertThat(shown(Descriptions.of(node))).isEqualTo(text + "References" + text);
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void canBeFoundAndHasAnIcon(NodeSpec node) throws IOException {
    assertThat(node.keywords()).isNotEmpty();
    assertIcon(node.id());
  }

  @Test
  void theCategoryHasAnIcon() throws IOException {
    assertIcon("category");
  }

  private static void assertIcon(String name) throws IOException {
    URL file = DescriptionsTest.class.getResource("nodes/icons/" + name + ".png");
    assertThat(file).as("the icon %s.png", name).isNotNull();
    BufferedImage icon = ImageIO.read(file);
    assertThat(new int[] {icon.getWidth(), icon.getHeight()}).containsExactly(16, 16);
  }

  private static String shown(String xhtml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader("<body>" + xhtml + "</body>")))
        .getDocumentElement()
        .getTextContent();
  }
}
