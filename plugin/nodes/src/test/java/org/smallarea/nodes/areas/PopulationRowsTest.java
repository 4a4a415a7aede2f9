package org.smallarea.nodes.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.cases.NodeCases;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** What the nodes say when the population's rows are not all that the estimates assume. */
class PopulationRowsTest {
  private static final String UNCOUNTED = "counts as one unit";
  private static final String SKIPPED = Note.INCOMPLETE_POPULATION.text();

  private static NodeCall callOf(String id) {
    return NodeCases.of(Catalog.find(id).orElseThrow());
  }

  private static Table populationOf(NodeCall call) {
    return call.tables().get(SharedPorts.POPULATION);
  }

  private static Table rowsOf(Table table, String area) {
    return table.take(
        IntStream.range(0, table.rows())
            .filter(row -> table.column("area").text(row).equals(area))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hglm", "gp-binomial", "gp-irt", "poststratify"})
  void cellsWithoutTheirCountsAreNoticed(String id) {
    NodeCall call = callOf(id);

    assertWarns(call.option("count", "").run(), UNCOUNTED, "(count)");
    assertThat(call.run().warnings()).noneMatch(warning -> warning.contains(UNCOUNTED));
  }

  @Test
  void benchmarkingTellsCellsFromUnitsByTheSampleSizes() {
    NodeCall call =
        NodeCall.of(Catalog.find("benchmark").orElseThrow())
            .input("population", Tables.parse("area", "a", "a", "b", "b", "b"))
            .option("area", "area")
            .option("target", "5");

    assertThat(
            call.input("estimates", Tables.parse("area,n,estimate", "a,2,4", "b,1,6"))
                .run()
                .warnings())
        .isEmpty();
    assertWarns(
        call.input("estimates", Tables.parse("area,n,estimate", "a,9,4", "b,1,6")).run(),
        UNCOUNTED,
        "in 1 area");
  }

  @ParameterizedTest
  @CsvSource({
    "hglm,model-mean",
    "hglm,finite-population",
    "gp-binomial,model-mean",
    "gp-binomial,finite-population",
    "nested-error,model-mean",
    "nested-error,finite-population"
  })
  void anAreaKeepsItsRowWhenItsPopulationIsSkipped(String id, String target) {
    NodeCall call = callOf(id).option("target", target);
    Table whole = call.run().table("estimates");
    String gone = whole.texts("area").get(0);
    String thinned = whole.texts("area").get(1);
    String intact = whole.texts("area").get(2);
    Table population = populationOf(call);
    population =
        withCell(population, "count", population.texts("area").indexOf(thinned), Double.NaN);
    for (int row = 0; row < population.rows(); row++) {
      if (population.column("area").text(row).equals(gone)) {
        population = withCell(population, "count", row, Double.NaN);
      }
    }

    NodeResult result = call.input("population", population).run();

    Table table = result.table("estimates");
    assertThat(table.texts("area")).isEqualTo(whole.texts("area"));
    assertThat(table.numbers("n")).isEqualTo(whole.numbers("n"));
    assertThat(table.numbers("estimate")[0]).isNaN();
    assertThat(table.numbers("estimate")[1]).isFinite();
    assertThat(table.texts("note")).startsWith(SKIPPED, SKIPPED, "");
    assertClose(
        rowsOf(table, intact).numbers("estimate"), rowsOf(whole, intact).numbers("estimate"), 1e-9);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("are not in"));
  }

  @Test
  void fayHerriotNotesCovariatesAveragedOverPartOfAnArea() {
    NodeCall call =
        NodeCall.of(Catalog.find("fay-herriot").orElseThrow())
            .input("sample", Tables.parse("area,y,se", "a,3,1", "b,9,1", "c,2,1", "d,8,1"))
            .input("population", Tables.parse("area,x", "a,1", "b,2", "b,", "c,3", "d,5"))
            .option("area", "area")
            .option("response", "y")
            .option("se", "se")
            .option("numeric", "x");

    assertThat(call.run().table("estimates").texts("note")).containsExactly("", SKIPPED, "", "");
  }

  @Test
  void nestedErrorSaysWhenAnAreaHasTooFewUnitsForItsModelMean() {
    NodeCall call =
        NodeCall.of(Catalog.find("nested-error").orElseThrow())
            .input("sample", Tables.parse("area,y", "a,1", "a,4", "b,49", "b,47", "c,22", "c,26"))
            .input("population", Tables.parse("area,N", "a,3", "b,900", "c,900"))
            .option("area", "area")
            .option("response", "y")
            .option("count", "N");

    assertWarns(call.run(), "few units (1 area: \"a\")");
    assertThat(call.option("target", "finite-population").run().warnings()).isEmpty();
  }
}
