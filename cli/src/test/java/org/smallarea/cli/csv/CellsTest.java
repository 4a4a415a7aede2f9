package org.smallarea.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** What a cell means, which can depend on the rest of its column and on the column's use. */
class CellsTest {
  /** More rows than are looked at before the reading starts. */
  private static final String MANY =
      IntStream.range(0, 100)
          .mapToObj(row -> "a;" + row + "\n")
          .collect(Collectors.joining("", "area;y\n", ""));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "area;y\na;1,234\nb;12\n",
        "area;y\na;1.234\nb;12\n",
        "area\ty\na\t1,234\n",
        "area,y\na,\"1,234\"\n",
        "area,y\n\"1,2\",1.234\n",
        "area;y;p;q\na;1.234;0.5;0,5\n"
      })
  void doesNotGuessBetweenDecimalsAndThousands(String text) {
    assertThatThrownBy(new Read(text).usual()::table)
        .hasMessageContainingAll("line 2", "234\"", "--decimal");
    boolean point = text.contains("1.234");
    assertThat(new Read(text).usual().decimal(DecimalMark.POINT).table().numbers("y"))
        .startsWith(point ? 1.234 : 1234);
    assertThat(new Read(text).usual().decimal(DecimalMark.COMMA).table().numbers("y"))
        .startsWith(point ? 1234 : 1.234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "area,y\na,1.234\n",
        "area;y\na;1,234\nb;0,125\n",
        "area;y\na;1,234\nb;1.000.000\n",
        "area;y;p\na;1,234;0,5\n",
        "area;y;p\na;1.234;0.5\n"
      })
  void takesThreeDigitsAsDecimalsOnEvidence(String text) {
    Read read = new Read(text).usual();
    assertThat(read.table().numbers("y")).startsWith(1.234);
    assertThat(read.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "area;y\na;1.234\nb;7,5\n",
        "area;y;p\na;1.234;0,5\n",
        "area,y\na,\"1,234\"\nb,\"1,000,000\"\n",
        "area,y,p\na,\"1,234\",0.5\n"
      })
  void takesThemAsThousandsOnEvidenceAndSaysSo(String text) {
    Read read = new Read(text).usual();
    assertThat(read.table().numbers("y")).startsWith(1234);
    assertThat(read.warnings).singleElement().asString().contains("read as 1234");
  }

  @Test
  void usesEvidenceFromTheLastRow() {
    double[] values = new Read(MANY + "a;1,234\na;0,5\n").usual().table().numbers("y");
    assertThat(values).hasSize(102).endsWith(1.234, 0.5);
  }

  @Test
  void refusesANumberThatContradictsTheStatedMark() {
    assertThatThrownBy(new Read("area;y\na;1.5\n").usual().decimal(DecimalMark.COMMA)::table)
        .hasMessageContainingAll("\"1.5\"", "--decimal");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1d", "2f", "0x10", "1e", "e5", "-", "12%", "$5", "1.2.3", "1,23,4", "1 2", "<5"})
  void refusesWhatOnlyLooksLikeANumber(String cell) {
    assertThatThrownBy(new Read(MANY + "a;" + cell).usual()::table)
        .hasMessageContainingAll("line 102", '"' + cell + "\" in the column \"y\" is not a number");
  }

  @Test
  void readsOtherSpellingsOfNumbers() {
    String cells = "+7 .5 5. 007 1e-3 12345678901234567890 TRUE false -Inf NA n/a NaN . #N/A";
    Table table = new Read("area,y" + (" " + cells).replace(" ", "\na,")).usual().table();
    assertThat(String.join(" ", table.texts("y")))
        .isEqualTo("7 0.5 5 7 0.001 12345678901234567000 1 0 -Infinity     ");
  }

  @Test
  void takesStatedWordsAsMissingBesideNa() {
    Table table = new Read("area,y\na,1\nNA,refused\nb,NA\n").usual().missing("refused").table();
    assertThat(table.texts("area")).containsExactly("a", "", "b");
    assertThat(table.texts("y")).containsExactly("1", "", "");
  }

  @Test
  void asksWhetherNaIsNamibia() {
    String text = "area,y\nZA,1\nNA,2\nBW,NA\n";
    assertThatThrownBy(new Read(text).usual()::table).hasMessageContainingAll("line 3", "--na");
    assertThat(new Read(text).usual().missing("\"\"").table().texts("area")).contains("NA");
    assertThat(new Read(text).usual().missing("NA").table().texts("area")).contains("");
  }

  @Test
  void tellsNamibiaFromAGapByRsQuotationMarks() {
    assertThat(new Read("area,y\n\"ZA\",1\n\"NA\",2\nNA,3\n").usual().table().texts("area"))
        .containsExactly("ZA", "NA", "");
    assertThat(new Read("area,y\n\"ZA\",1\n\"NA\",2\n").usual().table().texts("area"))
        .containsExactly("ZA", "NA");
  }

  @Test
  void takesNaAmongNamesAsMissingButNotNamesLikeIt() {
    assertThat(new Read("area,y\nNan,1\nNA,2\nNone,3\n").usual().table().texts("area"))
        .containsExactly("Nan", "", "None");
    assertThat(response("area,y\na,YES\na,NA\na,NO\n").texts("y")).containsExactly("YES", "", "NO");
  }

  @Test
  void warnsOfARowOfTotals() {
    Read read = new Read("area,y\nKern,1\nInyo,2\nTotal,3\n\n").usual();
    assertThat(read.table().rows()).isEqualTo(3);
    assertThat(read.warnings).singleElement().asString().contains("line 4", "\"Total\"");
  }

  @Test
  void readsAResponseAsNumbersWhereItCan() {
    assertThat(response("area;y\na;NA\na;2,5\n").numbers("y")).endsWith(2.5);
    assertThat(response("area;y\na;yes\na;no\n").texts("y")).containsExactly("yes", "no");
    assertThat(response("area;y\na;0\na;1+\n").texts("y")).containsExactly("0", "1+");
    assertThatThrownBy(() -> response(MANY + "a;refused\n"))
        .hasMessageContainingAll("line 102", "\"refused\"");
  }

  private static Table response(String text) {
    return new Read(text).column("y", Reading.NUMBERS_OR_WORDS).table();
  }

  @Test
  void infersTypesWithoutLosingZerosOrHidingASlip() {
    Table table = new Read("code,name,x\n01001,a,1\n12,b,2\n").others(Reading.INFERRED).table();
    assertThat(table.columns())
        .extracting(column -> column.type())
        .containsExactly(ColumnType.TEXT, ColumnType.TEXT, ColumnType.NUMBER);
    assertThatThrownBy(new Read(MANY + "a;1O\n").others(Reading.INFERRED)::table)
        .hasMessageContaining("line 102");
  }

  @Test
  void passesOtherColumnsOnAsTheyAre() {
    Table table = new Read("code;x\nNA;1,234\nZA;1.50\n").others(Reading.VERBATIM).table();
    assertThat(table.texts("code")).containsExactly("NA", "ZA");
    assertThat(table.texts("x")).containsExactly("1,234", "1.50");
  }

  @Test
  void guardsFormulasAndReadsBackWhatItWrote() throws IOException {
    List<String> labels =
        List.of(
            "=1+1", "@a", "+a", "-a", "'=b", "'s-Gravenhage", "-1", "NA", "", "a,\"b\"\nc", "#");
    double[] numbers = {1, -2.5, Double.NaN, 1e-7, 1e20, 1.234, 0.1 + 0.2, 4, 5, 6, 7};
    String text = written(Table.of(TextColumn.of("area", labels), new NumberColumn("y", numbers)));
    assertThat(text)
        .startsWith("area,y\n'=1+1,1\n'@a,-2.5\n'+a,\n'-a,1.0e-7\n''=b,1.0e20\n's-Gravenhage,1.234")
        .contains("\n-1,0.30000000000000004\n\"NA\",4\n,5\n");
    Table back = new Read(text).usual().table();
    assertThat(back.texts("area")).isEqualTo(labels);
    assertThat(back.numbers("y")).isEqualTo(numbers);
  }

  @Test
  void keepsEveryBitOfANumber() throws IOException {
    double[] numbers =
        new SplittableRandom(1)
            .longs(5_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    String text = written(Table.of(new NumberColumn("y", numbers)));
    assertThat(new Read(text).column("y", Reading.NUMBERS).table().numbers("y")).isEqualTo(numbers);
  }

  private static String written(Table table) throws IOException {
    StringWriter out = new StringWriter();
    CsvOutput.write(table, out);
    return out.toString();
  }
}
