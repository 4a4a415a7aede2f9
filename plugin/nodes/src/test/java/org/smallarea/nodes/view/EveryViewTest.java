package org.smallarea.nodes.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.cases.NodeCases;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.NodeSpec;

/** Renders each node's view. Screenshots are left in {@code target/views}. */
class EveryViewTest {
  static Stream<String> nodesWithViews() {
    return Catalog.nodes().stream()
        .map(Node::spec)
        .filter(spec -> spec.view().isPresent())
        .map(NodeSpec::id);
  }

  @ParameterizedTest
  @MethodSource("nodesWithViews")
  void drawsItsChartsWithoutAScriptError(String id) throws Exception {
    Report report = NodeCases.of(Catalog.find(id).orElseThrow()).run().report();
    RenderedPage page = RenderedPage.of(id, report.toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts())
        .isNotEmpty()
        .containsExactlyElementsOf(
            Stream.concat(
                    report.map().stream()
                        .flatMap(map -> map.figures().stream())
                        .map(MapView.Figure::title),
                    report.charts().stream().filter(EveryViewTest::hasPoints).map(Chart::title))
                .toList());
    assertThat(report.summary()).isNotBlank();
    assertThat(page.text()).contains(report.summary());
    report
        .warnings()
        .forEach(warning -> assertThat(page.text()).containsSubsequence(warning, report.summary()));
  }

  private static boolean hasPoints(Chart chart) {
    return chart.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .anyMatch(
            series ->
                IntStream.range(0, series.x().length)
                    .anyMatch(i -> Double.isFinite(series.x()[i] + series.y()[i])));
  }
}
