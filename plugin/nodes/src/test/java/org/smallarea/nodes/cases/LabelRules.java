package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.cases.Declared.gives;
import static org.smallarea.nodes.cases.Declared.portsWith;
import static org.smallarea.nodes.cases.Declared.uses;
import static org.smallarea.nodes.cases.Outcomes.assertSameNumbers;
import static org.smallarea.nodes.cases.Outcomes.main;
import static org.smallarea.nodes.cases.Outcomes.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;

/** The rules on areas and categories that two tables share, or fail to. */
final class LabelRules {
  private LabelRules() {}

  /** A column of labels that two of a call's tables have. */
  private record Shared(NodeCall call, String name, InputPort first, InputPort second) {
    NodeCall edited(UnaryOperator<Column> ofFirst, UnaryOperator<Column> ofSecond) {
      return Edits.inColumn(Edits.inColumn(call, first, name, ofFirst), second, name, ofSecond);
    }

    NodeCall withoutFirstAreaInSecond() {
      return Edits.inTable(
          call,
          second,
          table -> Edits.rowsWhere(table, row -> !table.column(name).text(row).equals("Area 1")));
    }
  }

  private static Stream<Trial> each(NodeCall call, Consumer<Shared> check, String... keys) {
    return Arrays.stream(keys)
        .flatMap(key -> uses(call, key).limit(1))
        .filter(use -> portsWith(call, use.name()).size() == 2)
        .map(
            use -> {
              List<InputPort> ports = portsWith(call, use.name());
              return use.trial(
                  () -> check.accept(new Shared(call, use.name(), ports.get(0), ports.get(1))));
            });
  }

  static Stream<Trial> spellingsAreMatched(NodeCall call) {
    return each(call, LabelRules::assertMatched, "area", "categorical", "group");
  }

  private static void assertMatched(Shared labels) {
    Table expected = main(labels.call());
    List<NodeCall> respelled =
        List.of(
            labels.edited(LabelRules::inCapitals, same -> same),
            labels.edited(Edits::asCodes, LabelRules::withZeros),
            labels.edited(
                column -> Edits.mapTexts(Edits.asCodes(column), code -> code + ".0"),
                column -> Edits.asWhole(Edits.asCodes(column), ColumnType.INTEGER)));
    for (NodeCall call : respelled) {
      Table actual = main(call);
      assertSameNumbers(actual, expected);
      if (labels.name().equals("area") && gives(call, "estimates")) {
        Table population = Edits.table(call, labels.second());
        assertThat(actual.column("area").type()).isEqualTo(population.column("area").type());
        assertThat(actual.texts("area")).hasSameElementsAs(population.texts("area"));
      }
    }
  }

  private static Column inCapitals(Column column) {
    return Edits.mapTexts(column, text -> " " + text.toUpperCase(Locale.ROOT) + "  ");
  }

  private static Column withZeros(Column column) {
    return Edits.mapTexts(Edits.asCodes(column), code -> "00" + code);
  }

  static Stream<Trial> ambiguousSpellings(NodeCall call) {
    UnaryOperator<Column> twoOnes =
        column -> Edits.mapTexts(withZeros(column), code -> code.equals("002") ? "01" : code);
    return each(
        call,
        labels -> assertRefused(labels.edited(Edits::asCodes, twoOnes), "\"01\"", "\"001\""),
        "area",
        "categorical");
  }

  static Stream<Trial> strayAreaIsNamed(NodeCall call) {
    return each(
        call, areas -> assertWarns(run(areas.withoutFirstAreaInSecond()), "\"Area 1\""), "area");
  }

  /** Size effects are turned off, since the area loses its size with its population. */
  static Stream<Trial> strayAreaInformsTheFit(NodeCall given) {
    NodeCall call = Edits.ifOffered(given, "size-effects", "false");
    return each(
            call,
            areas ->
                assertSameNumbers(
                    run(areas.withoutFirstAreaInSecond()).table("parameters"),
                    run(call).table("parameters")),
            "area")
        .filter(trial -> gives(call, "parameters"));
  }

  static Stream<Trial> noAreaInCommon(NodeCall call) {
    UnaryOperator<Column> renamed = column -> Edits.mapTexts(column, name -> "Old " + name);
    return each(
        call,
        areas ->
            assertRefused(
                areas.edited(renamed, same -> same),
                "no area in common",
                "\"Old Area 1\"",
                "\"Area 1\""),
        "area");
  }

  static Stream<Trial> unsampledArea(NodeCall call) {
    return Trial.when(
        (Declared.takes(call, "sample") || Declared.takes(call, "model"))
            && Declared.takes(call, "population"),
        () -> {
          Table estimates = main(call);
          int last = estimates.rows() - 1;
          assertThat(estimates.numbers("n")[last]).isZero();
          assertThat(estimates.column("note").text(last)).startsWith("No sample");
          double[] errors = estimates.numbers("se");
          if (Declared.isModel(call) || Declared.takes(call, "model")) {
            Column quantity = estimates.column("quantity");
            Table others =
                Edits.rowsWhere(
                    estimates, row -> row < last && quantity.text(row).equals(quantity.text(last)));
            assertThat(errors[last])
                .isGreaterThan(Arrays.stream(others.numbers("se")).average().orElseThrow());
          } else {
            assertThat(estimates.numbers("estimate")[last]).isNaN();
          }
        });
  }

  static Stream<Trial> unsampledLevel(NodeCall call) {
    return each(
        call,
        levels -> {
          NodeCall edited = levels.edited(same -> same, x -> Edits.textAt(x, 0, "Group 99"));
          if (call.node().spec().option("kernel").isPresent()) {
            assertWarns(run(edited), "\"Group 99\"", "\"group\"");
          } else {
            assertRefused(edited, "\"Group 99\"", "\"group\"");
          }
        },
        "categorical");
  }
}
