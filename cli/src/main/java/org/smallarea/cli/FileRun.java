package org.smallarea.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.ParsedFile;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.TableFile;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.run.Origin;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/**
 * Runs a node on files: checks the settings against their headers, then reads what it needs. A
 * large input in batches stays in a temporary file until this is closed.
 */
final class FileRun implements AutoCloseable {
  /** The share of the heap up to which an input in batches is simply held in memory. */
  private static final double SMALL_SHARE = 1.0 / 16;

  /** A run's result, and its tables as they are written: with an input's columns if they append. */
  record Outputs(NodeResult result, List<Batches> tables) {}

  private final Node node;
  private final List<PortFiles> ports;
  private final ReadOptions options;
  private final boolean savesAll;
  private final Set<String> warnings;
  private final Map<InputPort, TableFile> files = new LinkedHashMap<>();
  private final Map<InputPort, Schema> schemas = new HashMap<>();
  private final Map<InputPort, Supplier<List<Origin>>> hashes = new HashMap<>();
  private final List<ParsedFile> onDisk = new ArrayList<>();

  /**
   * @param savesAll whether every output and the report are written, and not the first alone
   * @param warnings collects those about the files, which may explain a failure, then the node's
   */
  FileRun(
      Node node,
      List<PortFiles> ports,
      ReadOptions options,
      boolean savesAll,
      Set<String> warnings) {
    this.node = node;
    this.ports = ports;
    this.options = options;
    this.savesAll = savesAll;
    this.warnings = warnings;
    for (PortFiles given : ports) {
      // Only the report shows them, and a hash takes a pass over the file.
      hashes.put(given.port(), savesAll ? given.startHashing() : List::of);
    }
  }

  /** Reads the files' headers for the columns that these settings name. */
  void open(Settings settings) {
    for (PortFiles given : ports) {
      boolean passedOn =
          node.spec().outputs().stream()
              .limit(savesAll ? Long.MAX_VALUE : 1)
              .anyMatch(output -> output.appendsTo().equals(Optional.of(given.port())));
      TableFile file = given.open(settings, passedOn, options, warnings::add);
      files.put(given.port(), file);
      schemas.put(given.port(), file.likelySchema());
    }
  }

  boolean hasColumn(String name) {
    return schemas.values().stream()
        .flatMap(s -> s.names().stream())
        .anyMatch(name::equalsIgnoreCase);
  }

  /** Runs the node on the files as they were last opened. */
  Outputs run(Settings settings, RunContext context) {
    NodeRunner.configure(node, settings, schemas);
    Map<InputPort, Batches> inputs = new HashMap<>();
    files.forEach((port, file) -> inputs.put(port, read(port, file)));
    Configuration configuration = NodeRunner.configure(node, settings, schemas);

    Map<InputPort, Batches> used = new HashMap<>();
    inputs.forEach((port, rows) -> used.put(port, only(rows, configuration.columnsToRead(port))));
    Map<InputPort, List<Origin>> origins = new HashMap<>();
    hashes.forEach((port, hash) -> origins.put(port, hash.get()));
    NodeResult result = NodeRunner.run(node, configuration, used, origins, context);
    warnings.addAll(result.warnings());

    List<Batches> tables = new ArrayList<>();
    for (OutputPort port : configuration.outputs()) {
      Table own = result.table(port.name());
      tables.add(
          configuration
              .appendedInput(port)
              .map(inputs::get)
              .map(in -> appended(in, own))
              .orElse(own));
    }
    return new Outputs(
        new NodeResult(
            result.spec(),
            result.tables(),
            result.report().withWarnings(List.copyOf(warnings)),
            result.image()),
        tables);
  }

  /** Also notes the types that all rows, and not only the first, have shown. */
  private Batches read(InputPort port, TableFile file) {
    if (port.batched()
        && file instanceof CsvFile csv
        && csv.bytes() > SMALL_SHARE * Runtime.getRuntime().maxMemory()) {
      ParsedFile parsed = csv.readToDisk();
      onDisk.add(parsed);
      schemas.put(port, parsed.schema());
      return parsed;
    }
    Table table = file.read();
    schemas.put(port, table.schema());
    return table;
  }

  private static Batches only(Batches rows, List<String> names) {
    if (rows instanceof Table table) {
      return only(table, names);
    }
    return receiver -> rows.forEach((batch, done) -> receiver.accept(only(batch, names), done));
  }

  private static Table only(Table table, List<String> names) {
    return names.size() == table.columns().size()
        ? table
        : new Table(table.rows(), names.stream().map(table::column).toList());
  }

  private static Batches appended(Batches input, Table own) {
    return receiver -> {
      int[] before = {0};
      input.forEach(
          (batch, done) -> {
            List<Column> columns = new ArrayList<>(batch.columns());
            columns.addAll(
                own.take(IntStream.range(before[0], before[0] + batch.rows()).toArray()).columns());
            before[0] += batch.rows();
            receiver.accept(new Table(batch.rows(), columns), done);
          });
    };
  }

  @Override
  public void close() {
    onDisk.forEach(ParsedFile::close);
  }
}
