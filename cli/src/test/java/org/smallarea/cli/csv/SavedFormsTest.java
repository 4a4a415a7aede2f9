package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** One table, saved in many ways: each gives the same cells, or a message with the cause. */
class SavedFormsTest {
  private static final String CLEAN = "id,area,y\n1,Doña Ana,1.5\n2,01001,-2250.25\n3,Kern,\n";
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

  private static void assertClean(Read read) {
    Table table = read.usual().table();
    assertThat(table.schema().names()).containsExactly("area", "y");
    assertThat(table.texts("area")).containsExactly("Doña Ana", "01001", "Kern");
    assertThat(table.texts("y")).containsExactly("1.5", "-2250.25", "");
  }

  static Stream<Arguments> readable() {
    String quoted = CLEAN.strip().replace(",", "\",\"").replace("\n", "\"\n\"");
    return Stream.of(
        arguments("as it is", CLEAN),
        arguments("CRLF", CLEAN.replace("\n", "\r\n")),
        arguments("CR", CLEAN.replace('\n', '\r')),
        arguments("mixed line ends", CLEAN.replaceFirst("\n", "\r\n").replaceFirst("5\n", "5\r")),
        arguments("no last line end", CLEAN.strip()),
        arguments("blank rows", "\n" + CLEAN.replace("\n2", "\n\n  \n,,\n2") + ",,\n\n"),
        arguments("tabs", CLEAN.replace(',', '\t')),
        arguments("bars", CLEAN.replace(',', '|')),
        arguments("semicolons and decimal commas", GERMAN),
        arguments("thousands points", GERMAN.replace("2250", "2.250")),
        arguments("thousands spaces", GERMAN.replace("2250", "2\u202f250")),
        arguments("thousands commas", CLEAN.replace("-2250.25", "\"-2,250.25\"")),
        arguments("thousands apostrophes", CLEAN.replace("2250", "2'250")),
        arguments("exponents", CLEAN.replace("-2250.25", "-2.25025E+03")),
        arguments("typographic numbers", CLEAN.replace("-", "−").replace("1.5", "１．５")),
        arguments("Excel's separator line", "sep=;\n" + GERMAN),
        arguments("a title", "Schools, by area; 2024\n\n" + CLEAN),
        arguments("a title that is a column's name", "area\n" + CLEAN),
        arguments("a title padded by a spreadsheet", "Schools,,\n,,\n" + CLEAN),
        arguments("export details", "Source,Survey\nBy,area\n" + CLEAN),
        arguments("two header rows", "Key,Place,Answer\n" + CLEAN),
        arguments("comments", "# model = a, b\n" + CLEAN.replace("\n2", "\n# 0.5, 1\n2") + "#\n"),
        arguments("names in another case", CLEAN.replace("area,y", " AREA ,Y")),
        arguments("all in quotes", '"' + quoted + '"'),
        arguments("spaces after separators", CLEAN.replace(",", ", ")),
        arguments("spaces around quotes", '"' + quoted.replace(",", " , ") + '"'),
        arguments("a separator ending every line", CLEAN.replace("\n", ",\n")),
        arguments("a separator ending the header", CLEAN.replaceFirst("\n", ",\n")),
        arguments("a separator ending the rows", CLEAN.replace("\n", ",\n").replace("y,", "y")),
        arguments("R's row names", CLEAN.replace("id", "\"\"").replace("Kern,", "\"Kern\",NA")),
        arguments("a repeated name that is not used", CLEAN.replaceAll("(?m)^(\\w+)", "$1,$1")),
        arguments("a line break in a cell", CLEAN.replace("\n1,", "\n\"one,\nand two\",")),
        arguments("a row that starts with #", CLEAN.replace("\n2,", "\n# 2,")),
        arguments("separate accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
        arguments("no-break spaces", CLEAN.replace(" ", "\u00a0").replace("Kern", "Kern\u00a0")),
        arguments("a code guarded for Excel", CLEAN.replace("01001", "\"=\"\"01001\"\"\"")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("readable")
  void givesTheSameCells(String form, String text) {
    Read read = new Read(text);
    assertClean(read);
    assertThat(read.warnings).isEmpty();
  }

  static Stream<Arguments> unreadable() {
    return Stream.of(
        arguments("", "The file is empty"),
        arguments("\n , \n", "The file is empty"),
        arguments("PK\3\4 workbook", "Save the table as CSV"),
        arguments("1,2.5,3\n2,3.5,4\n", "No header was found"),
        arguments(CLEAN.replace("1.5", "1,5"), "line 2: The row \"1,Doña Ana,1,5\" has 4 cells"),
        arguments(CLEAN.replace("Kern,", "Kern"), "line 4: The row \"3,Kern\" has 2 cells"),
        arguments(CLEAN.replace("id,", ""), "R's row names"),
        arguments(CLEAN.replace("id", "y"), "Columns 1 and 3 are both named \"y\""),
        arguments(CLEAN + CLEAN, "line 5: The header is repeated"),
        arguments(CLEAN.replace("1.5", "#DIV/0!"), "line 2: \"#DIV/0!\""),
        arguments(CLEAN.replace("Kern", "\"Kern\" County"), "line 4: A quotation mark"),
        arguments("y,area\n1,\"Kern\n2,Inyo\n3,Napa\n", "line 2: A quotation mark opens a cell"),
        arguments("y,area\n1,\"Kern\n2,Inyo\"\n3,Napa\n", "line 2: A quotation mark opens a cell"),
        arguments(GERMAN.replace("1,5", "1.5"), "\"1.5\" in line 2 has a decimal point"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unreadable")
  void namesTheCause(String text, String cause) {
    assertThatThrownBy(new Read(text).usual()::table)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.csv")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMarkEvenAgainstTheOption(String charset) {
    byte[] bytes = ("\ufeff" + CLEAN).getBytes(Charset.forName(charset));
    assertClean(new Read(bytes));
    assertClean(new Read(bytes).encoding("GBK"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void findsUtf16WithoutAMark(String charset) {
    assertClean(new Read(CLEAN.getBytes(Charset.forName(charset))));
  }

  @Test
  void readsWindows1252AndShowsWhatThatGave() {
    Read read = new Read(CLEAN.getBytes(Charset.forName("windows-1252")));
    assertClean(read);
    assertThat(read.warnings).singleElement().asString().contains("line 2", "\"Doña Ana\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "GBK", "Shift_JIS", "EUC-KR"})
  void asksForAnyOtherCodePage(String charset) {
    String name = charset.equals("windows-1251") ? "Тверь" : "東京都";
    byte[] bytes = CLEAN.replace("Doña Ana", name).getBytes(Charset.forName(charset));
    assertThatThrownBy(new Read(bytes).usual()::table).hasMessageContainingAll("line 2", "--encod");
    assertThat(new Read(bytes).encoding(charset).usual().table().texts("area")).startsWith(name);
  }

  @Test
  void findsAStrayByteInUtf8() {
    byte[] bytes = CLEAN.getBytes(UTF_8);
    bytes[bytes.length - "ern,\n".length()] = (byte) 0xe9;
    assertThatThrownBy(new Read(bytes).usual()::table).hasMessageContainingAll("line 4", "UTF-8");
    assertThatThrownBy(new Read(bytes).encoding("UTF-8").usual()::table)
        .hasMessageContainingAll("line 4", "UTF-8");
  }

  @Test
  void unpacksGzip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertClean(new Read(packed.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mu,tau\n1.5,2\n3.5,4\n",
        """
        # stan_version_major = 2
        # file = a,b
        mu,tau
        # Step size = 0.9
        # 1
        1.5,2
        3.5,4
        #
        """,
        "\"\",\"mu\",\"tau\"\n\"1\",1.5,2\n\"2\",3.5,4\n",
        "# mu,tau\n1.5,2\n3.5,4\n",
        "Draws, second run\nmu;tau\n1,5;2\n3,5;4\n",
        "Draws;\nmu;tau\n1,5;2\n3,5;4\n"
      })
  void findsTheHeaderWhenNoColumnIsNamed(String text) {
    Table table = new Read(text).others(Reading.INFERRED).table();
    assertThat(table.schema().names()).containsExactly("mu", "tau");
    assertThat(table.numbers("mu")).containsExactly(1.5, 3.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mu\n1.5\n3.5\n", "mu\n1,5\n3,5\n", "# run 2\nmu\n1.5\n# half\n3.5\n"})
  void readsASingleColumn(String text) {
    assertThat(new Read(text).others(Reading.INFERRED).table().numbers("mu"))
        .containsExactly(1.5, 3.5);
    assertThat(new Read(text).column("mu", Reading.NUMBERS).table().numbers("mu"))
        .containsExactly(1.5, 3.5);
  }

  @Test
  void takesAnUnnamedColumnByItsPlace() {
    Table table = new Read(",y\nKern,1\n").column("column1", Reading.LABELS).table();
    assertThat(table.texts("column1")).containsExactly("Kern");
  }

  @Test
  void prefersTheExactNameToOneInAnotherCase() {
    Read read = new Read("N,n\n1,2\n").column("n", Reading.NUMBERS).column("N", Reading.NUMBERS);
    assertThat(read.table().numbers("n")).containsExactly(2);
    Read only = new Read("N\n1\n").column("n", Reading.NUMBERS).column("N", Reading.NUMBERS);
    assertThat(only.table().schema().names()).containsExactly("N");
  }
}
