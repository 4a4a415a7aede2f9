package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class CommandTest {
  private static final Path SAMPLE = Reference.root().resolve("examples/data/apistrat.csv");
  private static final Path COUNTIES = Reference.root().resolve("examples/data/api_counties.csv");
  private static final String SURVEY = "fips,y\n01001,1\n01001,2\n01003,4\n01003,8\n01003,\n";
  private static final String DIRECT = "direct --sample - --area fips --response y";

  @TempDir Path folder;

  @Test
  void printsTheFirstOutputAndKeepsWarningsApart() {
    Outcome outcome = Outcome.withInput(SURVEY, DIRECT);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .hasLineCount(3)
        .startsWith("area,quantity,n,estimate,se,lower,upper,cv,note,");
    assertThat(outcome.out()).contains("\n01001,mean,2,1.5,", "\n01003,mean,2,6,");
    assertThat(outcome.err()).startsWith("Warning: ").contains("1 row");
  }

  @Test
  void writesEveryOutputAndTheReport() throws IOException {
    Path out = folder.resolve("new/results");
    Outcome outcome =
        Outcome.of(
            "hglm --area CNAME --response api00 --family=gaussian --numeric api99,meals --sample",
            SAMPLE,
            "--population",
            COUNTIES,
            "--out",
            out);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "estimates.csv", "parameters.csv", "effects.csv", "fit.csv", "report.html");
    assertThat(Csv.read(out.resolve("estimates.csv")).texts("area"))
        .isEqualTo(Csv.read(COUNTIES).texts("cname"));
    assertThat(Files.readString(out.resolve("report.html"))).contains("Alameda");
  }

  @Test
  void feedsOneNodesFileToTheNext() {
    Outcome direct =
        Outcome.of("direct --area cname --response api00 --weight pw --sample", SAMPLE);
    Outcome model =
        Outcome.withInput(
            direct.out(), "fay-herriot --sample - --area area --response estimate --se se");
    assertThat(model.status()).as(model.err()).isZero();
    assertThat(model.out().lines()).hasSameSizeAs(direct.out().lines().toList());
  }

  @Test
  void putsThePopulationsOwnColumnsBeforeAppendedOnes() throws IOException {
    Path population =
        Files.writeString(folder.resolve("census.csv"), "code;age;memo\n007;20,5;NA\n08;60;1.50\n");
    Outcome outcome =
        Outcome.withInput(
            "age,yes,asked\n20,2,10\n40,5,10\n60,9,10\n",
            "gp-binomial --sample - --response yes --trials asked --numeric age --population",
            population,
            "--out",
            folder);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(Files.readString(folder.resolve("cells.csv")))
        .startsWith("code,age,memo,probability,probability_se\n007,20.5,\"NA\",0.")
        .contains("\n08,60,1.50,0.");
  }

  @Test
  void diagnosesStansFileWithNoOptions() {
    StringBuilder stan = new StringBuilder("# model = m\nlp__,mu\n# Adaptation terminated\n");
    for (int draw = 0; draw < 200; draw++) {
      stan.append(-draw % 7).append(',').append(draw % 2 == 0 ? "0.25" : "0.75").append('\n');
    }
    Outcome outcome = Outcome.withInput(stan + "# Elapsed Time: 1 s\n", "ess --draws -");
    assertThat(outcome.out()).as(outcome.err()).contains("\nmu,0.5,");
  }

  @Test
  void putsWarningsAboutFilesInTheReport() throws IOException {
    Outcome.withInput("fips;y\na;1.234\na;7,5\n", DIRECT, "--out", folder);
    assertThat(Files.readString(folder.resolve("report.html"))).contains("was read as 1234");
  }

  @Test
  void keepsWarningsAboutFilesWhenTheNodeFails() {
    assertThat(Outcome.withInput("fips,y\na,Inf\nTotal,1\n", DIRECT).err().lines())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("Warning: standard input, line 3"),
            second -> assertThat(second).startsWith("Error: "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "estimate | There is no command \"estimate\"",
        "demo nothing | There is no example \"nothing\"",
        "direct --area fips | Give the sample table with --sample FILE",
        "direct --sample absent.csv | absent.csv: There is no such file",
        "direct --sample . | This is a folder",
        "direct --sample - --area fips | Choose a column for \"Response column\"",
        "direct --sample - --area fip --response y | there are \"fips\" and \"y\"",
        DIRECT + " --wieght y | There is no option --wieght",
        DIRECT + " extra | \"extra\" belongs to no option",
        DIRECT + " --area y | should be specified only once",
        DIRECT + " --weight | Missing required parameter",
        DIRECT + " --confidence 95 | above 0 and below 1",
        DIRECT + " --quantity median | must be mean, total",
        DIRECT + " --missing fail | ow 5",
        DIRECT + " --decimal dot | point or comma",
        DIRECT + " --encoding klingon | --encoding must be",
        "hglm --sample - --family gaussian --trials y | --trials applies only when family is bino",
        "hglm --sample - --count y | --count applies only when there is a population table"
      })
  void refusesBadInputWithStatus2(String arguments, String cause) {
    Outcome outcome = Outcome.withInput(SURVEY, arguments);
    assertThat(outcome.err()).startsWith("Error: ").contains(cause).hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void leavesEarlierResultsWhenTheInputIsBad() throws IOException {
    Outcome.withInput(SURVEY, DIRECT, "--out", folder);
    String earlier = Files.readString(folder.resolve("estimates.csv"));
    assertThat(Outcome.withInput(SURVEY + "01005,Inf\n", DIRECT, "--out", folder).status())
        .isEqualTo(2);
    assertThat(folder.resolve("estimates.csv")).hasContent(earlier);
  }

  @Test
  void leavesEarlierResultsWhenWritingFails() throws IOException {
    Files.writeString(folder.resolve("first.csv"), "earlier");
    Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
    files.put("first.csv", out -> out.write("later"));
    files.put(
        "second.csv",
        out -> {
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> new ResultFolder(folder).write(files))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(folder.toFile().list()).containsExactly("first.csv");
    assertThat(folder.resolve("first.csv")).hasContent("earlier");
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path input = Files.writeString(folder.resolve("estimates.csv"), SURVEY);
    String command = "direct --area fips --response y --sample";
    assertThat(Outcome.of(command, input, "--out", folder).err()).contains("replace the input");
    assertThat(Outcome.of(command, input, "--out", input).err()).contains("is not a folder");
    assertThat(input).hasContent(SURVEY);
  }

  static Stream<NodeSpec> specs() {
    return Catalog.nodes().stream().map(node -> node.spec());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("specs")
  void listsAndExplainsEveryNode(NodeSpec spec) {
    assertThat(Outcome.of("list").out().lines()).anyMatch(line -> line.startsWith(spec.id() + " "));
    Outcome help = Outcome.of(spec.id(), "--help");
    assertThat(help.status()).as(help.err()).isZero();
    spec.inputs().forEach(port -> assertThat(help.out()).contains("--" + port.name() + " FILE"));
    spec.options().forEach(option -> assertThat(help.out()).contains("--" + option.key() + " "));
    spec.outputs().forEach(port -> assertThat(help.out()).contains(port.name() + ".csv"));
  }

  @Test
  void namesTheRecommendedMethodInTheHelpAndOnATerminal() {
    assertThat(Outcome.of("hglm --help").out().replaceAll("\\s+", " "))
        .contains("Recommended: bayes.");
    String[] command = {
      "hglm", "--area", "cname", "--response", "met_target", "--sample", SAMPLE.toString()
    };
    for (boolean interactive : new boolean[] {true, false}) {
      StringWriter err = new StringWriter();
      PrintWriter out = new PrintWriter(new StringWriter());
      Main.run(
          command,
          new Terminal(InputStream.nullInputStream(), out, new PrintWriter(err), interactive));
      assertThat(
              err.toString()
                  .lines()
                  .filter(line -> line.contains("Note: ") && line.contains("bayes")))
          .hasSize(interactive ? 1 : 0);
    }
  }

  @Test
  void writesTheOptionalOutputOnlyWhenAsked() {
    String command = "hglm --area cname --response met_target --method bayes --sample";
    Outcome.of(command, SAMPLE, "--out", folder);
    assertThat(folder.resolve("model.csv")).doesNotExist();
    Outcome outcome = Outcome.of(command, SAMPLE, "--model true --out", folder);
    assertThat(outcome.out()).as(outcome.err()).contains("model.csv");
    assertThat(folder.resolve("model.csv")).isNotEmptyFile();
    assertThat(Outcome.of(command, SAMPLE, "--model true").err()).contains("--out DIR");
  }

  @Test
  void writesAnImageAsAFile() throws IOException {
    Path shapes =
        Files.writeString(
            folder.resolve("shapes.csv"), "area,geometry\na,\"POLYGON ((0 0, 1 0, 1 1, 0 0))\"\n");
    Outcome outcome =
        Outcome.withInput(
            "area,estimate\na,1\n",
            "map --estimates - --area area --geometry geometry --boundaries",
            shapes,
            "--out",
            folder);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(folder).isDirectoryContaining("glob:**.svg");
  }

  @Test
  void recordsEachInputsNameAndHash() throws IOException {
    Path input = Files.writeString(folder.resolve("my survey.csv"), SURVEY);
    Outcome.of("direct --area fips --response y --sample", input, "--out", folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "my survey.csv", "ce76c8278e4f4ce773b19c78dc31d8fa57745b322540bfa8f5a72bb72ee7f6a1")
        .doesNotContain(folder.getFileName().toString());
  }

  @Test
  void theRunsThatPrepareAQuickStartSucceed() throws IOException {
    assertThat(TrialRuns.failures(folder)).isEmpty();
  }

  @Test
  void showsProgressOnlyOnATerminalAndErasesIt() {
    assertThat(progressShown(true)).isEqualTo("\rFit 25%\rFit 50%\r       \r");
    assertThat(progressShown(false)).isEmpty();
  }

  private static String progressShown(boolean interactive) {
    StringWriter err = new StringWriter();
    PrintWriter writer = new PrintWriter(err);
    Terminal terminal = new Terminal(InputStream.nullInputStream(), writer, writer, interactive);
    try (ProgressLine line = new ProgressLine(terminal, "Fit", Duration.ZERO)) {
      Stream.of(0.25, 0.251, 0.5, 0.4).forEach(line.context()::progress);
    }
    return err.toString();
  }
}
