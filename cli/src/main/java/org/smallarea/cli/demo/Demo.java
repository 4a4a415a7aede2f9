package org.smallarea.cli.demo;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.cli.ProgressLine;
import org.smallarea.cli.ResultFolder;
import org.smallarea.cli.Terminal;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.Reading;
import org.smallarea.cli.csv.Source;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** What an {@link Example} works with: the bundled data, its own folder and the screen. */
public final class Demo {
  private static final int LINE_WIDTH = 100;

  private final Path folder;
  private final Terminal terminal;
  private final PrintWriter out;

  private Demo(Path folder, Terminal terminal) {
    this.folder = folder;
    this.terminal = terminal;
    this.out = terminal.out();
  }

  public static List<String> names() {
    return Examples.all().stream().map(Example::name).toList();
  }

  /** Runs the named examples, or all if none is named. */
  public static void runExamples(List<String> names, Path folder, Terminal terminal) {
    for (String name : names) {
      if (!names().contains(name)) {
        throw new InputException(
            "There is no example %s. Choose from %s."
                .formatted(Phrases.quoted(name), Phrases.listed(names(), "and")));
      }
    }
    for (Example example : Examples.all()) {
      if (names.isEmpty() || names.contains(example.name())) {
        terminal.out().println(example.title());
        terminal.out().println("=".repeat(example.title().length()));
        example.run(new Demo(folder.resolve(example.name()), terminal));
        terminal.out().println();
      }
    }
    terminal
        .out()
        .println("The tables are in " + folder + ". Open any report.html there in a browser.");
  }

  /** A file of examples/data. The named columns are text, and so are others that hold words. */
  public Table data(String file, String... labelColumns) {
    Map<String, Reading> labels = new LinkedHashMap<>();
    Arrays.stream(labelColumns).forEach(column -> labels.put(column, Reading.LABELS));
    CsvFile.Request request = new CsvFile.Request(labels, Optional.of(Reading.INFERRED));
    Source source = new Source(file, () -> bundled(file));
    return new CsvFile(source, request, ReadOptions.DETECT, this::warn).read();
  }

  private static InputStream bundled(String file) throws NoSuchFileException {
    InputStream stream = Demo.class.getResourceAsStream("/examples/data/" + file);
    if (stream == null) {
      throw new NoSuchFileException(file);
    }
    return stream;
  }

  /** Runs a node, writes its tables and report to the step's folder, and prints its summary. */
  public NodeResult run(String step, NodeCall call) {
    ResultFolder results = new ResultFolder(folder.resolve(step));
    NodeResult result;
    try (ProgressLine progress = new ProgressLine(terminal, call.node().spec().name())) {
      result = call.run(progress.context());
    }
    results.write(result);
    out.println();
    printWrapped(result.spec().name() + ": " + result.report().summary(), "");
    result.warnings().forEach(this::warn);
    return result;
  }

  /** Writes a table of the example's own, as NAME.csv in its folder. */
  public void write(String name, Table table) {
    new ResultFolder(folder).write(name, table);
  }

  /** Prints a paragraph. */
  public void say(String sentences) {
    out.println();
    printWrapped(sentences, "");
  }

  /** Prints the named columns, or all if none is named, aligned and rounded. */
  public void print(Table table, String... columns) {
    print(table, table.rows(), columns);
  }

  /** Prints the first rows, and how many are left out. */
  public void print(Table table, int mostRows, String... columns) {
    Table chosen =
        columns.length == 0 ? table : Table.of(Arrays.stream(columns).map(table::column).toList());
    int rows = Math.min(mostRows, table.rows());
    out.println();
    AlignedTable.lines(chosen.take(IntStream.range(0, rows).toArray()))
        .forEach(line -> out.println("  " + line));
    if (rows < table.rows()) {
      out.println("  ... and " + Phrases.counted(table.rows() - rows, "more row"));
    }
    out.flush();
  }

  private void warn(String sentences) {
    printWrapped("Warning: " + sentences, "  ");
  }

  private void printWrapped(String text, String indent) {
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > LINE_WIDTH) {
        out.println(indent + line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    out.println(indent + line);
    out.flush();
  }
}
