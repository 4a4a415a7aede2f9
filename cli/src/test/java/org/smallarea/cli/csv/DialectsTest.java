package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableJoiner;

/** Seeded random tables in random dialects, with quotation marks and line breaks anywhere. */
class DialectsTest {
  private static final List<String> SCRAPS =
      List.of(
          "a", "Zoë", "東", "b c", ",", ";", "\t", "|", "\"", "\"\"", "\n", "\r\n", "\n\n", "\n# ",
          " ", "'");

  private final SplittableRandom random = new SplittableRandom(7);

  /** A file, its rows, and for each row the offset at which its last cell starts. */
  private record Saved(String text, List<String> labels, double[] numbers, int[] lastCells) {}

  private record Dialect(
      String separator, String end, int quoteOneIn, String padding, boolean decimalComma) {}

  @Test
  void eachIsReadBackTheSame() {
    for (int file = 0; file < 400; file++) {
      Saved saved = saved(file % 10 == 0 ? random.nextInt(300, 900) : random.nextInt(1, 90));
      assertHolds(new Read(saved.text()).usual().table(), saved);
    }
  }

  @Test
  void aLargeOneIsTheSameInMemoryAndOnDisk() {
    for (int file = 0; file < 3; file++) {
      Saved saved = saved(40_000);
      assertHolds(new Read(saved.text()).usual().table(), saved);
      try (ParsedFile parsed = new Read(saved.text()).usual().file().readToDisk()) {
        for (int pass = 0; pass < 2; pass++) {
          List<Table> batches = new ArrayList<>();
          parsed.forEach((batch, done) -> batches.add(batch));
          assertThat(batches).hasSizeGreaterThan(1);
          assertHolds(TableJoiner.join(batches), saved);
        }
      }
    }
  }

  @Test
  void aFaultFarDownHasItsLine() {
    String rows = "\"two\r\nlines\",1\r\n".repeat(30_000);
    try {
      new Read("area,y\r\n" + rows + "a,b\r\n" + rows).usual().table();
      throw new AssertionError("it was read");
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("line 60,002");
    }
  }

  @Test
  void aFileCutAtAnyByteGivesWholeRowsOrAnError() {
    int read = 0;
    int refused = 0;
    for (int file = 0; file < 800; file++) {
      Saved saved = saved(random.nextInt(1, 12));
      byte[] bytes = saved.text().getBytes(UTF_8);
      byte[] start = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      try {
        Table table = new Read(start).usual().table();
        if (table.columns().size() == 2 && table.rows() > 0) {
          assertWholeRows(table, saved, new String(start, UTF_8));
          read++;
        }
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("test.csv");
        refused++;
      }
    }
    assertThat(read).isGreaterThan(50);
    assertThat(refused).isGreaterThan(200);
  }

  /** A cut in an unquoted last cell, or between two quotation marks in one, leaves a valid file. */
  private static void assertWholeRows(Table table, Saved saved, String start) {
    int last = table.rows() - 1;
    assertThat(start.length()).as(start).isGreaterThanOrEqualTo(saved.lastCells()[last]);
    String lastCell = start.substring(saved.lastCells()[last]).strip();
    boolean unknowable =
        !lastCell.startsWith("\"") || saved.text().startsWith("\"\"", start.length() - 1);
    int whole = unknowable ? last : table.rows();
    assertThat(table.texts("area").subList(0, whole))
        .as(start)
        .isEqualTo(saved.labels().subList(0, whole));
    assertThat(Arrays.copyOf(table.numbers("y"), whole))
        .as(start)
        .isEqualTo(Arrays.copyOf(saved.numbers(), whole));
  }

  private static void assertHolds(Table table, Saved saved) {
    assertThat(table.texts("area")).isEqualTo(saved.labels());
    assertThat(table.numbers("y")).isEqualTo(saved.numbers());
  }

  private Saved saved(int rows) {
    String separator = any(List.of(",", ";", "\t", "|"));
    Dialect dialect =
        new Dialect(
            separator,
            any(List.of("\n", "\r\n", "\r")),
            any(List.of(1, 3, Integer.MAX_VALUE)),
            separator.equals("\t") ? "" : any(List.of("", "", " ")),
            random.nextBoolean());
    int turn = random.nextInt(3);
    StringBuilder text = new StringBuilder();
    append(text, List.of("area", "y", any(List.of("memo", "a\n\"memo\""))), turn, dialect);
    List<String> labels = new ArrayList<>();
    double[] numbers = new double[rows];
    int[] lastCells = new int[rows];
    for (int row = 0; row < rows; row++) {
      labels.add("k" + scraps() + "z");
      numbers[row] = random.nextInt(-99_999, 99_999) / 100.0;
      String number =
          Double.toString(numbers[row]).replace('.', dialect.decimalComma() ? ',' : '.');
      lastCells[row] = append(text, List.of(labels.get(row), number, scraps()), turn, dialect);
    }
    return new Saved(text.toString(), labels, numbers, lastCells);
  }

  private int append(StringBuilder text, List<String> cells, int turn, Dialect dialect) {
    int start = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get((i + turn) % cells.size());
      text.append(i == 0 ? "" : dialect.separator());
      start = text.length();
      boolean quoted =
          cell.matches("(?s).*[\"\n].*")
              || cell.contains(dialect.separator())
              || random.nextInt(dialect.quoteOneIn()) == 0;
      text.append(i == 0 ? "" : dialect.padding());
      text.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    text.append(dialect.end());
    return start;
  }

  private String scraps() {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(5); count > 0; count--) {
      text.append(any(SCRAPS));
    }
    return text.toString();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
