package org.smallarea.nodes.diagnostics;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Series;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class DiagnosticNodesTest {
  private static final Table DRAWS = Tables.of(Reference.shipped("diagnostics/draws.csv"));
  private static final Csv POOLED = Reference.shipped("diagnostics/expected_pooled.csv");
  private static final NodeCall ESS = NodeCall.of(new EssNode()).input("draws", DRAWS);
  private static final NodeCall GEWEKE = NodeCall.of(new GewekeNode()).input("draws", DRAWS);
  private static final NodeCall RHAT = NodeCall.of(new RhatNode()).input("draws", DRAWS);

  private static Table table(NodeCall call) {
    return call.run().table("diagnostics");
  }

  private static Table rows(IntPredicate keep) {
    return DRAWS.take(IntStream.range(0, DRAWS.rows()).filter(keep).toArray());
  }

  @Test
  void essMatchesRWithNoConfiguration() {
    NodeResult result = ESS.run();

    Table table = result.table("diagnostics");
    assertThat(table.texts("parameter")).isEqualTo(POOLED.texts("parameter"));
    for (String column : List.of("mean", "sd", "ess_bulk", "ess_tail", "ess_mean", "mcse_mean")) {
      assertClose(table.numbers(column), POOLED.numbers(column), 1e-6);
    }
    assertClose(table.numbers("ess_spectral"), POOLED.numbers("ess_coda"), 1e-6);
    assertThat(table.numbers("ok")).containsExactly(1, 0, 1, 0, 1, 0, 1, 0);
    assertWarns(result, "under 400", "3 parameters", "\"shifted\"");
    assertWarns(result, "are constant", "\"constant\"");
    assertThat(lookUp(table(ESS.option("minimum", "100")), "ar_pos", "ok")).isOne();
  }

  @Test
  void rhatMatchesRInAnyRowOrder() {
    Table table = table(RHAT.input("draws", Tables.shuffled(DRAWS, 1)));

    assertClose(table.numbers("rhat"), POOLED.numbers("rhat"), 1e-6);
    assertThat(table.numbers("ok")).containsExactly(1, 0, 1, 0, 1, 0, 1, 0);
  }

  @Test
  void gewekeMatchesRAndAdjustsOverTheTable() {
    Csv expected = Reference.shipped("diagnostics/expected_by_chain.csv");

    Table table = table(GEWEKE);

    assertThat(table.texts("chain")).isEqualTo(expected.texts("chain"));
    assertClose(table.numbers("z"), expected.numbers("geweke_z"), 1e-6);
    assertClose(table.numbers("p"), expected.numbers("geweke_p"), 1e-6);
    // As by R's p.adjust: rows 7 and 26 have p = 0.02, and pass. The last four are constant.
    assertThat(IntStream.range(0, 32).filter(row -> table.numbers("ok")[row] == 0))
        .containsExactly(5, 12, 13, 14, 15, 28, 29, 30, 31);
    assertRefused(GEWEKE.option("first", "0.6"), "first", "last", "overlap");
  }

  @Test
  void burnInAndThinningApplyWithinEachChain() {
    Table kept = rows(row -> row % 1000 >= 100 && (row % 1000 - 100) % 3 == 0);

    assertThat(table(ESS.option("burn-in", "100").option("thin", "3")).numbers("ess_bulk"))
        .isEqualTo(table(ESS.input("draws", kept)).numbers("ess_bulk"));
  }

  @Test
  void takesStansColumnsAsTheyAre() {
    Table stan =
        Table.of(
            DRAWS.column("iid").renamed("lp__"),
            DRAWS.column("constant").renamed("stepsize__"),
            DRAWS.column("shifted").renamed("theta[1,2]"),
            DRAWS.column("chain").renamed(".chain"),
            DRAWS.column("iteration").renamed(".iteration"),
            Tables.numbers(".draw", Series.positions(4000)));

    Table table = table(RHAT.input("draws", stan));

    assertThat(table.texts("parameter")).containsExactly("lp__", "theta[1,2]");
    assertClose(table.numbers("rhat"), new double[] {1.00147274092131, 1.19952146497779}, 1e-6);
  }

  @Test
  void warnsOfUnequalChainsAndOfChainsRunTogether() {
    assertWarns(RHAT.input("draws", rows(row -> row < 3700)).run(), "from 700 to 1,000");

    NodeResult together =
        RHAT.input("draws", Table.of(DRAWS.column("iteration"), DRAWS.column("iid"))).run();
    assertWarns(together, "Iteration numbers repeat", "(chain)");
    assertWarns(together, "one chain");
  }

  @Test
  void defectiveChainsFailWithAReasonInEveryNode() {
    double[] stuck = DRAWS.numbers("iid").clone();
    Arrays.fill(stuck, 0, 1000, 0.5);
    Table draws =
        withCell(withCell(DRAWS, "ties", 5, NaN), "heavy", 5, Double.NEGATIVE_INFINITY)
            .with(Tables.numbers("iid", stuck));

    for (NodeCall call : List.of(ESS, GEWEKE, RHAT)) {
      assertFirstRowFails(
          call.input("draws", draws).option("parameters", "ties"), "missing or infinite");
      assertFirstRowFails(
          call.input("draws", draws).option("parameters", "heavy"), "missing or infinite");
      assertFirstRowFails(call.input("draws", draws).option("parameters", "iid"), "stuck");
      assertFirstRowFails(call.option("burn-in", "997"), "too short");
      assertFirstRowFails(call.option("burn-in", "5000"), "too short");
      assertRefused(call.input("draws", draws).option("missing", "fail"), "\"ties\"", "row 6");
      assertRefused(call.input("draws", rows(row -> false)), "no rows");
      assertRefused(call.input("draws", Table.of(DRAWS.column("chain"))), "no numeric column");
    }
  }

  @Test
  void aYesNoParameterIsJudgedByItsBulkSize() {
    Table draws =
        DRAWS.with(
            Tables.numbers(
                "iid", Arrays.stream(DRAWS.numbers("iid")).map(x -> x > 0.5 ? 1 : 0).toArray()));

    Table table = table(ESS.input("draws", draws));

    assertThat(lookUp(table, "iid", "ess_tail")).isNaN();
    assertThat(lookUp(table, "iid", "ok")).isOne();
    assertThat(table.texts("note").get(0)).contains("bulk size decides");
  }

  private static void assertFirstRowFails(NodeCall call, String reason) {
    NodeResult result = call.run();
    assertThat(result.table("diagnostics").numbers("ok")[0]).isZero();
    assertThat(result.table("diagnostics").texts("note").get(0)).contains(reason);
    assertWarns(result, reason);
    assertThat(result.report().toJson()).doesNotContain("NaN", "Infinity");
  }
}
