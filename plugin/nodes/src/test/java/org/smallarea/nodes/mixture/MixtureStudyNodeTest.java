package org.smallarea.nodes.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.view.Series;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class MixtureStudyNodeTest {
  private static final Table MUNICIPALITIES = Tables.of(Reference.example("mu281_complete.csv"));

  private static NodeCall call(Table population) {
    return NodeCall.of(new MixtureStudyNode())
        .input("population", population)
        .option("area", "domain")
        .option("response", "y")
        .option("numeric", "x")
        .option("sample-sizes", "28")
        .option("replicates", "50");
  }

  private static double cell(Table table, String key, String column) {
    List<String> keys =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    Stream.of("sample_size", "estimator", "area", "quantity")
                        .map(name -> table.column(name).text(row))
                        .collect(Collectors.joining(" ")))
            .toList();
    assertThat(keys).containsOnlyOnce(key);
    return table.numbers(column)[keys.indexOf(key)];
  }

  @Test
  void rowsHoldTheReferenceEfficiencies() {
    NodeResult result = call(MUNICIPALITIES).option("replicates", "2000").run();
    Table table = result.table("efficiency");
    assertThat(table.rows()).isEqualTo(5 + 3 * 6);
    assertThat(result.warnings()).isEmpty();
    Csv reference =
        Reference.shipped("mixture/simulation.csv")
            .where("population", "mu281")
            .where("n", "28")
            .filter(row -> List.of("default", "classical").contains(row.text("setting")));
    assertThat(reference.size()).isEqualTo(16);
    for (Csv.Row row : reference.rows()) {
      String estimator =
          switch (row.text("estimator")) {
            case "p" -> "mixture";
            case "regression_mixvar" -> "regression-mixture-variance";
            default ->
                row.text("setting").equals("classical")
                    ? "ordinary-regression"
                    : row.text("estimator");
          };
      String key =
          String.join(
              " ",
              "28",
              estimator,
              row.text("domain").replace("ALL", "all"),
              estimator.equals("mixture") ? "share" : "mean");
      assertThat(cell(table, key, "efficiency"))
          .as(key)
          .isCloseTo(row.number("efficiency_pct"), within(6 * row.number("efficiency_mcse") + 0.5));
      // The difference between two runs of 2,000 has a standard error of about 3 points.
      assertThat(cell(table, key, "relative_bias"))
          .as(key)
          .isCloseTo(row.number("bias_pct"), within(10.0));
    }
  }

  @Test
  void aSizesResultsIgnoreRowOrderAndTheOtherSizes() {
    String key = "28 regression D2 mean";
    double alone = cell(call(MUNICIPALITIES).run().table("efficiency"), key, "mse");
    NodeResult result =
        call(Tables.shuffled(MUNICIPALITIES, 1)).option("sample-sizes", "28,8,28").run();
    assertThat(cell(result.table("efficiency"), key, "mse")).isCloseTo(alone, within(1e-10));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("samples of 8", "drawn again");
    Series line = result.report().charts().get(0).panels().get(0).series().get(4);
    assertThat(line.name()).isEqualTo("ordinary-regression");
    assertThat(line.x()).containsExactly(8, 28);
  }

  @Test
  void weightsUndoUnequalProbabilities() {
    double[] measure = Arrays.stream(MUNICIPALITIES.numbers("y")).map(y -> y * y).toArray();
    NodeCall call =
        call(MUNICIPALITIES.with(new NumberColumn("size", measure))).option("replicates", "400");
    Table weighted = call.option("inclusion", "size").run().table("efficiency");
    String key = "28 direct all mean";
    assertThat(cell(weighted, key, "relative_bias")).isLessThan(20);
    assertThat(cell(weighted, key, "mse"))
        .isNotEqualTo(cell(call.run().table("efficiency"), key, "mse"));
  }

  @Test
  void coverageFollowsTheConfidenceLevel() {
    String key = "28 regression all mean";
    NodeCall call = call(MUNICIPALITIES);
    assertThat(cell(call.run().table("efficiency"), key, "coverage")).isNaN();
    NodeCall checked = call.option("standard-errors", "true").option("confidence", "0.5");
    assertThat(cell(checked.run().table("efficiency"), key, "coverage")).isBetween(28.0, 72.0);
  }

  @Test
  void leavesOutTheRatioWhereItIsUndefinedAndSkipsIncompleteRows() {
    double[] x = Arrays.stream(MUNICIPALITIES.numbers("x")).map(value -> value - 7).toArray();
    x[3] = Double.NaN;
    NodeCall call = call(MUNICIPALITIES.with(new NumberColumn("x", x)));
    NodeResult result = call.run();
    assertThat(result.table("efficiency").texts("estimator"))
        .contains("regression")
        .doesNotContain("ratio");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("280 complete rows"));
    assertRefused(call.option("missing", "fail"), "row 4");
  }

  @Test
  void refusesStudiesThatCannotBeRun() {
    assertRefused(call(MUNICIPALITIES).option("sample-sizes", "28,5"), "has 5", "at least 6");
    assertRefused(call(MUNICIPALITIES).option("sample-sizes", "281"), "population's 281");
    assertRefused(call(withAreas("rare")), "only one of \"rare\"");
    assertRefused(call(withAreas("all", "all")), "named \"all\"");
    assertRefused(
        call(withAreas("a", "a", "b", "b", "c", "c")).option("sample-sizes", "12"),
        "Hardly any",
        "\"a\"");
    assertRefused(
        call(MUNICIPALITIES).option("max-iterations", "2").option("if-not-converged", "fail"),
        "50 samples",
        "not settled");
  }

  @Test
  void stopsSoonAfterACancel() {
    AtomicInteger polls = new AtomicInteger();
    RunContext context =
        RunContext.standard().withThreads(2).withCancellation(() -> polls.incrementAndGet() > 1000);
    assertThatThrownBy(() -> call(MUNICIPALITIES).option("replicates", "1000000").run(context))
        .isInstanceOf(CancellationException.class);
    assertThat(polls.get()).isLessThan(1010);
  }

  private static Table withAreas(String... first) {
    List<String> areas = new ArrayList<>(MUNICIPALITIES.texts("domain"));
    IntStream.range(0, first.length).forEach(row -> areas.set(row, first[row]));
    return MUNICIPALITIES.with(TextColumn.of("domain", areas));
  }
}
