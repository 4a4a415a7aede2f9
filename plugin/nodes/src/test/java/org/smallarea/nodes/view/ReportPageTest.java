package org.smallarea.nodes.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

class ReportPageTest {
  private static final String MARKUP = "</script><img src=x onerror=\"throw 1\"> & \\ {b} Zürich";

  private static Chart chart(String title, Panel... panels) {
    return new Chart(
        title, "A caption.", Axis.linear("x"), Axis.linear("y"), "Panel", List.of(panels));
  }

  private static Report withMarkupEverywhere() {
    Series series =
        Series.points(MARKUP, new double[] {0, 1}, new double[] {1, 2})
            .withLabels(List.of(MARKUP, MARKUP));
    Panel panel =
        Panel.of(MARKUP, series, series.named("other"))
            .withCategories(List.of(MARKUP, "b"))
            .withGuides(Guide.horizontal(3, MARKUP));
    List<Provenance.Fact> facts = List.of(new Provenance.Fact(MARKUP, MARKUP));
    return new Report(
        "Title",
        Optional.of(Headline.fail("Verdict " + MARKUP)),
        "Summary " + MARKUP,
        List.of("Warning " + MARKUP),
        List.of(MARKUP),
        Optional.empty(),
        List.of(chart(MARKUP, panel, panel)),
        List.of(
            new ReportTable(
                MARKUP, MARKUP, Table.of(TextColumn.of(MARKUP, List.of("Cell " + MARKUP))))),
        Optional.of(new Provenance(MARKUP, List.of(MARKUP), facts, facts, facts)));
  }

  @Test
  void usersTextStaysText() throws Exception {
    RenderedPage page = RenderedPage.of("markup", withMarkupEverywhere().toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts()).containsExactly(MARKUP);
    assertThat(page.tooltips()).contains(MARKUP);
    assertThat(page.text())
        .containsSubsequence(
            "Verdict " + MARKUP, "Warning " + MARKUP, "Summary " + MARKUP, "Cell " + MARKUP);
  }

  @Test
  void theWrittenPageIsTheSame() throws Exception {
    Report report = withMarkupEverywhere();
    StringWriter page = new StringWriter();
    ReportPage.write(report, page);
    assertThat(page.toString()).isEqualTo(ReportPage.html(report.toJson()));
  }

  @Test
  void thatTestNoticesInnerHtml() throws Exception {
    String careless =
        ReportPage.html(withMarkupEverywhere().toJson())
            .replace("box.textContent =", "box.innerHTML =")
            .replace("element.textContent =", "element.innerHTML =");
    assertThat(RenderedPage.ofHtml("inner-html", careless, "").problems())
        .anyMatch(problem -> problem.endsWith("has markup in its tooltip"))
        .contains("The page has markup from its text");
  }

  @Test
  void oneChoiceChangesEveryChartOfTheSet() throws Exception {
    double[] years = {2018, 2019, 2020};
    Series band =
        Series.band(
            "Estimate",
            years,
            new double[] {2, 3, 2},
            new double[] {1, 2, 0},
            new double[] {3, 4, 4});
    List<Chart> charts =
        Chart.byChoice(
            "Area",
            List.of("Kern", "Inyo"),
            area ->
                Stream.of("First", "Second")
                    .map(
                        title ->
                            Chart.of(
                                title,
                                "",
                                Axis.periods("Year"),
                                Axis.linear(area),
                                Panel.of("", band)))
                    .toList());
    RenderedPage page =
        RenderedPage.of(
            "choice",
            new Report("Choice", "", List.of(), charts).toJson(),
            """
            const chooser = document.querySelector('select');
            chooser.selectedIndex = 1;
            chooser.dispatchEvent(new Event('change'));
            return [...document.querySelectorAll('.chart')]
              .map((box) => echarts.getInstanceByDom(box).getOption().yAxis[0].name);
            """);
    assertThat(page.problems()).isEmpty();
    assertThat(page.answers()).containsExactly("Inyo", "Inyo");
    assertThat(page.tooltips()).contains("Year: 2018");
  }

  @Test
  void drawsEveryMarkAndLeavesOutEmptyCharts() throws Exception {
    double[] x = Series.positions(4);
    double[] y = {1, 3, Double.NaN, 2};
    List<Chart> charts = new ArrayList<>();
    for (Series.Mark mark : Series.Mark.values()) {
      charts.add(
          chart(
              mark.name(),
              Panel.of("", Series.of("a", mark, x, y), Series.of("b", mark, x, x))
                  .withGuides(
                      Guide.diagonal("equal"),
                      Guide.horizontal(5, "five"),
                      Guide.vertical(2, "two"))));
    }
    charts.add(
        chart(
            "empty",
            Panel.of("", Series.points("a", new double[] {1}, new double[] {Double.NaN}))));
    RenderedPage page =
        RenderedPage.of("marks", new Report("Marks", "", List.of(), charts).toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts())
        .containsExactly("POINTS", "CROSSES", "LINE", "JOINED_POINTS", "BAND", "BARS");
  }

  @Test
  void drawsThreeThousandAreas() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    Table sample =
        Table.from(IntStream.range(0, 30_000).boxed().toList())
            .text("area", row -> "Area " + random.nextInt(3_000))
            .number("y", row -> 10 + 4 * random.nextGaussian())
            .build();
    Report report =
        NodeCall.of(new DirectNode())
            .input("sample", sample)
            .option("area", "area")
            .option("response", "y")
            .run()
            .report();
    RenderedPage page = RenderedPage.of("many-areas", report.toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts()).hasSize(2);
  }

  /** The file has a chart of each kind from a workflow that release 0.1.0 saved. */
  @Test
  void drawsTheFirstFormatAndNoticesAFaultyChart() throws Exception {
    String saved;
    try (InputStream file = ReportPageTest.class.getResourceAsStream("format-1.json")) {
      saved = new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }
    RenderedPage page =
        RenderedPage.of("first-format", saved.replace("\"Log Bayes factor\"", "\"\""));
    assertThat(page.charts()).hasSize(11);
    assertThat(page.text()).contains("Areas with no sample", "from 200 rows in 40 sampled areas");
    assertThat(page.problems())
        .containsExactly("Evidence for each peak against no order has an unlabelled axis");
  }
}
