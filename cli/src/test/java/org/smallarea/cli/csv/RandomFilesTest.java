package org.smallarea.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** Seeded random files: the reader gives the right table or a user's message, and nothing else. */
class RandomFilesTest {
  private static final int FILES = 500;
  private static final List<String> LABELS =
      List.of("Kern", "01001", "Lake, North", "a;b", "say \"hi\"", "Zoë", "#7", "a|b", "x");
  private static final List<Locale> LOCALES =
      List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"));
  private static final List<String> SCRAPS =
      List.of(",", ";", "\t", "\"", "\n", "\r", "#", "# ", " ", ".", "NA", "'", "=\"\"", "y", "\0");

  private final SplittableRandom random = new SplittableRandom(1);

  private record Saved(String text, List<String> labels, double[] numbers) {}

  @Test
  void aWellFormedFileIsNeverMisread() {
    int read = 0;
    for (int file = 0; file < FILES; file++) {
      Saved saved = saved();
      try {
        Table table = new Read(saved.text()).usual().table();
        assertThat(table.texts("area")).as(saved.text()).isEqualTo(saved.labels());
        assertThat(table.numbers("y")).as(saved.text()).isEqualTo(saved.numbers());
        read++;
      } catch (InputException e) {
        assertThat(e).as(saved.text()).hasMessageContaining("--decimal");
      }
    }
    assertThat(read).isGreaterThan(FILES * 9 / 10);
  }

  @Test
  void aDamagedFileIsReadOrRefusedByName() {
    int refused = 0;
    for (int file = 0; file < FILES; file++) {
      StringBuilder text = new StringBuilder(saved().text());
      for (int damage = random.nextInt(1, 5); damage > 0; damage--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(6), any(SCRAPS));
      }
      Read read = new Read(text.toString().getBytes(StandardCharsets.ISO_8859_1));
      Optional<String> message =
          refusal(file % 2 == 0 ? read.usual() : read.others(Reading.INFERRED));
      message.ifPresent(sentences -> assertThat(sentences).startsWith("test.csv"));
      refused += message.isPresent() ? 1 : 0;
    }
    assertThat(refused).isStrictlyBetween(0, FILES);
  }

  private static Optional<String> refusal(Read read) {
    try {
      read.table();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.getMessage());
    }
  }

  /** A table as a spreadsheet would save it, which never groups with points between commas. */
  private Saved saved() {
    Locale locale = any(LOCALES);
    String separator = any(locale.equals(Locale.US) ? List.of(",", ";", "\t") : List.of(";", "\t"));
    String end = any(List.of("\n", "\r\n", "\r"));
    DecimalFormat format =
        new DecimalFormat(any(List.of("0.###", "#,##0.###")), new DecimalFormatSymbols(locale));
    double unit = any(List.of(1.0, 10.0, 1000.0));
    boolean quoteAll = random.nextInt(4) == 0;
    StringBuilder text = new StringBuilder(any(List.of("", "Survey, 2024" + end + end)));
    text.append("area").append(separator).append('y').append(end);
    List<String> labels = new ArrayList<>();
    double[] numbers = new double[random.nextInt(1, 8)];
    for (int row = 0; row < numbers.length; row++) {
      labels.add(any(LABELS));
      int size = any(List.of(100, 10_000, 10_000_000));
      numbers[row] = random.nextInt(-size, size) / unit;
      text.append(cell(labels.get(row), separator, quoteAll)).append(separator);
      text.append(cell(format.format(numbers[row]), separator, quoteAll)).append(end);
    }
    return new Saved(text.toString(), labels, numbers);
  }

  private static String cell(String text, String separator, boolean quoted) {
    return quoted || text.contains(separator) || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
