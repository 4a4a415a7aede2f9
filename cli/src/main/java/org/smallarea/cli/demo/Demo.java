package org.smallarea.cli.demo;

import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** What an {@link Example} works with: the bundled data, its own folder and the index page. */
public final class Demo {
  private static final String INDEX = "index.html";

  private final String example;
  private final Path folder;
  private final Terminal terminal;
  private final IndexPage page;

  private Demo(String example, Path folder, Terminal terminal, IndexPage page) {
    this.example = example;
    this.folder = folder.resolve(example);
    this.terminal = terminal;
    this.page = page;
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
    IndexPage page = new IndexPage();
    for (Example example : Examples.all()) {
      if (names.isEmpty() || names.contains(example.name())) {
        terminal.out().println(example.title());
        terminal.out().flush();
        page.heading(example.title());
        String finding = example.run(new Demo(example.name(), folder, terminal, page));
        page.paragraph(finding);
        terminal.out().println("  " + finding);
      }
    }
    new ResultFolder(folder).writeTexts(Map.of(INDEX, page.html()));
    terminal.out().println();
    terminal.out().println("Open " + folder.resolve(INDEX) + " in a browser for the reports.");
  }

  /** A node with options in the form {@code key=value}, with spaces between them. */
  static NodeCall call(String node, String... options) {
    NodeCall call = NodeCall.of(Catalog.find(node).orElseThrow());
    return options.length == 0 ? call : call.options(String.join(" ", options));
  }

  /** The rows that have this value in the column. */
  static Table where(Table table, String column, String value) {
    List<String> cells = table.texts(column);
    return table.take(
        IntStream.range(0, table.rows()).filter(row -> cells.get(row).equals(value)).toArray());
  }

  /** A file of examples/data. The named columns are text, and so are others that hold words. */
  public Table data(String file, String... labelColumns) {
    Map<String, Reading> labels = new LinkedHashMap<>();
    Arrays.stream(labelColumns).forEach(column -> labels.put(column, Reading.LABELS));
    CsvFile.Request request = new CsvFile.Request(labels, Optional.of(Reading.INFERRED));
    Source source = new Source(file, () -> bundled(file));
    return new CsvFile(source, request, ReadOptions.DETECT, this::say).read();
  }

  private static InputStream bundled(String file) throws NoSuchFileException {
    InputStream stream = Demo.class.getResourceAsStream("/examples/data/" + file);
    if (stream == null) {
      throw new NoSuchFileException(file);
    }
    return stream;
  }

  /** Runs a node, writes its tables and report to the step's folder, and links it from the page. */
  public NodeResult run(String step, NodeCall call) {
    ResultFolder results = new ResultFolder(folder.resolve(step));
    NodeResult result;
    try (ProgressLine progress = new ProgressLine(terminal, call.node().spec().name())) {
      result = call.run(progress.context());
    }
    results.write(result);
    page.step(
        result.spec().name(),
        example + "/" + step + "/report.html",
        result.report().summary(),
        result.warnings());
    return result;
  }

  /** Writes a table of the example's own, as NAME.csv in its folder. */
  public void write(String name, Table table) {
    new ResultFolder(folder).write(name, table);
  }

  /** Adds a paragraph to the page. */
  public void say(String sentences) {
    page.paragraph(sentences);
  }

  /** Shows the named columns, or all if none is named, aligned and rounded. */
  public void print(Table table, String... columns) {
    print(table, table.rows(), columns);
  }

  /** Shows the first rows, and how many are left out. */
  public void print(Table table, int mostRows, String... columns) {
    Table chosen =
        columns.length == 0 ? table : Table.of(Arrays.stream(columns).map(table::column).toList());
    int rows = Math.min(mostRows, table.rows());
    List<String> lines =
        new ArrayList<>(AlignedTable.lines(chosen.take(IntStream.range(0, rows).toArray())));
    if (rows < table.rows()) {
      lines.add("... and " + Phrases.counted(table.rows() - rows, "more row"));
    }
    page.lines(lines);
  }
}
