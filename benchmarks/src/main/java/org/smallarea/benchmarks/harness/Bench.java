package org.smallarea.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** Where a suite puts its data files and reports what it found. */
public final class Bench {
  private final Path folder;
  private boolean agreed = true;

  private Bench(Path folder) {
    this.folder = folder;
  }

  /** Runs the suite, and says whether all its checks held. A missed speed target is only shown. */
  public static boolean run(Suite suite) throws IOException {
    System.out.printf(
        "%n%s: %s (heap limit %d MB)%n", suite.name(), suite.description(), suite.heapMegabytes());
    Bench bench =
        new Bench(
            Files.createDirectories(
                root().resolve("benchmarks/target/data").resolve(suite.name())));
    suite.run(bench);
    return bench.agreed;
  }

  /** The top folder of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("smallarea.root"));
  }

  /** A place for a file that the suite or a peer writes. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Writes the table for a peer to read. */
  public Path csv(String name, Table table) {
    try (Writer writer = Files.newBufferedWriter(file(name))) {
      CSVFormat.DEFAULT.printRecord(writer, table.schema().names().toArray());
      Object[] cells = new Object[table.columns().size()];
      for (int row = 0; row < table.rows(); row++) {
        for (int column = 0; column < cells.length; column++) {
          cells[column] = table.columns().get(column).text(row);
        }
        CSVFormat.DEFAULT.printRecord(writer, cells);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file(name);
  }

  /** Checks that each of our values is within {@code tolerance} of the peer's. */
  public void agree(String what, double[] ours, double[] peers, double tolerance) {
    double largest =
        ours.length != peers.length
            ? Double.NaN
            : IntStream.range(0, ours.length)
                .mapToDouble(i -> Math.abs(ours[i] - peers[i]))
                .max()
                .orElse(Double.NaN);
    check(
        what,
        largest <= tolerance,
        String.format(Locale.ROOT, "largest difference %.2g, allowed %.2g", largest, tolerance));
  }

  /** Records any other check of the answers. */
  public void check(String what, boolean holds, String evidence) {
    agreed &= holds;
    line(holds ? "agrees" : "DIFFERS", what, evidence);
  }

  /** Reports how many times as fast we are as the peer. */
  public void speedUp(String what, Timing<?> ours, double peerSeconds, double target) {
    atLeast(
        what,
        peerSeconds / ours.seconds(),
        target,
        String.format(
            Locale.ROOT,
            "%.3g s against %.3g s; peak heap %.0f MB",
            ours.seconds(),
            peerSeconds,
            ours.peakMegabytes()));
  }

  /** Reports how many times as long the larger job takes. */
  public void growth(String what, Timing<?> small, Timing<?> large, double target) {
    atMost(
        what,
        large.seconds() / small.seconds(),
        target,
        String.format(
            Locale.ROOT,
            "%.3g s against %.3g s; peak heap %.0f MB",
            large.seconds(),
            small.seconds(),
            large.peakMegabytes()));
  }

  public void atLeast(String what, double ratio, double target, String detail) {
    line(
        ratio >= target ? "met" : "MISSED",
        what,
        String.format(
            Locale.ROOT, "%.2f, target at least %s (%s)", ratio, Phrases.exact(target), detail));
  }

  public void atMost(String what, double ratio, double target, String detail) {
    line(
        ratio <= target ? "met" : "MISSED",
        what,
        String.format(
            Locale.ROOT, "%.2f, target at most %s (%s)", ratio, Phrases.exact(target), detail));
  }

  /** Reports a figure that has no target. */
  public void figure(String what, String value) {
    line("", what, value);
  }

  private static void line(String verdict, String what, String detail) {
    System.out.printf("  %-8s%s: %s%n", verdict, what, detail);
  }
}
