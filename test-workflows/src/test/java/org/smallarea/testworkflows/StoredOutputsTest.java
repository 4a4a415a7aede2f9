package org.smallarea.testworkflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.cli.Main;
import org.smallarea.cli.Terminal;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.spec.OutputPort;

/**
 * Holds what KNIME is compared with to what the command line gives. After a deliberate change to a
 * result, run {@code test-workflows/refresh}.
 */
class StoredOutputsTest {
  private static final Path ROOT = Path.of(System.getProperty("smallarea.root"));

  static Stream<Named<TestCase>> casesWithTables() throws IOException {
    return TestCase.readAll(ROOT).stream()
        .filter(testCase -> testCase.outcome() == TestCase.Outcome.TABLES)
        .map(testCase -> Named.of(testCase.name(), testCase));
  }

  @Test
  void everyNodeHasACaseOfItsOwnName() throws IOException {
    assertThat(TestCase.readAll(ROOT).stream().filter(TestCase::isMain).map(TestCase::name))
        .containsExactlyInAnyOrderElementsOf(
            Catalog.nodes().stream().map(node -> node.spec().id()).toList());
  }

  @ParameterizedTest
  @MethodSource("casesWithTables")
  void storedOutputsAreTheCommandLines(TestCase testCase, @TempDir Path out) throws IOException {
    StringWriter printed = new StringWriter();
    PrintWriter console = new PrintWriter(printed);
    Terminal terminal = new Terminal(InputStream.nullInputStream(), console, console, false);
    assertThat(Main.run(arguments(testCase, out), terminal)).as("%s", printed).isZero();
    if (Boolean.getBoolean("smallarea.refresh")) {
      store(testCase, out);
    }

    TextTable.requireSame(
        testCase.expected(),
        TextTable.readOutputs(testCase.outputs(), out),
        testCase.name() + " on the command line (see test-workflows/refresh)");
  }

  private static String[] arguments(TestCase testCase, Path out) {
    List<String> words = new ArrayList<>(List.of(testCase.node().id(), "--out", out.toString()));
    testCase.inputs().forEach((port, file) -> words.add("--" + port + "=" + file));
    testCase.effectiveOptions().forEach((key, value) -> words.add("--" + key + "=" + value));
    if (testCase.optionalOutput()) {
      words.add("--" + testCase.node().optionalOutput().orElseThrow().name() + "=true");
    }
    return words.toArray(String[]::new);
  }

  private static void store(TestCase testCase, Path out) throws IOException {
    Path folder = Files.createDirectories(testCase.expectedFolder());
    for (OutputPort port : testCase.outputs()) {
      String file = port.name() + ".csv";
      Files.copy(out.resolve(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
