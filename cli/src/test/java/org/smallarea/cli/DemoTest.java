package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.smallarea.cli.demo.Demo;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class DemoTest {
  @TempDir Path folder;

  @Test
  void runsEveryExample() throws IOException {
    Outcome outcome = Outcome.of("demo --out", folder);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .contains(Reference.example("api_counties.csv").texts("cname"))
        .doesNotContain("NaN", "Infinity");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(Demo.names());
    for (String example : Demo.names()) {
      List<Path> files;
      try (Stream<Path> paths = Files.walk(folder.resolve(example))) {
        files = paths.toList();
      }
      assertThat(files).anyMatch(file -> file.endsWith("report.html"));
      assertThat(files)
          .filteredOn(file -> file.toString().endsWith(".csv"))
          .isNotEmpty()
          .allMatch(file -> Csv.read(file).size() > 0);
    }
  }
}
