package org.smallarea.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.testing.Reference;
import org.smallarea.workflows.Annotation;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowFiles;
import org.w3c.dom.Document;

class TemplatesTest {
  private static final Path DATA = Reference.root().resolve("examples/data");
  private static final List<Workflow> TEMPLATES = Templates.all(DATA);

  private static final List<Workflow> CANVASES =
      Stream.concat(TEMPLATES.stream(), Stream.of(TableComponent.component(DATA).contents()))
          .toList();

  @Test
  void eachArchiveCarriesItsData(@TempDir Path folder) throws IOException {
    Templates.main(new String[] {DATA.toString(), folder.toString()});

    assertThat(folder.resolve("components/Small Area Table.knwf")).isRegularFile();
    for (Workflow template : TEMPLATES) {
      try (ZipFile zip = new ZipFile(folder.resolve(template.name() + ".knwf").toFile())) {
        assertThat(zip.getEntry(template.name() + "/workflow.knime")).isNotNull();
        assertThat(template.data()).isNotEmpty();
        for (String file : template.data().keySet()) {
          assertThat(zip.getInputStream(zip.getEntry(template.name() + "/data/" + file)))
              .hasBinaryContent(Files.readAllBytes(DATA.resolve(file)));
        }
      }
    }
  }

  /** The nodes start at height 0, and the preview breaks lines a little sooner than KNIME. */
  @Test
  void eachPreviewShowsEveryNodeAndKeepsTheTextAboveThem(@TempDir Path folder) throws Exception {
    for (Workflow template : CANVASES) {
      try (ZipFile zip = new ZipFile(WorkflowFiles.writeArchive(template, folder).toFile())) {
        Document svg =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(zip.getInputStream(zip.getEntry(template.name() + "/workflow.svg")));
        XPath find = XPathFactory.newInstance().newXPath();

        assertThat(find.evaluate("count(//rect[@width=32])", svg))
            .isEqualTo(Integer.toString(template.nodes().size()));
        assertThat(find.evaluate("//text[@class='body']", svg)).isNotEmpty();
        assertThat(find.evaluate("//text[@class='body' and @y > -40]", svg))
            .as(template.name())
            .isEmpty();
      }
    }
  }

  @Test
  void eachNodeIsLabelledAndInsideOneFrame() {
    for (Workflow template : CANVASES) {
      for (PlacedNode placed : template.nodes()) {
        assertThat(placed.node().label()).isNotBlank();
        assertThat(template.annotations())
            .as("the frames around %s in %s", placed.node().label(), template.name())
            .filteredOn(frame -> box(frame).contains(placed.column(), placed.row(), 0.99, 0.99))
            .hasSize(1);
      }
    }
  }

  @Test
  void everyNodeHasItsRecommendedValues() {
    List<String> checked = new ArrayList<>();
    for (Workflow template : CANVASES) {
      for (Node node : Catalog.nodes()) {
        Settings recommended = Settings.recommended(node.spec());
        for (Option<?> option : node.spec().options()) {
          if (!option.recommended().equals(option.defaultValue())) {
            named(template, node.spec().name())
                .forEach(
                    placed -> {
                      checked.add(recommended.text(option));
                      assertThat(placed.node().settings().text(option.key()))
                          .as("%s in %s", placed.node().label(), template.name())
                          .contains(recommended.text(option));
                    });
          }
        }
      }
    }
    assertThat(checked).contains("bayes", "small-sample");
  }

  @Test
  void connectionsRunFromLeftToRight() {
    for (Workflow template : CANVASES) {
      for (Workflow.Connection connection : template.connections()) {
        assertThat(node(template, connection.from().node()).column())
            .isLessThan(node(template, connection.to().node()).column());
      }
    }
  }

  @Test
  void everyScheduledWriterWaitsForTheBreakpoint() {
    Workflow template = ScheduledRun.workflow(DATA);
    PlacedNode breakpoint = named(template, "Breakpoint").get(0);

    assertThat(named(template, "CSV Writer"))
        .isNotEmpty()
        .allMatch(
            writer ->
                template
                    .connections()
                    .contains(
                        new Workflow.Connection(breakpoint.variablesOut(), writer.variablesIn())));
  }

  private static List<PlacedNode> named(Workflow template, String name) {
    return template.nodes().stream()
        .filter(placed -> placed.node().type().name().equals(name))
        .toList();
  }

  private static PlacedNode node(Workflow template, int id) {
    return template.nodes().get(id - 1);
  }

  private static Rectangle2D box(Annotation frame) {
    return new Rectangle2D.Double(frame.column(), frame.row(), frame.width(), frame.height());
  }
}
