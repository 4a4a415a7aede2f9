package org.smallarea.nodes.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.view.RenderedPage;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The view in a browser, and the image in an XML parser. */
class MapDrawingTest {
  private static final String MARKUP =
      "</title></script><img src=x onerror=\"throw 1\"> & %s Zürich";

  private static NodeCall call(Table estimates, Table boundaries) {
    return NodeCall.of(new MapNode())
        .input("estimates", estimates)
        .input("boundaries", boundaries)
        .option("area", "area")
        .option("geometry", "wkt");
  }

  private static Document image(NodeResult result) throws Exception {
    byte[] svg = result.image().orElseThrow().getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  private static List<Element> elements(Document image, String tag) {
    NodeList found = image.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  @Test
  void drawsEveryCountyOfTheUnitedStates() throws Exception {
    Csv counties = Reference.shipped("boundaries/us_counties.csv");
    List<String> codes = counties.texts("fips");
    // Kansas has no estimates, and those of Texas are unreliable.
    Table estimates =
        Table.from(codes.stream().filter(code -> !code.startsWith("20")).toList())
            .whole("area", Long::parseLong)
            .number("estimate", code -> Long.parseLong(code) % 97 + 1)
            .number("cv", code -> code.startsWith("48") ? 0.3 : 0.1)
            .build();
    NodeResult result =
        call(
                estimates,
                Table.of(TextColumn.of("area", codes), TextColumn.of("wkt", counties.texts("wkt"))))
            .run();
    RenderedPage page =
        RenderedPage.of(
            "us-counties",
            result.report().toJson(),
            """
            const box = document.querySelector('.map');
            const where = (colour) => pixelsWhere(box, (red, green, blue, alpha) =>
              alpha === 255 && (red << 16 | green << 8 | blue) === colour);
            const tooltip = (colour) => tooltipAt(box, where(colour)).textContent.replaceAll('\\n', '|');
            const answers = [tooltip(0xdedede), tooltip(0xffffff)];
            const before = where(0xdedede);
            window.requestAnimationFrame = (paint) => paint();
            const turn = () => box.dispatchEvent(new WheelEvent('wheel', {...before, ctrlKey: true, deltaY: -100}));
            turn();
            turn();
            return [...answers, where(0xdedede).count / before.count];
            """);
    assertThat(page.problems()).isEmpty();
    assertThat(page.answers().get(0)).as("a grey pixel").matches("20...\\|No estimate");
    assertThat(page.answers().get(1)).as("a stripe").matches("48...\\|Estimate: .*\\|Unreliable.*");
    assertThat(Double.parseDouble(page.answers().get(2)))
        .as("Kansas, twice as wide")
        .isBetween(3.5, 5.0);

    List<String> fills =
        elements(image(result), "use").stream().map(use -> use.getAttribute("fill")).toList();
    assertThat(fills).hasSize(3_141 + 254);
    assertThat(fills).filteredOn("#dedede"::equals).hasSize(105);
  }

  @Test
  void namesStayText() throws Exception {
    Table names = Table.of(Tables.texts("area", MARKUP, "bell\u0007"));
    Table estimates =
        names
            .with(Tables.texts("quantity", MARKUP, "other"))
            .with(Tables.numbers("estimate", 1, 2))
            .with(Tables.numbers("direct", 1, 2));
    NodeResult result =
        call(estimates, names.with(Tables.texts("wkt", "POINT(0 0)", "POINT(1 1)")))
            .option("title", MARKUP)
            .run();
    RenderedPage page = RenderedPage.of("map-markup", result.report().toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts()).containsExactly(MARKUP, "Direct beside model");
    assertThat(page.tooltips()).contains(MARKUP + "\nEstimate: 1");

    Document image = image(result);
    assertThat(elements(image, "img")).isEmpty();
    assertThat(elements(image, "title"))
        .extracting(Element::getTextContent)
        .containsExactly(MARKUP, MARKUP, "bell ");
    assertThat(elements(image, "text"))
        .extracting(Element::getTextContent)
        .contains(MARKUP, "No estimate");
  }
}
