package org.smallarea.nodes.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.publish.PublishNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.MapView;

class MapNodeTest {
  private static final double NONE = Double.NaN;

  /** The areas a to h. */
  private static final Table POINTS =
      Table.from(IntStream.range(0, 8).boxed().toList())
          .text("name", i -> Character.toString('a' + i))
          .text("wkt", i -> "POINT(" + i + " " + i % 2 + ")")
          .build();

  private static final NodeCall SEVEN =
      call(
          "area,estimate,se,exact",
          "G,70,7,false",
          "a,10,2,false",
          "b,20,5,false",
          "c,20,,false",
          "d,30,,true",
          "e,-40,4,false",
          "f,50,5,false",
          "elsewhere,1000,1,false");

  private static NodeCall call(String... estimates) {
    return call(Tables.parse(estimates));
  }

  private static NodeCall call(Table estimates) {
    return NodeCall.of(new MapNode())
        .input("estimates", estimates)
        .input("boundaries", POINTS)
        .option("area", "name")
        .option("geometry", "wkt");
  }

  private static List<MapView.Figure> figures(NodeResult result) {
    return result.report().map().orElseThrow().figures();
  }

  private static List<String> legend(NodeResult result) {
    return figures(result).get(0).sheets().get(0).legend().stream()
        .map(MapView.LegendKey::label)
        .toList();
  }

  @Test
  void quantileClassesTakeTheirTopsFromTheEstimatesOnTheMap() {
    NodeResult result = SEVEN.option("classes", "3").run();
    Table areas = result.table("areas");
    assertThat(areas.texts("area")).isEqualTo(POINTS.texts("name"));
    // The third, fifth and seventh of -40, 10, 20, 20, 30, 50 and 70.
    assertThat(areas.texts("class")).containsExactly("1", "1", "1", "2", "1", "3", "3", "");
    assertClose(
        areas.numbers("class_lower"), new double[] {-40, -40, -40, 20, -40, 30, 30, NONE}, 0);
    assertClose(areas.numbers("class_upper"), new double[] {20, 20, 20, 30, 20, 70, 70, NONE}, 0);
    assertThat(areas.texts("colour").subList(2, 6))
        .containsExactly("#fde725", "#21908c", "#fde725", "#440154");
    assertThat(legend(result))
        .containsExactly(
            "-40 to 20",
            "20 to 30",
            "30 to 70",
            "No estimate",
            "Unreliable: CV above 20% or unknown");
    assertWarns(result, "no boundary", "\"elsewhere\"");
  }

  @Test
  void anEstimateIsReliableUpToTheLimitOrIfCountedInFull() {
    Table areas = SEVEN.run().table("areas");
    assertClose(areas.numbers("cv"), new double[] {0.2, 0.25, NONE, NONE, 0.1, 0.1, 0.1, NONE}, 0);
    assertThat(areas.texts("reliable"))
        .containsExactly("true", "false", "false", "true", "true", "true", "true", "");
  }

  @Test
  void equalClassesHoldTheirTopsAndEqualTopsMerge() {
    NodeCall tenths = call("area,estimate", "a,0.1", "b,0.3", "c,0.5", "d,0.7");
    assertThat(
            tenths
                .option("breaks", "equal")
                .option("classes", "3")
                .run()
                .table("areas")
                .texts("class"))
        .startsWith("1", "1", "2", "3");
    assertThat(legend(call("area,estimate,se", "a,5,1", "b,5,1", "c,5,1", "d,5.0001,1").run()))
        .containsExactly("5.0000", "5.0000 to 5.0001", "No estimate");
  }

  @Test
  void periodsShareTheirClassesAndOtherQuantitiesDoNot() {
    String rows = "area,quantity,estimate;a,2019,1;b,2019,2;a,2020,3;b,2020,4";
    NodeCall periods = call(rows.split(";")).option("classes", "2");
    assertThat(periods.run().table("areas").texts("class")).startsWith("1", "2", "1", "2");
    assertThat(
            call(rows.replace("20", "p").split(";"))
                .option("classes", "2")
                .run()
                .table("areas")
                .texts("class"))
        .startsWith("1", "1", "2", "2");
    assertThat(periods.option("quantity", "2020").run().table("areas").texts("quantity"))
        .hasSize(8)
        .containsOnly("2020");
  }

  @Test
  void eachSubgroupHasItsOwnMapAndDirectEstimates() {
    NodeCall call = call("area,sex,estimate", "a,f,1", "b,f,2", "a,m,30", "b,m,40");
    assertRefused(call, "split-by");
    NodeResult result =
        call.option("split-by", "sex")
            .input("direct", Tables.parse("area,sex,estimate", "b,m,99", "a,f,0.5"))
            .run();
    assertThat(result.table("areas").texts("sex")).startsWith("f", "m", "f", "m");
    assertThat(result.table("areas").texts("class")).startsWith("1", "1", "2", "2");
    List<MapView.Sheet> beside = figures(result).get(1).sheets();
    assertThat(beside).extracting(MapView.Sheet::name).containsExactly("f", "m");
    // Beyond the model's range, a direct estimate takes the nearest class. Grey is third.
    assertThat(beside.get(0).layers().get(0).keys()).startsWith(0, 2, 2);
    assertThat(beside.get(1).layers().get(0).keys()).startsWith(2, 1, 2);
  }

  @Test
  void directEstimatesInOtherUnitsWarn() {
    NodeCall percent = call("area,estimate", "a,10", "b,20");
    assertWarns(
        percent.input("direct", Tables.parse("area,estimate", "a,0.1")).run(), "same units");
  }

  @Test
  void aSuppressedValueIsNowhere() {
    Table estimates =
        Tables.parse(
            "area,n,estimate,se,lower,upper",
            "a,9,10,1,8,12",
            "b,9,20,5,10,30",
            "c,9,7777,5000,1111,9876");
    Table published =
        NodeCall.of(new PublishNode()).input("estimates", estimates).run().table("published");
    Table flaggedOnly = estimates.with(published.column("flag"));
    for (Table given : List.of(published, flaggedOnly)) {
      NodeResult result =
          call(given).input("direct", Tables.parse("area,estimate", "a,11", "c,8888")).run();
      assertThat(result.table("areas").texts("reliable")).startsWith("true", "false", "");
      assertThat(legend(result)).contains("Suppressed", "No estimate");
      assertThat(result.report().toJson() + result.image().orElseThrow())
          .doesNotContainPattern("7,?777|8,?888|1,?111|9,?876");
    }
  }

  @Test
  void aMapWithNothingToShowIsGrey() {
    NodeResult result = call("area,estimate,flag", "a,1,suppressed").run();
    assertWarns(result, "all grey");
    assertThat(legend(result)).containsExactly("No estimate", "Suppressed");
  }
}
