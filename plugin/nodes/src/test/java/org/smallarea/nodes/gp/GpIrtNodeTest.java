package org.smallarea.nodes.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Tables.lookUp;
import static org.smallarea.nodes.gp.FixedCase.IRT;
import static org.smallarea.nodes.gp.FixedCase.irt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Series;
import org.smallarea.testing.Csv;

class GpIrtNodeTest {
  private static final List<String> ITEMS = List.of("q1", "q2", "q3", "q4", "q5");
  private static final NodeResult FITTED = irt().run();

  private static void assertAsFitted(NodeResult result) {
    for (String column : List.of("n", "estimate", "se")) {
      assertArrayEquals(
          FITTED.table("estimates").numbers(column),
          result.table("estimates").numbers(column),
          1e-6);
    }
  }

  /** A row per respondent, who answered the items that the profile has that many trials of. */
  private static Table wide() {
    List<Integer> rows = new ArrayList<>();
    List<String> profiles = IRT.texts("profile");
    for (String profile : profiles.stream().distinct().toList()) {
      double most = 0;
      for (int row = profiles.indexOf(profile); row <= profiles.lastIndexOf(profile); row++) {
        most = Math.max(most, IRT.numbers("trials")[row]);
      }
      for (int person = 0; person < most; person++) {
        rows.add(profiles.indexOf(profile));
      }
    }
    Table table = IRT.take(rows.stream().mapToInt(i -> i).toArray());
    Csv counts = FixedCase.read("fixed_irt_train");
    for (String item : ITEMS) {
      double[] answers = new double[rows.size()];
      Arrays.fill(answers, Double.NaN);
      for (Csv.Row count : counts.where("item", item).rows()) {
        int first = rows.indexOf(profiles.indexOf(count.text("profile")));
        for (int person = 0; person < count.number("trials"); person++) {
          answers[first + person] = person < count.number("successes") ? 1 : 0;
        }
      }
      table = table.with(new NumberColumn(item, answers));
    }
    return table;
  }

  private static NodeCall wideCall(Table sample) {
    return FixedCase.overCells(FixedCase.call(new GpIrtNode(), sample))
        .option("items", String.join(",", ITEMS));
  }

  @Test
  void givenHyperparametersGiveTheReferenceValuesOnTheStandardScale() {
    NodeResult result = irt().input("hyperparameters", FixedCase.hyperparameters("irt")).run();

    Csv.Row summary = FixedCase.read("expected_irt_summary").only();
    double centre = summary.number("theta_centre");
    double scale = summary.number("theta_scale");
    assertEquals(
        summary.number("bound"), lookUp(result.table("fit"), "log_likelihood", "value"), 1e-6);
    Table estimates = result.table("estimates");
    List<Csv.Row> expected = FixedCase.read("expected_irt_areas").rows();
    assertThat(estimates.rows()).isEqualTo(expected.size());
    for (int row = 0; row < expected.size(); row++) {
      Csv.Row wanted = expected.get(row);
      boolean trait = wanted.text("quantity").equals("theta");
      double unit = trait ? scale : 1;
      assertEquals(trait ? "trait" : wanted.text("quantity"), estimates.texts("quantity").get(row));
      assertEquals(
          (wanted.number("estimate") - (trait ? centre : 0)) / unit,
          estimates.numbers("estimate")[row],
          1e-6);
      assertEquals(wanted.number("se") / unit, estimates.numbers("se")[row], 1e-6);
    }
    assertArrayEquals(
        Arrays.stream(FixedCase.read("expected_irt_cells").numbers("theta"))
            .map(t -> (t - centre) / scale)
            .toArray(),
        result.table("cells").numbers("trait"),
        1e-6);
    for (Csv.Row item : FixedCase.read("expected_irt_items").rows()) {
      double slope = item.number("discrimination");
      Table items = result.table("items");
      assertEquals(slope * scale, lookUp(items, item.text("item"), "discrimination"), 1e-6);
      assertEquals(
          item.number("difficulty") - slope * centre,
          lookUp(items, item.text("item"), "difficulty"),
          1e-6);
    }
  }

