package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.publish.PublishNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class DirectIntervalsTest {
  private static final NodeCall DIRECT = NodeCall.of(new DirectNode()).option("area", "area");

  @ParameterizedTest
  @CsvSource({"direct_score,score,mean", "direct_target,target,mean", "direct_total,tested,total"})
  void smallSampleIntervalsMatchTheReference(String name, String response, String quantity) {
    Table table =
        DIRECT
            .input("sample", Tables.of(Reference.shipped("intervals/schools_sample.csv")))
            .input("population", Tables.of(Reference.shipped("intervals/schools_population.csv")))
            .option("response", response)
            .option("weight", "weight")
            .option("quantity", quantity)
            .option("interval", "small-sample")
            .run()
            .table("estimates");
    Csv expected = Reference.shipped("intervals/expected_estimates.csv").where("case", name);
    assertThat(table.texts("area")).isEqualTo(expected.texts("area"));
    for (String column : List.of("n", "estimate", "se", "lower", "upper")) {
      assertClose(table.numbers(column), expected.numbers(column), 1e-6);
    }
    assertThat(table.numbers("psus")).isEqualTo(expected.numbers("n"));
  }

  @Test
  void kornGraubardLimitsAgreeWithSurveyOnNhanes() {
    NodeCall whole =
        NodeCall.of(new DirectNode())
            .input("sample", Tables.of(Reference.shipped("direct/nhanes.csv")))
            .option("response", "high")
            .option("weight", "weight")
            .option("stratum", "stratum")
            .option("psu", "psu")
            .option("interval", "korn-graubard");
    List<Table> tables =
        Stream.of(whole, whole.option("area", "race").option("split-by", "age"))
            .map(call -> call.run().table("estimates"))
            .toList();
    int capped = 0;
    for (Csv.Row row : Reference.shipped("direct/expected_nhanes.csv").rows()) {
      Table table =
          row.text("age").isEmpty() ? tables.get(0) : only(tables.get(1), "age", row.text("age"));
      ToDoubleFunction<String> ours = column -> Tables.lookUp(table, row.text("race"), column);
      for (String column : List.of("n", "df", "estimate", "se")) {
        assertThat(ours.applyAsDouble(column)).isCloseTo(row.number(column), within(1e-10));
      }
      // R does not cap the effective size at n, so its limits are narrower where the cap acts.
      if (ours.applyAsDouble("lower") < row.number("lower") - 1e-9) {
        assertThat(ours.applyAsDouble("deff")).isLessThan(0.9);
        capped++;
      } else {
        assertThat(ours.applyAsDouble("lower")).isCloseTo(row.number("lower"), within(1e-9));
        assertThat(ours.applyAsDouble("upper")).isCloseTo(row.number("upper"), within(1e-9));
      }
    }
    assertThat(capped).isEqualTo(2);
    Table published =
        NodeCall.of(new PublishNode())
            .input("estimates", only(tables.get(1), "area", "4"))
            .option("split-by", "age")
            .option("rule", "nchs")
            .run()
            .table("published");
    assertThat(published.texts("flag")).containsOnly("suppressed");
  }

  private static Table only(Table table, String column, String value) {
    List<String> cells = table.texts(column);
    return table.take(
        IntStream.range(0, table.rows()).filter(i -> cells.get(i).equals(value)).toArray());
  }

  /** R: binom.test(0, 4). One row has no degree of freedom. */
  @Test
  void kornGraubardLimitsAtTheCapAreClopperAndPearsons() {
    Table sample = Tables.parse("area,y", "a,0", "a,0", "a,0", "a,0", "c,1");
    NodeCall call =
        DIRECT.input("sample", sample).option("response", "y").option("interval", "korn-graubard");
    Table table = call.run().table("estimates");
    assertClose(table.numbers("lower"), new double[] {0, Double.NaN}, 1e-6);
    assertClose(table.numbers("upper"), new double[] {0.6023646, Double.NaN}, 1e-6);
    Table loneStrata = Tables.parse("area,stratum,y", "a,1,0", "a,2,1");
    assertWarns(
        call.input("sample", loneStrata)
            .option("stratum", "stratum")
            .option("single-psu", "adjust")
            .run(),
        "too few sampling units");
    assertRefused(call.input("sample", withCell(sample, "y", 0, 2)), "proportions", "\"y\"");
    assertRefused(call.option("quantity", "total"), "proportions", "total");
  }

  /** R: poisson.test. */
  @Test
  void ratesWithoutADesignGetExactPoissonIntervals() {
    Table sample =
        Tables.parse("area,y,years", "a,3,500", "a,4,1500", "b,0,500", "c,30000,1000000", "d,0,0");
    NodeCall call =
        DIRECT.input("sample", sample).option("response", "y").option("exposure", "years");
    Table table = call.run().table("estimates");
    double none = Double.NaN;
    assertClose(table.numbers("estimate"), new double[] {0.0035, 0, 0.03, none}, 1e-12);
    assertThat(table.numbers("se")[0]).isEqualTo(Math.sqrt(7) / 2000);
    assertClose(table.numbers("lower"), new double[] {0.001407181526, 0, 0.0296614724, none}, 1e-8);
    assertClose(
        table.numbers("upper"),
        new double[] {0.007211337681, 0.007377758908, 0.0303414275, none},
        1e-8);
    assertThat(table.numbers("events")).containsExactly(7, 0, 30_000, 0);
    assertRefused(
        call.input("sample", withCell(sample, "y", 0, 0.006)), "row 1", "number of events");
    assertRefused(call.input("sample", withCell(sample, "years", 0, 0)), "row 1", "has events");
  }

  /** R: Fay and Feuer's limits by qgamma. */
  @Test
  void ratesCanBeStandardisedDirectly() {
    NodeResult result =
        DIRECT
            .input(
                "sample",
                Tables.parse("area,y,years,s", "a,2,1000,70", "a,10,500,30", "b,1,800,70"))
            .option("response", "y")
            .option("exposure", "years")
            .option("standard", "s")
            .run();
    assertClose(
        Stream.of("estimate", "se", "lower", "upper")
            .mapToDouble(column -> Tables.lookUp(result.table("estimates"), "a", column))
            .toArray(),
        new double[] {0.0074, 0.0021400934559, 0.0038183185018, 0.0130732037442},
        1e-9);
    assertWarns(result, "part of the standard population", "1 area: \"b\"");
  }
}
