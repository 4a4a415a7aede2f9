package org.smallarea.nodes.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.view.RenderedPage;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class NeighboursNodeTest {
  private static final NodeCall CALIFORNIA =
      call(Reference.example("california_counties.csv"), "cname", "wkt");
  private static final NodeCall SHAPES =
      call(Reference.shipped("boundaries/shapes.csv"), "area", "shape");

  private static NodeCall call(Csv csv, String area, String geometry) {
    return call(csv.texts(area), csv.texts(geometry));
  }

  private static NodeCall call(List<String> areas, List<String> geometries) {
    return NodeCall.of(new NeighboursNode())
        .input(
            "boundaries",
            Table.of(TextColumn.of("area", areas), TextColumn.of("geometry", geometries)))
        .option("area", "area")
        .option("geometry", "geometry");
  }

  private static List<String> rows(NodeResult result, String... columns) {
    Table table = result.table("neighbours");
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                List.of(columns).stream()
                    .map(name -> table.column(name).text(row))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static Set<String> pairs(NodeCall call) {
    return Set.copyOf(rows(call.run(), "area", "neighbour"));
  }

  private static Set<String> bothWays(Csv pairs, boolean withLink) {
    Set<String> both = new HashSet<>();
    for (Csv.Row row : pairs.rows()) {
      String link = withLink ? " " + row.text("link") : "";
      both.add(row.text("area") + " " + row.text("neighbour") + link);
      both.add(row.text("neighbour") + " " + row.text("area") + link);
    }
    return both;
  }

  @Test
  void californiaAgreesWithSpdepInAnyRowOrder() {
    Set<String> queen = bothWays(Reference.shipped("space-time/california_neighbours.csv"), false);
    assertThat(pairs(CALIFORNIA)).hasSize(2 * 138).isEqualTo(queen);
    Table boundaries = CALIFORNIA.tables().values().iterator().next();
    assertThat(pairs(CALIFORNIA.input("boundaries", Tables.shuffled(boundaries, 1))))
        .isEqualTo(queen);
    assertThat(pairs(CALIFORNIA.option("rule", "nearest")))
        .isEqualTo(
            bothWays(Reference.shipped("boundaries/expected_california_nearest4.csv"), false));
  }

  @Test
  void theUnitedStatesAgreeWithSpdep() {
    NodeResult result =
        call(Reference.shipped("boundaries/us_counties.csv"), "fips", "wkt")
            .option("islands", "keep")
            .run();
    Set<String> expected = new HashSet<>();
    for (Csv.Row row : Reference.shipped("boundaries/expected_us_neighbours.csv").rows()) {
      String area = row.text("area");
      String neighbour = row.text("neighbour");
      boolean countedTwice = area.equals("28047") && neighbour.equals("28109");
      String link = row.number("rook") == 1 && !countedTwice ? " border" : " corner";
      expected.add(area + " " + neighbour + link);
      expected.add(neighbour + " " + area + link);
    }
    List<String> rows = rows(result, "area", "neighbour", "link");
    assertThat(rows).isSorted().hasSize(2 * 9_152 + 6);
    assertThat(rows.stream().filter(row -> !expected.contains(row)))
        .hasSize(6)
        .allMatch(row -> row.strip().length() == 5);
    assertWarns(result, "have no neighbour", "6 areas");
    assertWarns(result, "9 groups");
  }

  @Test
  void findsShapesThatTouchWithoutSharingAVertex() {
    Csv expected = Reference.shipped("boundaries/expected_shapes.csv");
    assertThat(rows(SHAPES.option("snap", "0.02").run(), "area", "neighbour", "link"))
        .containsExactlyInAnyOrderElementsOf(bothWays(expected, true));
    Set<String> unsnapped = bothWays(expected.where("least_snap", "0"), true);
    unsnapped.add("gap  ");
    for (String snap : List.of("", "0", "0.009")) {
      NodeCall call = SHAPES.option("islands", "keep").option("snap", snap);
      assertThat(rows(call.run(), "area", "neighbour", "link"))
          .containsExactlyInAnyOrderElementsOf(unsnapped);
    }
  }

  @Test
  void theRookRuleLeavesOutCornersAndIslandsTakeTheNearest() {
    NodeResult result = SHAPES.option("rule", "rook").option("coordinates", "planar").run();
    assertThat(rows(result, "area", "neighbour", "link"))
        .contains("tip on_edge nearest", "on_edge tip nearest", "gap wide nearest")
        .noneMatch(row -> row.endsWith("corner"));
    assertWarns(result, "linked to the nearest", "\"tip\" and \"gap\"");
  }

  @Test
  void pointsNeedTheNearestRuleWhichSeesAcrossTheDateLine() {
    NodeCall points =
        call(
            List.of("a", "b", "c", "d"),
            List.of("POINT(179 50)", "POINT(-179 50)", "POINT(175 50)", "POINT(-175.5 50)"));
    assertRefused(points, "4 areas", "nearest");
    NodeCall nearest = points.option("rule", "nearest").option("k", "1");
    assertThat(pairs(nearest)).containsOnly("a b", "b a", "a c", "c a", "b d", "d b");
    assertThat(pairs(nearest.option("coordinates", "planar")))
        .containsOnly("a c", "c a", "b d", "d b");
    assertThat(pairs(nearest.option("k", "9"))).hasSize(12);
  }

  @Test
  void refusesOneAreaAndAreasThatAllOverlap() {
    String square = "POLYGON((0 0,1 0,1 1,0 1,0 0))";
    assertRefused(call(List.of("a", "a"), List.of(square, square)), "only one area");
    List<String> names = IntStream.range(0, 200).mapToObj(String::valueOf).toList();
    assertRefused(call(names, names.stream().map(name -> square).toList()), "more than 100 others");
  }

  @Test
  void drawsTheLinks() throws Exception {
    RenderedPage page = RenderedPage.of("california-links", CALIFORNIA.run().report().toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.tooltips()).matches("[A-Za-z ]+\nNeighbours: \\d");
  }
}
