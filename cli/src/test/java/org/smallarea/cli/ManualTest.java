package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The manual's commands run and give the figures that it quotes, and its links lead somewhere. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)");

  @TempDir Path results;

  /** Each figure is {@code file:column:row:factor:text}. */
  @ParameterizedTest
  @CsvSource({
    "prevalence, counties/estimates:estimate:0:1:0.806 counties/estimates:lower:0:1:0.634",
    "mean, state/estimates:estimate:0:1:662.3 direct/estimates:lower:0:1:572"
        + " model/estimates:upper:0:1:721",
    "rate, crude/estimates:estimate:0:1e5:54.0 standardised/estimates:upper:0:1e5:92.2"
        + " table/published:estimate:0:1:69.0",
    "poverty, poverty/estimates:estimate:1:1:0.230 poverty/estimates:estimate:4:1:0.289",
    "change, years/changes:estimate:4:-1:2.2 years/changes:lower:4:-1:4.2",
    "poll, poll/estimates:estimate:0:1:0.326 poll/estimates:upper:0:1:0.423"
  })
  void aJobCanBeFollowed(String job, String figures) throws IOException {
    String page = Files.readString(Reference.root().resolve("docs/jobs/" + job + ".md"));
    page.replace("\\\n", "")
        .lines()
        .filter(line -> line.startsWith("./smallarea "))
        .forEach(this::run);

    for (String figure : figures.split(" ", -1)) {
      String[] part = figure.split(":", -1);
      double value =
          Csv.read(results.resolve(part[0] + ".csv")).numbers(part[1])[Integer.parseInt(part[2])]
              * Double.parseDouble(part[3]);
      BigDecimal quoted = new BigDecimal(part[4]);
      assertThat(Math.abs(value - quoted.doubleValue()))
          .as(figure)
          .isLessThanOrEqualTo(quoted.ulp().doubleValue() / 2);
      assertThat(page).contains(part[4]);
    }
  }

  private void run(String command) {
    List<String> words =
        Pattern.compile(" +").splitAsStream(command).skip(1).map(this::placed).toList();
    Outcome outcome = Outcome.ofWords("", words);
    assertThat(outcome.status()).as("%s%n%s", command, outcome.err()).isZero();
  }

  private String placed(String word) {
    if (word.startsWith("results/")) {
      return results.resolve(word.substring("results/".length())).toString();
    }
    return word.startsWith("examples/") ? Reference.root().resolve(word).toString() : word;
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.walk(Reference.root().resolve("docs"))) {
      for (Path page :
          Stream.concat(docs, Stream.of(Reference.root().resolve("README.md")))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> link.group(1)))
            .as(page.toString())
            .allMatch(target -> Files.exists(page.resolveSibling(target)));
      }
    }
  }
}
