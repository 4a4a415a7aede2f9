package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.smallarea.cli.demo.Demo;
import org.smallarea.testing.Csv;

class DemoTest {
  @TempDir Path folder;

  @Test
  void runsEveryExample() throws IOException {
    Outcome outcome = Outcome.of("demo --out", folder);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().lines())
        .as("one screen")
        .hasSizeLessThanOrEqualTo(24)
        .allMatch(line -> line.length() <= 100 || line.contains(folder.toString()));
    String index = Files.readString(folder.resolve("index.html"));
    assertThat(outcome.out() + index).doesNotContain("NaN", "Infinity");
    assertThat(Pattern.compile("href=\"([^\"]+)").matcher(index).results())
        .hasSizeGreaterThan(Demo.names().size())
        .allMatch(link -> Files.exists(folder.resolve(link.group(1))));
    assertThat(Files.readString(folder.resolve("counties/publish-regions/published.csv")))
        .contains("flag", "Bay Area", "elementary", "caution");
    assertThat(folder.resolve("change/map/image.svg")).exists();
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
