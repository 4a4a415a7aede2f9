package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The kinds of {@link BroughtFilesTest} with other columns, nodes and separators. Each file must
 * give what its plain form gives, or what can be worked out by hand.
 */
class OtherBroughtFilesTest {
  private static final String RATES =
      "geo,rate,se\nA1,71.2,2.1\nA2,76.8,2.6\nA3,68.5,1.9\nA4,80.1,3\nA5,65.9,2.8\n";
  private static final String AREA_MODEL =
      "fay-herriot --area geo --response rate --se se --sample ";
  private static final String MEAN = "direct --sample in.csv --area zone --response y";

  private final double[] noise = new SplittableRandom(5).doubles(400).toArray();

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Typed run(String command) {
    return Typed.in(folder, command);
  }

  private Typed run(String text, String command) throws IOException {
    write("in.csv", text);
    return run(command);
  }

  private static void assertSameResult(Typed one, Typed other) {
    assertThat(one.table().size()).isPositive();
    assertThat(one.outcome().out()).isEqualTo(other.outcome().out());
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void codesMatchByValueInAnyColumnAndSpelling() throws IOException {
    run(
            "zone;y;w\n"
                + "N;1,5;1\n"
                + "N;-9,00;1\n"
                + "N;2,5;1\n"
                + "N;7;9999,0\n"
                + "-9.0;3;1\n"
                + "N/A;4;1\n"
                + "N;.b;1\n"
                + "N;-9,99999999E+08;1\n",
            MEAN + " --weight w --na w=9999 --na -9")
        .hasRows("N")
        .estimates("N", 2)
        .says("-999999999");
  }

  @Test
  void codesForAColumnThatIsNotThereAreRefused() throws IOException {
    run("zone,y\na,1\n", MEAN + " --na why=9").isRefused("\"why\"", "no input has");
  }

  @Test
  void namibiaStaysACountryBesideAnotherCode() throws IOException {
    run("zone,y\nZA,1\nNA,2\nNA,-1\nBW,3\n", MEAN + " --na -1").estimates("NA", 2).says("Namibia");
  }

  @Test
  void namesWithCommasAndValuesWithDashes() throws IOException {
    String rows =
        lines(
            30,
            i -> "z%d;%s;%d;%d".formatted(i % 5, noise[i] < 0.5 ? "-high" : "low", i % 7, i % 4));
    String model = "hglm --sample in.csv --area zone --response y --positive -high --numeric ";
    Typed plain = run("zone;y;age;rooms\n" + rows, model + "age,rooms");
    assertSameResult(
        plain, run("zone;y;Age, in years;rooms\n" + rows, model + "'Age, in years,rooms'"));
    assertSameResult(plain, run(model + "'rooms,\"Age, in years\"'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source: Labour force survey, 2024\n",
        "Source: Labour force survey, wave 3, 2024, revised\n",
        "\nFigures are rounded,,\n* Provisional data,,\n",
        "Provisional figures\n",
        "(p) provisional figures\n",
        "\nSpecial value\n:,not available\n",
        "__________\n© Statistical Office\n"
      })
  void notesUnderATable(String notes) throws IOException {
    assertSameResult(
        run(RATES + notes, AREA_MODEL + "in.csv").says("notes"), run(RATES, AREA_MODEL + "in.csv"));
  }

  @Test
  void aLastAreaWithoutValuesIsNoNote() throws IOException {
    run(RATES + "District of Columbia,,\n", AREA_MODEL + "in.csv").row("District of Columbia");
    run(RATES + "District of Columbia", AREA_MODEL + "in.csv").isRefused("line 7", "cut off");
    run(RATES.replace("A3", "Source: a survey\nA3"), AREA_MODEL + "in.csv").isRefused("line 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ";in %;in %\n",
        "-;%;-\n",
        "Region;Quote;Fehler\n",
        "Region;Rate;Error\n;per cent;points\n"
      })
  void rowsOfUnitsAndFlagsBesideDecimalCommas(String second) throws IOException {
    String german = RATES.replace(',', ';').replace('.', ',');
    String text =
        german
            .replace("se\n", "se\n" + second)
            .replace("76,8", "76,8 (p)")
            .replace("2,8", "2,8*")
            .replace("80,1", "80,1bu");
    assertSameResult(
        run(text, AREA_MODEL + "in.csv").says("second header", "flag"),
        run(RATES, AREA_MODEL + "in.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A0,suppressed,suppressed", "A0,5 k,1", "A0,#DIV/0!,#REF!"})
  void aFirstAreaWithWordsIsNoHeader(String row) throws IOException {
    run(RATES.replace("se\n", "se\n" + row + "\n"), AREA_MODEL + "in.csv")
        .isRefused("line 2", "not a number");
  }

  @Test
  void thousandsInAWeight() throws IOException {
    String text = "zone\ty\tw\na\t0.5\t1.200\na\t1.5\t800\n";
    run(text, MEAN + " --weight w").says("--thousands \"w\"");
    run(text, MEAN + " --weight w --thousands W").estimates("a", 0.9).isSilent();
    run(text, MEAN + " --weight w --thousands v").isRefused("\"v\"");
  }

  @Test
  void codesWithExponentsInThePopulation() throws IOException {
    write("all.csv", "zone\n1.2E+06\n1E2\n");
    Typed direct =
        run("zone,y\n1200000,1\n1200000,3\n100,5\n100,6\n", MEAN + " --population all.csv");
    assertThat(direct.estimates("1.2E+06", 2).row("1E2").text("n")).isEqualTo("0");
    run("zone,y\n3.60610E+11,1\n3.60610E+11,2\n", MEAN).says("shortened");
  }

  @Test
  void aColumnNamedDifferentlyInThePopulation() throws IOException {
    write("all.csv", "N,zone_code\n5,a\n");
    run("zone,y\na,1\n", MEAN + " --population all.csv")
        .isRefused("\"zone\"", "rename", "may be \"zone_code\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"hglm --family gaussian", "nested-error", "fay-herriot --se se --method bayes"})
  void cellsWithoutTheirCountsAndSharesAsCounts(String node) throws IOException {
    int rows = node.startsWith("fay") ? 8 : 64;
    write(
        "in.csv",
        "zone;y;se;x\n"
            + lines(
                rows,
                i ->
                    "z%d;%s;0.2;%s"
                        .formatted(i % 8, 3 * noise[i % 8] + noise[i + 8], noise[i + 99])));
    write(
        "all.csv",
        "zone;x;people;share\n"
            + lines(
                16,
                i ->
                    "z%d;%s;%s".formatted(i % 8, noise[i + 200], i < 8 ? "250;0.25" : "750;0.75")));
    String command =
        node + " --sample in.csv --population all.csv --area zone --response y --numeric x";
    run(command).says("counts as one unit", "(count)").table();
    assertThat(run(command + " --count share").table().numbers("estimate"))
        .containsExactly(
            run(command + " --count people --target model-mean").table().numbers("estimate"),
            within(1e-9));
  }

  @Test
  void weightsOfZeroAndBelow() throws IOException {
    run("zone\ty\tw\na\t2\t3\na\t50\t0\na\t4\t-1\na\t5\t2\n", MEAN + " --weight w")
        .estimates("a", 3)
        .gives("a", "n", 3)
        .says("negative");
  }

  @Test
  void sharesThatWereRounded() throws IOException {
    run(
            "zone;y;n\na;0,33;21\nb;0,5;10\nc;0,14;7\n",
            "gp-binomial --sample in.csv --area zone --response y --trials n")
        .isRefused("shares", "multiply it by \"n\"");
  }

  @Test
  void lettersAreYesAndNoOnlyAmongThemselves() throws IOException {
    run("zone,y\na,T\na,f\na,T\na,true\n", MEAN).estimates("a", 0.75);
    run("zone,y\na,M\na,F\n", MEAN).isRefused("Say which counts as yes");
    run("zone,y\na,Y\na,N\na,F\n", MEAN).isRefused("3 different values");
  }

  /** Two chains of 100 draws of two parameters. */
  private String draw(int chain, int parameter, int draw) {
    return String.format(
        Locale.ROOT, "%.5f", noise[200 * chain + 100 * parameter + draw] + chain * parameter);
  }

  private Typed onPlainDraws(String node) throws IOException {
    return run(
        "chain,mu,tau\n"
            + lines(
                200,
                i ->
                    (i / 100 + 1)
                        + ","
                        + draw(i / 100, 0, i % 100)
                        + ","
                        + draw(i / 100, 1, i % 100)),
        node + " --draws in.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ess", "geweke", "rhat"})
  void samplersLayouts(String node) throws IOException {
    Typed plain = onPlainDraws(node);
    write("CODAindex.txt", "mu 1 100\ntau 101 200\n");
    for (int c = 0; c < 2; c++) {
      int chain = c;
      IntFunction<String> both = i -> draw(chain, 0, i) + "," + draw(chain, 1, i);
      write(
          "CODAchain" + (c + 1) + ".txt",
          lines(200, i -> (5 * (i % 100)) + "\t" + draw(chain, i / 100, i % 100)));
      write(
          "fixed" + c + ".csv",
          "#  num_warmup = 21\n#  save_warmup = true\n#  thin = 2\nmu,tau\n"
              + lines(11, i -> "9.5," + i)
              + lines(100, both));
      write(
          "steps" + c + ".csv",
          "stepsize__,mu,tau\n"
              + lines(30, i -> noise[i] + ",9.5,9.5")
              + lines(100, i -> "0.25," + both.apply(i)));
      write(
          "counted" + c + ".csv",
          "Sample,mu,tau\n" + lines(100, i -> 10 * i + "," + both.apply(i)));
    }
    assertSameResult(plain, run(node + " --draws CODAchain1.txt CODAchain2.txt"));
    assertSameResult(plain, run(node + " --draws fixed0.csv fixed1.csv").says("11 draws"));
    assertSameResult(plain, run(node + " --draws steps0.csv steps1.csv").says("30 draws"));
    assertSameResult(plain, run(node + " --draws counted0.csv counted1.csv").says("\"Sample\""));
    String inLongForm =
        lines(
            400,
            i ->
                "%d;%d;%s;%s"
                    .formatted(
                        99 - i % 100,
                        i / 200 + 1,
                        i / 100 % 2 == 0 ? "mu" : "tau",
                        draw(i / 200, i / 100 % 2, 99 - i % 100)));
    assertSameResult(
        plain, run("Iteration;Chain;Parameter;x\n" + inLongForm, node + " --draws in.csv"));
    assertSameResult(plain, run("draw;.chain;what;value\n" + inLongForm, node + " --draws in.csv"));
  }

  @Test
  void samplersFilesThatDoNotBelongTogether() throws IOException {
    write("one.csv", "mu,tau\n1.5,2\n");
    write("two.csv", "mu,sigma\n1.5,2\n");
    write("lone.txt", "1 0.5\n2 0.7\n");
    write("short.txt", "mu 1 3\n");
    run("rhat --draws one.csv two.csv").isRefused("\"sigma\"", "\"tau\"");
    run("rhat --draws one.csv one.csv").isRefused("twice");
    run("rhat --draws lone.txt").isRefused("CODA", "index");
    run("rhat --draws lone.txt short.txt").isRefused("2 lines", "lists 3");
    run("iter,run,mu\n1,a,0.5\n2,a,0.7\n1,b,0.1\n2,b,0.2\n", "rhat --draws in.csv")
        .isRefused("(chain)", "long form");
  }

  @Test
  void aChainOfShopsIsNotASamplersChain() throws IOException {
    String command =
        "poststratify --population in.csv --area zone --prediction p --count N --draw draw";
    String rows =
        lines(
            100,
            i ->
                "a,%s,%d,%d,%s"
                    .formatted(i % 2 == 0 ? "Aldo" : "Bell", i / 2, 10 + 30 * (i % 2), noise[i]));
    assertSameResult(
        run("zone,chain,draw,N,p\n" + rows, command), run("zone,shop,draw,N,p\n" + rows, command));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"zone\" \"y\"\n\"1\" \"Old Town\" 1\n\"2\" \"Old Town\" 4\n",
        "\"zone\"\t\"y\"\n\"7\"\t\"Old Town\"\t1\n\"9\"\t\"Old Town\"\t4\n",
        "  zone      y\n\"Old Town\"  1.0\n\"Old Town\"  4.0\n"
      })
  void tablesThatRWrites(String text) throws IOException {
    run(text, MEAN).estimates("Old Town", 2.5).isSilent();
  }

  @Test
  void aDoubledQuotationMarkReadsTheSameInEveryRow() throws IOException {
    String row = "1,\"The \"\"Old\"\" Town, East\"";
    run("y,zone\n" + lines(80, i -> row) + row.replace("1,", "82, ") + "\n", MEAN)
        .hasRows("The \"Old\" Town, East")
        .estimates("The \"Old\" Town, East", 2);
    String plain = row.replace(", East", "");
    run("y,zone\n" + lines(80, i -> plain) + plain.replace("1,", "82, ") + "\n", MEAN)
        .hasRows("The \"Old\" Town");
  }

  @ParameterizedTest
  @CsvSource({
    "<stata_dta><header>, '', Stata",
    "'', 730201000500, Stata",
    "$FL3@(#) IBM, '', SPSS",
    "HEADER RECORD*******LIBRARY HEADER RECORD, '', SAS",
    "'', 000000000000000000000000c2ea8160b31411cf, SAS",
    "'', 504b03041400786c2f776f726b626f6f6b, Excel",
    "'', d0cf11e0a1b11ae1, Excel",
    "'', 580a0000000300040202, R data"
  })
  void otherFormatsAreNamed(String text, String hex, String format) throws IOException {
    Files.write(
        folder.resolve("in.csv"),
        hex.isEmpty() ? text.getBytes(StandardCharsets.US_ASCII) : HexFormat.of().parseHex(hex));
    run(MEAN).isRefused(format, "Save the table as CSV");
  }
}