  @Test
  void parametersFedBackGiveTheSameEstimates() {
    assertThat(FITTED.table("parameters").texts("term"))
        .contains("sd_nugget")
        .doesNotContain("sd_const");
    assertAsFitted(irt().input("hyperparameters", FITTED.table("parameters")).run());
  }

  @Test
  void theWideFormWithGapsGivesWhatTheLongFormDoes() {
    NodeResult result = wideCall(wide()).run();
    assertAsFitted(result);
    assertWarns(result, "missing answers", "other answers in those rows are used");
    assertRefused(wideCall(wide()).option("missing", "fail"), "is missing in row");
  }

  @Test
  void theOrderOfRowsDoesNotChooseTheAnchor() {
    int[] reversed = IntStream.range(0, IRT.rows()).map(i -> IRT.rows() - 1 - i).toArray();
    assertAsFitted(irt().input("sample", IRT.take(reversed)).run());
  }

  @Test
  void aReversedAnchorTurnsTheTraitRound() {
    NodeResult result = irt().option("anchor-item", "Q3").run();
    assertArrayEquals(
        Arrays.stream(FITTED.table("cells").numbers("trait")).map(t -> -t).toArray(),
        result.table("cells").numbers("trait"),
        1e-9);
    assertRefused(irt().option("anchor-item", "q9"), "\"q9\"", "\"q1\"");
  }

  @Test
  void itemsThatMeasureNothingAreFlagged() {
    double[] trials = Arrays.stream(IRT.numbers("trials")).map(n -> 2 * n).toArray();
    Table doubled = IRT.with(new NumberColumn("trials", trials));
    Table flat = doubled.with(IRT.column("trials").renamed("successes"));
    assertWarns(irt().input("sample", flat).run(), "No item clearly");
    double[] yes = new double[trials.length];
    Arrays.setAll(
        yes,
        i ->
            IRT.column("item").text(i).equals("q1")
                ? trials[i] / 2
                : 2 * IRT.numbers("successes")[i]);
    assertWarns(
        irt().input("sample", doubled.with(new NumberColumn("successes", yes))).run(),
        "anchor item \"q1\"");
  }

  @Test
  void anItemThatAnAreaWasNotAskedGetsANote() {
    int[] kept =
        IntStream.range(0, IRT.rows())
            .filter(i -> !(IRT.column("area").text(i) + IRT.column("item").text(i)).equals("Aq2"))
            .toArray();
    Table estimates = irt().input("sample", IRT.take(kept)).run().table("estimates");
    assertThat(estimates.texts("note").get(2)).contains("from the trait alone");
    assertThat(estimates.numbers("estimate")[2]).isBetween(0.4, 0.8);
  }

  @Test
  void theCurvesPassThroughEachItemsChanceAtTheMeanTrait() {
    Chart curves = FITTED.report().charts().get(1);
    List<Series> lines = curves.panels().get(0).series();
    assertThat(lines).extracting(Series::name).isEqualTo(ITEMS);
    for (Series line : lines) {
      double difficulty = lookUp(FITTED.table("items"), line.name(), "difficulty");
      assertEquals(
          1 / (1 + Math.exp(difficulty)), line.y()[Arrays.binarySearch(line.x(), 0)], 1e-12);
    }
  }

  @Test
  void whatCannotMakeATraitIsRefused() {
    Table wide = wide();
    assertRefused(irt().option("item", ""), "(items)", "(item)");
    assertRefused(wideCall(wide).option("items", "q1"), "at least two items");
    assertRefused(
        irt().option("area", "").option("numeric", "").option("categorical", ""), "one group");
    double[] column = new double[wide.rows()];
    assertRefused(wideCall(wide.with(new NumberColumn("q2", column))), "\"q2\"", "all zero");
    Arrays.fill(column, Double.NaN);
    assertRefused(wideCall(wide.with(new NumberColumn("q2", column))), "No one answered", "\"q2\"");
    List<String> renamed = IRT.texts("item").stream().map(i -> i.replace("q4", "trait")).toList();
    assertRefused(
        irt().input("sample", IRT.with(TextColumn.of("item", renamed))), "Rename the item");
    Table numbered = IRT.with(Tables.numbers("item", Series.positions(IRT.rows())));
    assertRefused(irt().input("sample", numbered), "limit is 200");
  }
}
