package org.smallarea.nodes.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/**
 * Against sae, sae2, metafor, spdep, JAGS and dense formulas. The folder's README has the sources.
 */
class SpaceTimeReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "sar, space, y, california, method=reml spatial=sar, 1e-4",
    "sar_split, space, y, split, method=reml spatial=sar, 1e-4",
    "bym2, space, y, california, method=reml, 1e-4",
    "bym2_split_gaps, space, y_gaps, split, method=reml, 1e-4",
    "rao_yu, panel, y, none, method=reml, 1e-4",
    "rao_yu_correlated, panel, y, none, method=reml sampling-correlation=0.4, 1e-4",
    "sar_ar1, panel, y, california, method=reml spatial=sar, 1e-4",
    "bym2_walk_gaps, panel, y_gaps, split, method=reml temporal=random-walk trend=linear, 1e-4",
    "bayes_bym2, space, y_gaps, split, spatial=bym2, 0.01",
    "bayes_sar, space, y_gaps, split, spatial=sar, 0.01",
    "bayes_panel, panel, y_gaps, split, trend=linear, 0.08"
  })
  void matches(
      String name, String data, String response, String graph, String options, double tolerance) {
    NodeCall call = Counties.call(data.equals("space") ? Counties.SPACE : Counties.PANEL, response);
    if (!graph.equals("none")) {
      call = call.input("neighbours", graph.equals("split") ? Counties.SPLIT : Counties.CALIFORNIA);
    }

    call = call.options(options);

    NodeResult result = call.run();

    assertRows(result.table("estimates"), expected("estimates").where("case", name), tolerance);
    if (!name.startsWith("bayes")) {
      assertFit(result, expected("fit").where("case", name));
    }
    if (data.equals("panel")) {
      Csv changes = expected("changes").where("case", name);
      for (String baseline : changes.levels("baseline")) {
        Table table =
            (baseline.equals("previous") ? result : call.option("baseline", baseline).run())
                .table("changes");
        Csv rows = changes.where("baseline", baseline);
        assertThat(table.texts("from")).isEqualTo(rows.texts("from"));
        assertThat(table.texts("to")).isEqualTo(rows.texts("to"));
        assertRows(table, rows, tolerance);
      }
    }
  }

  @Test
  void matchesSaeOnTheGrapesData() {
    NodeResult result =
        Counties.call(Tables.of(Reference.restricted("space-time/grapes.csv")), "y")
            .input(
                "neighbours", Tables.of(Reference.restricted("space-time/grapes_neighbours.csv")))
            .option("numeric", "surface,workdays")
            .option("spatial", "sar")
            .option("method", "reml")
            .run();

    assertRows(
        result.table("estimates"),
        Reference.restricted("space-time/grapes_expected_estimates.csv"),
        1e-4);
    assertFit(result, Reference.restricted("space-time/grapes_expected_fit.csv"));
  }

  private static Csv expected(String what) {
    return Reference.shipped("space-time/expected_" + what + ".csv");
  }

  private static void assertRows(Table table, Csv expected, double tolerance) {
    assertThat(table.texts("area")).isEqualTo(expected.texts("area"));
    for (int i = 0; i < expected.size(); i++) {
      Csv.Row row = expected.rows().get(i);
      double se = row.number("se");
      // A component with no sample has a long-tailed posterior under SAR.
      boolean unsampled =
          row.text("case").equals("bayes_sar")
              && List.of("San Diego", "Imperial").contains(row.text("area"));
      assertThat(table.numbers("estimate")[i])
          .as("estimate %d", i)
          .isCloseTo(row.number("estimate"), within(tolerance * se));
      assertThat(table.numbers("se")[i])
          .as("se %d", i)
          .isCloseTo(se, within((unsampled ? 0.05 : tolerance) * se));
    }
  }

  private static void assertFit(NodeResult result, Csv expected) {
    for (Csv.Row row : expected.rows()) {
      String name = row.text("name");
      double value = row.number("value");
      double actual =
          result.table("fit").texts("name").contains(name)
              ? lookUp(result.table("fit"), name, "value")
              : lookUp(result.table("parameters"), name, "estimate");
      double allowed = name.equals("log_likelihood") ? 1e-3 : 1e-3 * Math.abs(value) + 1e-4;
      assertThat(actual).as(name).isCloseTo(value, within(allowed));
    }
  }
}
