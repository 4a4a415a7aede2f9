package org.smallarea.nodes.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.withCell;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.cases.NodeCases;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** What becomes of an area that loses some or all of its population rows to missing values. */
class SkippedPopulationRowsTest {
  private static final String SKIPPED = Note.INCOMPLETE_POPULATION.text();

  private static Table rowsOf(Table table, String area) {
    return table.take(
        IntStream.range(0, table.rows())
            .filter(row -> table.column("area").text(row).equals(area))
            .toArray());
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
    NodeCall call = NodeCases.of(Catalog.find(id).orElseThrow()).option("target", target);
    Table whole = call.run().table("estimates");
    String gone = whole.texts("area").get(0);
    String thinned = whole.texts("area").get(1);
    String intact = whole.texts("area").get(2);
    Table population = call.tables().get(SharedPorts.POPULATION);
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
}
