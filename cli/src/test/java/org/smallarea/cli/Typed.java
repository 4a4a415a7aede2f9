package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.smallarea.testing.Csv;

/** A command as it is typed in a folder, with pipes and single quotation marks, and its outcome. */
record Typed(Outcome outcome, String messages) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  static Typed in(Path folder, String command) {
    Outcome outcome = new Outcome(0, "", "");
    StringBuilder messages = new StringBuilder();
    for (String step : command.split(" \\| ", -1)) {
      List<String> words =
          WORD.matcher(step)
              .results()
              .map(word -> word.group(word.group(1) == null ? 2 : 1))
              .map(
                  word ->
                      word.matches("[\\w-]+\\.[a-z.]{3,}") ? folder.resolve(word).toString() : word)
              .toList();
      outcome = Outcome.ofWords(outcome.out(), words);
      messages.append(outcome.err());
    }
    return new Typed(outcome, messages.toString());
  }

  Csv table() {
    assertThat(outcome.status()).as(messages).isZero();
    try {
      Path file = Files.writeString(Files.createTempFile("printed", ".csv"), outcome.out());
      Csv table = Csv.read(file);
      Files.delete(file);
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The only row that has this in its first column. */
  Csv.Row row(String key) {
    Csv table = table();
    return table.where(table.header().get(0), key).only();
  }

  /** To the five significant digits that every expected value has. */
  Typed gives(String key, String column, double expected) {
    assertThat(row(key).number(column)).as(messages).isCloseTo(expected, withinPercentage(2e-3));
    return this;
  }

  Typed estimates(String area, double expected) {
    return gives(area, "estimate", expected);
  }

  Typed hasRows(String... keys) {
    Csv table = table();
    assertThat(table.texts(table.header().get(0))).containsExactly(keys);
    return this;
  }

  Typed says(String... pieces) {
    assertThat(messages).contains(pieces);
    return this;
  }

  Typed isSilent() {
    assertThat(messages).isEmpty();
    return this;
  }

  void isRefused(String... pieces) {
    assertThat(outcome.status()).as(messages).isEqualTo(2);
    says(pieces);
  }
}
