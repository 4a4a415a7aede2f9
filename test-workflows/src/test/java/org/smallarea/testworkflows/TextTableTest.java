package org.smallarea.testworkflows;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTableTest {
  @ParameterizedTest
  @CsvSource({"12, 12.0", "0.00001, 1.0E-5", "0.3, 0.30000000000000004", "'', ''", "Kern, Kern"})
  void spellingsOfOneValueAgree(String stored, String found) {
    assertThatCode(() -> TextTable.requireSame(cell("x", stored), cell("x", found), "now"))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 1.5000001",
    "1e-20, 0",
    "'', NaN",
    "'', 0",
    "01001, 1001",
    "60750010001001, 60750010001002",
    "Kern, kern"
  })
  void otherValuesDoNot(String stored, String found) {
    assertThatThrownBy(() -> TextTable.requireSame(cell("x", stored), cell("x", found), "now"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("row 1 of x");
  }

  @Test
  void columnsRowsAndTablesMustAllBeThere() {
    List<TextTable> stored = cell("x", "1");
    List<TextTable> empty = List.of(new TextTable("t", List.of("x"), List.of()));

    assertThatThrownBy(() -> TextTable.requireSame(stored, cell("y", "1"), "now"))
        .hasMessageContaining("the columns [y]");
    assertThatThrownBy(() -> TextTable.requireSame(stored, empty, "now"))
        .hasMessageContaining("0 rows");
    assertThatThrownBy(() -> TextTable.requireSame(stored, List.of(), "now"))
        .hasMessageContaining("0 tables");
  }

  private static List<TextTable> cell(String column, String text) {
    return List.of(new TextTable("t", List.of(column), List.of(List.of(text))));
  }

  @Test
  void aLaterReleaseMayAddColumnsLastAndRewordNotes() {
    TextTable then =
        new TextTable("t", List.of("estimate", "note"), List.of(List.of("1.5", "Old.")));
    new TextTable(
            "t", List.of("estimate", "note", "exact"), List.of(List.of("1.5", "New.", "true")))
        .requireExtends(then);
    assertThatThrownBy(
            () ->
                new TextTable(
                        "t",
                        List.of("exact", "estimate", "note"),
                        List.of(List.of("true", "1.5", "Old.")))
                    .requireExtends(then))
        .hasMessageContaining("do not start with");
    assertThatThrownBy(
            () ->
                new TextTable("t", List.of("estimate", "note"), List.of(List.of("1.6", "Old.")))
                    .requireExtends(then))
        .hasMessageContaining("1.6");
  }

  @Test
  void aLaterReleaseMayAddNamesButDropNone() {
    List<String> columns = List.of("name", "value");
    TextTable one = new TextTable("fit", columns, List.of(List.of("aic", "7")));
    TextTable two =
        new TextTable("fit", columns, List.of(List.of("bic", "8"), List.of("aic", "7")));
    two.requireExtends(one);
    assertThatThrownBy(() -> one.requireExtends(two)).hasMessageContaining("1 rows, expected 2");
  }
}
