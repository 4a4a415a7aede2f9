package org.smallarea.nodes.ebp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.ebp.PovertyCases.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The tolerances are those of the README beside the reference values. */
class EbpReferenceTest {
  private static final Set<String> POVERTY =
      Set.of("head-count", "poverty-gap", "poverty-severity");

  @ParameterizedTest
  @ValueSource(strings = {"log", "none", "box-cox", "log-shift", "weighted", "groups", "relative"})
  void simulatedCasesMatch(String name) {
    NodeResult result = PovertyCases.named(name).run();
    boolean fixed = Set.of("log", "none", "weighted").contains(name);
    checkFit(result, shipped("exact_fit", name), fixed ? 1e-5 : 2e-3);
    checkExact(result, shipped("exact", name), name.equals("none"));
    if (!name.equals("relative")) {
      checkFit(result, shipped("emdi_fit", name), fixed ? 2e-5 : 2e-3);
      checkEmdi(
          result.table(name.equals("groups") ? "groups" : "estimates"),
          shipped("emdi", name),
          name);
    }
  }

  @ParameterizedTest
  @CsvSource({"weighted,parametric", "groups,parametric", "relative,residual"})
  void errorsMatch(String name, String bootstrap) {
    NodeResult result =
        PovertyCases.named(name).options("replicates=1000 bootstrap=" + bootstrap).run();
    checkErrors(result, shipped("exact", name));
    if (name.equals("weighted")) {
      checkEmdiErrors(result, shipped("emdi_mse", name));
    }
  }

  @Test
  void austrianIncomesMatch() {
    Csv sample = Reference.restricted("poverty/eusilcA_smp.csv");
    NodeResult result =
        PovertyCases.call(
                "area=district response=eqIncome categorical=gender transformation=box-cox")
            .option("numeric", String.join(",", sample.header().subList(3, 16)))
            .option("replicates", "1000")
            .option("bootstrap", "parametric")
            .input("sample", Tables.of(sample))
            .input("population", Tables.of(Reference.restricted("poverty/eusilcA_pop.csv")))
            .run();
    checkFit(result, austrian("exact_fit"), 2e-3);
    checkFit(result, austrian("emdi_fit"), 2e-3);
    checkExact(result, austrian("exact"), false);
    checkEmdi(result.table("estimates"), austrian("emdi"), "eusilcA");
    checkErrors(result, austrian("exact"));
    checkEmdiErrors(result, austrian("emdi_mse"));
  }

  @Test
  void spanishIncomesMatchSae() {
    Csv sample = Reference.restricted("poverty/incomedata.csv");
    NodeResult result =
        PovertyCases.call("area=prov response=income count=count transformation=log shift=3500")
            .option("line", "6477.48423338")
            .option("numeric", String.join(",", sample.header().subList(2, 11)))
            .input("sample", Tables.of(sample))
            .input(
                "population", Tables.of(Reference.restricted("poverty/incomedata_outsample.csv")))
            .run();
    checkFit(result, Reference.restricted("poverty/incomedata_expected_fit.csv"), 1e-5);
    for (Csv.Row each : Reference.restricted("poverty/incomedata_expected.csv").rows()) {
      double n = each.number("n");
      double rest = each.number("outsample");
      double ours = cell(result.table("estimates"), each, "estimate");
      assertEquals(
          each.number("estimate"),
          (n * each.number("sample_value") + rest * ours) / (n + rest),
          4.5 * each.number("mc_se"));
    }
  }

  private static void checkFit(NodeResult result, Csv expected, double tolerance) {
    Table parameters = result.table("parameters");
    for (Csv.Row each : expected.rows()) {
      String term = each.text("term");
      if (term.equals("line")) {
        assertEquals(
            1, Tables.lookUp(result.table("fit"), term, "value") / each.number("estimate"), 1e-9);
        continue;
      }
      String ours =
          term.equals("transformation")
              ? parameters.texts("term").get(parameters.rows() - 1)
              : term;
      for (String column : List.of("estimate", "se")) {
        if (expected.header().contains(column) && !each.text(column).isEmpty()) {
          assertEquals(
              1, Tables.lookUp(parameters, ours, column) / each.number(column), tolerance, term);
        }
      }
    }
  }

  private static void checkExact(NodeResult result, Csv expected, boolean untransformed) {
    for (Csv.Row each : expected.rows()) {
      Table table = result.table(each.text("port"));
      String quantity = each.text("quantity");
      double value = each.number("estimate");
      double tolerance = POVERTY.contains(quantity) ? 2e-4 : 1e-3 * Math.abs(value);
      if (untransformed && quantity.matches("p[0-9]+")) {
        tolerance = 1e-3 * row(table, each.text("area"), "mean").numbers("estimate")[0];
      } else if (untransformed && quantity.equals("gini")) {
        tolerance *= 2;
      }
      assertEquals(each.number("n"), cell(table, each, "n"));
      if (!(untransformed && isQuintileShare(each))) {
        assertEquals(value, cell(table, each, "estimate"), tolerance, each.toString());
      }
    }
  }

  private static void checkEmdi(Table table, Csv expected, String name) {
    for (Csv.Row each : expected.rows()) {
      String quantity = each.text("quantity");
      boolean additive = quantity.equals("mean") || POVERTY.contains(quantity);
      double share = additive ? 0 : isQuintileShare(each) ? 0.03 : 0.01;
      boolean small =
          row(table, each.text("area"), quantity).texts("note").get(0).contains("Under 100");
      if (!small && !(name.equals("none") && isQuintileShare(each))) {
        double value = each.number("estimate");
        double tolerance = 4.5 * each.number("mc_se") + share * Math.abs(value);
        assertEquals(value, cell(table, each, "estimate"), tolerance, each.toString());
      }
    }
  }

  private static void checkErrors(NodeResult result, Csv expected) {
    for (String quantity : expected.levels("quantity")) {
      List<Double> ratios = new ArrayList<>();
      for (Csv.Row each : expected.where("quantity", quantity).rows()) {
        Table table = result.table(each.text("port"));
        double ratio = cell(table, each, "se") / each.number("se");
        assertEquals(1, ratio, 0.25, each.toString());
        ratios.add(ratio);
        double width = each.number("upper") - each.number("lower");
        for (String end : List.of("lower", "upper")) {
          assertEquals(each.number(end), cell(table, each, end), 0.15 * width, each.toString());
        }
      }
      double mean = ratios.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
      assertEquals(
          1, mean, Set.of("gini", "quintile-share").contains(quantity) ? 0.1 : 0.04, quantity);
    }
  }

  private static void checkEmdiErrors(NodeResult result, Csv expected) {
    Table table = result.table("estimates");
    for (String quantity : expected.levels("quantity")) {
      double[] ratios =
          expected.where("quantity", quantity).rows().stream()
              .filter(each -> cell(table, each, "n") > 0)
              .mapToDouble(each -> cell(table, each, "se") / each.number("se"))
              .toArray();
      assertThat(StatUtils.percentile(ratios, 50)).as(quantity).isBetween(0.85, 1.1);
    }
  }

  private static boolean isQuintileShare(Csv.Row each) {
    return each.text("quantity").equals("quintile-share");
  }

  private static double cell(Table table, Csv.Row like, String column) {
    return row(table, like.text("area"), like.text("quantity")).numbers(column)[0];
  }

  private static Csv shipped(String file, String name) {
    return Reference.shipped("poverty/expected_" + file + ".csv").where("case", name);
  }

  private static Csv austrian(String file) {
    return Reference.restricted("poverty/eusilcA_expected_" + file + ".csv");
  }
}
