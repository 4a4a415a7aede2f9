package org.smallarea.nodes.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.diagnostics.EssNode;
import org.smallarea.nodes.diagnostics.GewekeNode;
import org.smallarea.nodes.diagnostics.RhatNode;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.RenderedPage;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class MultinomialNodeTest {
  private static final Table COUNTIES =
      Tables.of(Reference.shipped("multinomial/bmi_printed5.csv"));

  /** The columns are named out of order, since the table's order is the one that counts. */
  private static final NodeCall FREE = call(COUNTIES, "n2,n1,n5,n3,n4");

  private static final NodeCall ORDERED = FREE.option("order", "unimodal").option("mode", "n3");

  private static NodeCall call(Table sample, String counts) {
    return NodeCall.of(new MultinomialNode())
        .input("sample", sample)
        .option("area", "area")
        .option("counts", counts);
  }

  @Test
  void tablesHoldTheReferencePosterior() {
    NodeResult result = ORDERED.run();
    assertThat(result.warnings()).singleElement().asString().contains("not as listed");
    Csv expected =
        Reference.shipped("multinomial/expected_printed5_posterior.csv").where("model", "mode3");
    Table estimates = result.table("estimates");
    assertThat(estimates.texts("area"))
        .isEqualTo(expected.where("parameter", "theta").texts("area"));
    assertThat(estimates.texts("quantity")).startsWith("n1", "n2", "n3", "n4", "n5", "n1");
    assertThat(estimates.numbers("n")).startsWith(97, 97, 97, 97, 97, 91);
    assertMoments(estimates, expected.where("parameter", "theta"));

    Table parameters = result.table("parameters");
    assertThat(parameters.texts("term"))
        .containsExactly("mu[n1]", "mu[n2]", "mu[n3]", "mu[n4]", "mu[n5]", "log_tau", "tau");
    assertMoments(
        parameters,
        expected.filter(row -> List.of("mu", "log_tau").contains(row.text("parameter"))));
    Csv quantiles =
        Reference.shipped("multinomial/expected_printed5_tau_quantiles.csv")
            .where("model", "mode3");
    assertThat(Tables.lookUp(parameters, "tau", "estimate") / quantiles.numbers("tau")[2])
        .isBetween(0.95, 1.05);
    assertThat(Tables.lookUp(parameters, "tau", "lower") / quantiles.numbers("tau")[0])
        .isBetween(0.9, 1.1);
    assertThat(Tables.lookUp(parameters, "tau", "se")).isNaN();
  }

  private static void assertMoments(Table table, Csv expected) {
    for (int row = 0; row < expected.size(); row++) {
      double tolerance = 0.1 * expected.numbers("sd")[row];
      assertThat(table.numbers("estimate")[row])
          .isCloseTo(expected.numbers("mean")[row], within(tolerance));
      assertThat(table.numbers("se")[row])
          .isCloseTo(expected.numbers("sd")[row], within(tolerance));
    }
  }

  @Test
  void drawsFeedTheDiagnosticsAsTheyAre() {
    NodeResult result = FREE.run();
    Table parameters = result.table("parameters").take(IntStream.range(0, 6).toArray());
    assertThat(diagnose(new EssNode(), result).texts("parameter"))
        .isEqualTo(parameters.texts("term"));
    assertThat(diagnose(new EssNode(), result).numbers("ess_bulk"))
        .containsExactly(parameters.numbers("ess"), within(1e-6));
    assertThat(diagnose(new RhatNode(), result).numbers("rhat"))
        .containsExactly(parameters.numbers("rhat"), within(1e-9));
    assertThat(diagnose(new GewekeNode(), result).rows()).isEqualTo(6 * 4);
  }

  private static Table diagnose(Node node, NodeResult result) {
    return NodeCall.of(node).input("draws", result.table("draws")).run().table("diagnostics");
  }

  @Test
  void areaDrawsKeepTheOrderAndGiveTheIntervals() {
    NodeResult result =
        ORDERED
            .option("area-draws", "true")
            .option("chains", "2")
            .option("draws", "500")
            .option("thin", "2")
            .option("confidence", "0.8")
            .run();
    Table draws = result.table("draws");
    assertThat(draws.columns()).hasSize(2 + 6 + 25);
    assertThat(draws.numbers("chain")).startsWith(1).endsWith(2);
    assertThat(draws.numbers("iteration")).hasSize(1000).startsWith(1, 2).endsWith(500);
    double[] second = draws.numbers("theta[A01,n2]");
    double[] peak = draws.numbers("theta[A01,n3]");
    assertThat(IntStream.range(0, 1000)).allMatch(draw -> second[draw] <= peak[draw]);
    double lower = result.table("estimates").numbers("lower")[2];
    assertThat(IntStream.range(0, 1000).filter(draw -> peak[draw] < lower)).hasSize(100);
  }

  @Test
  void rowOrderDoesNotMatterAndTheSeedDoes() {
    NodeCall brief = ORDERED.option("draws", "100");
    double[] estimates = brief.run().table("estimates").numbers("estimate");
    assertThat(
            brief
                .input("sample", Tables.shuffled(COUNTIES, 3))
                .run()
                .table("estimates")
                .numbers("estimate"))
        .containsExactlyInAnyOrder(estimates);
    assertThat(brief.option("seed", "2").run().table("estimates").numbers("estimate"))
        .doesNotContain(estimates);
  }

  @Test
  void warnsOfAContradictedMode() {
    NodeResult result = ORDERED.option("mode", "n4").run();
    assertWarns(result, "contradict a peak at \"n4\"", "over a million times as likely without");
    assertThat(result.table("estimates").texts("note"))
        .containsOnly("The data contradict the imposed order.");
  }

  @Test
  void warnsOrFailsWhenTheChainsAreTooShort() {
    NodeCall brief = FREE.option("draws", "20").option("burn-in", "0");
    assertWarns(brief.run(), "have not mixed", "mu[n1]", "(draws)");
    assertRefused(brief.option("if-not-converged", "fail"), "have not mixed");
  }

  @Test
  void emptyAreasAndCategoriesGetEstimatesWithNotes() {
    Table sample = Tables.parse("area,a,b,c", "7,30,12,0", "8,0,0,0", "9,25,20,0", "10,31,9,0");
    NodeResult result = call(sample, "a,b,c").run();
    Table estimates = result.table("estimates");
    assertThat(estimates.column("area").type()).isEqualTo(ColumnType.INTEGER);
    assertThat(estimates.numbers("n")[3]).isZero();
    assertThat(estimates.texts("note").get(3)).isEqualTo(Note.MODEL_ONLY.text());
    assertThat(estimates.numbers("se")[3]).isGreaterThan(estimates.numbers("se")[0]);
    assertThat(estimates.numbers("estimate")[2]).isBetween(1e-4, 0.03);
    assertWarns(result, "no sample", "\"8\"");
    assertWarns(result, "No area has a count in \"c\"");
  }

  @Test
  void namesWithCommasStayApartInTheDraws() {
    Table sample =
        Table.of(
            Tables.texts("area", "x", "x,y"),
            Tables.numbers("z", 3, 4),
            Tables.numbers("y,z", 5, 1));
    NodeCall call = call(sample, "z").option("area-draws", "true").option("draws", "10");
    NodeCall both =
        new NodeCall(
            call.node(),
            call.settings().with(CountsOptions.COLUMNS, List.of("z", "y,z")),
            call.tables());
    assertThat(both.run().table("draws").schema().names())
        .contains("theta[x,y,z]", "theta[x,y,z] (#1)");
  }

  @Test
  void refusesAModeThatIsNotACountColumn() {
    assertRefused(FREE.option("order", "unimodal"), "Choose a column", "(mode)");
    assertRefused(ORDERED.option("mode", "state"), "\"state\"", "not a count column");
  }

  @Test
  void refusesMoreDrawsThanMemoryHolds() {
    assertRefused(
        FREE.option("chains", "100").option("draws", "10000000").option("area-draws", "true"),
        "MB of memory",
        "(area-draws)");
  }

  @Test
  void theViewDraws() throws Exception {
    RenderedPage page =
        RenderedPage.of("multinomial", ORDERED.option("draws", "1000").run().report().toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts()).hasSize(4).startsWith("Category profile of each area");
  }

  @Test
  void theViewOfManyAreasStaysSmall() {
    Table many =
        Table.from(IntStream.range(0, 3000).boxed().toList())
            .whole("area", area -> area)
            .whole("a", area -> area % 7)
            .whole("b", area -> area % 11)
            .whole("c", area -> area % 13)
            .build();
    String json = call(many, "a,b,c").option("draws", "20").run().report().toJson();
    assertThat(json.length()).isLessThan(1_300_000);
    assertThat(json.contains("of the 3,000 areas is shown")).isTrue();
  }
}
