package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.cli.demo.Demo;

/** The built archive, unpacked elsewhere and started by its launcher. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path launcher;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path archive = Path.of(System.getProperty("smallarea.archive"));
    Path place = Files.createDirectory(folder.resolve("My Programs"));
    Path jar = Path.of(System.getProperty("java.home"), "bin", "jar");
    assertThat(Outcome.ofProcess(place, Map.of(), jar, "--extract --file", archive).status())
        .isZero();
    home = place.resolve(archive.getFileName().toString().replace(".zip", ""));
    // The jar tool, unlike unzip, drops permissions.
    assertThat(home.resolve("smallarea").toFile().setExecutable(true)).isTrue();
    launcher = Files.createSymbolicLink(folder.resolve("link"), home.resolve("smallarea"));
  }

  @Test
  void runsTheDemo() throws IOException, InterruptedException {
    assertThat(home.toFile().list()).contains("README.md", "LICENSE", "NOTICE", "smallarea.cmd");
    Outcome outcome = Outcome.ofProcess(folder, Map.of(), launcher, "demo", Demo.names().get(0));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("57 counties");
    assertThat(folder.resolve("smallarea-demo")).isDirectoryRecursivelyContaining("glob:**.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void leavesTheCollectorToTheEnvironment(String variable)
      throws IOException, InterruptedException {
    Outcome outcome = launch(Map.of(variable, "-Xss2m -XX:+UseG1GC"), "--version");
    assertThat(outcome.out()).as(outcome.err()).startsWith("smallarea ");
  }

  @Test
  void archivesItsClassesAndStartsWithoutThemIfTheyAreDamaged()
      throws IOException, InterruptedException {
    Path cache = folder.resolve("my cache");
    Map<String, String> logging =
        Map.of("SMALLAREA_CACHE", cache.toString(), "JAVA_OPTS", "-Xlog:class+load");
    launch(logging, "--make-archive");
    // Java 17 archives only its own classes if the jars' path has a space. "top" is our archive.
    assertThat(launch(logging, "--version").out()).contains("shared objects file (top)");

    try (Stream<Path> files = Files.list(cache)) {
      Path archive =
          files.filter(file -> file.toString().endsWith(".jsa")).findFirst().orElseThrow();
      Files.delete(archive);
      Files.writeString(archive, "damaged");
    }
    Outcome outcome = launch(Map.of("SMALLAREA_CACHE", cache.toString()), "--version");
    assertThat(outcome.out()).startsWith("smallarea ");
    assertThat(outcome.err()).isEmpty();
  }

  private static Outcome launch(Map<String, String> environment, String arguments)
      throws IOException, InterruptedException {
    return Outcome.ofProcess(folder, environment, launcher, arguments);
  }

  @Test
  void refusesTooManyRowsBeforeReadingThem() throws IOException, InterruptedException {
    Outcome outcome = directInLittleMemory(3_000_000, row -> "a,1\n");
    assertThat(outcome.err()).contains("Reading 3,000,000 rows of 2 columns needs", "JAVA_OPTS");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void refusesTooManyLabelsWhileReadingThem() throws IOException, InterruptedException {
    Outcome outcome = directInLittleMemory(600_000, row -> "respondent " + row + ",1\n");
    assertThat(outcome.err()).contains("with so many labels", "JAVA_OPTS");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hglm --family gaussian", "nested-error"})
  void takesACensusThatIsLargerThanTheHeapFromAPipe(String model)
      throws IOException, InterruptedException {
    int copies = 60_000;
    StringBuilder sample = new StringBuilder("area,x,y\n");
    StringBuilder cells = new StringBuilder("area,x,N\n");
    StringBuilder units = new StringBuilder();
    for (int i = 0; i < 50; i++) {
      sample.append("a%d,%d,%d\n".formatted(i % 5, i % 7, i * i % 11 + 3 * (i % 5)));
      cells.append("a%d,%d,%d\n".formatted(i % 6, i % 7, copies));
      units.append("a%d,%d\n".formatted(i % 6, i % 7));
    }
    Files.writeString(folder.resolve("sample.csv"), sample);
    Files.writeString(folder.resolve("cells.csv"), cells);
    Files.writeString(folder.resolve("units.csv"), "area,x\n" + units.toString().repeat(copies));
    String command =
        model + " --sample sample.csv --area area --response y --numeric x --population ";
    Path script =
        Files.writeString(folder.resolve("pipe.sh"), "cat units.csv | ./link " + command + "-");

    Outcome piped = Outcome.ofProcess(folder, Map.of("JAVA_OPTS", "-Xmx32m"), "sh", script);
    Outcome grouped = launch(Map.of(), command + "cells.csv --count N");

    for (String column : List.of("estimate", "se")) {
      assertThat(new Typed(piped, piped.err()).table().numbers(column))
          .containsExactly(new Typed(grouped, grouped.err()).table().numbers(column), within(1e-8));
    }
  }

  /** It also names a collector, which must take the place of the launcher's. */
  private static Outcome directInLittleMemory(int rows, IntFunction<String> line)
      throws IOException, InterruptedException {
    Path file = folder.resolve("large.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("area,y\n");
      for (int row = 0; row < rows; row++) {
        out.write(line.apply(row));
      }
    }
    return Outcome.ofProcess(
        folder,
        Map.of("JAVA_OPTS", "-Xmx48m -XX:+UseG1GC"),
        launcher,
        "direct --area area --response y --sample large.csv");
  }
}
