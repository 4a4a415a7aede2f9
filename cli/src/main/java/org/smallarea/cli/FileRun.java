package org.smallarea.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.Reading;
import org.smallarea.cli.csv.Source;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Report;

/** Runs a node on files: checks the settings against their headers, then reads what it needs. */
record FileRun(Node node, Settings settings, Map<InputPort, Source> sources, ReadOptions options) {
  /**
   * Runs the node.
   *
   * @param warnings collects those about the files, which may explain a failure, and then the
   *     node's
   */
  NodeResult run(RunContext context, Set<String> warnings) {
    Map<InputPort, CsvFile> files = new LinkedHashMap<>();
    Map<InputPort, Schema> schemas = new HashMap<>();
    sources.forEach(
        (port, source) ->
            files.put(port, new CsvFile(source, request(port), options, warnings::add)));
    files.forEach((port, file) -> schemas.put(port, file.likelySchema()));
    NodeRunner.configure(node, settings, schemas);

    Map<InputPort, Table> tables = new HashMap<>();
    files.forEach((port, file) -> tables.put(port, file.read()));
    tables.forEach((port, table) -> schemas.put(port, table.schema()));
    Configuration configuration = NodeRunner.configure(node, settings, schemas);
    Map<InputPort, Table> used = new HashMap<>();
    tables.forEach((port, table) -> used.put(port, only(table, configuration.columnsToRead(port))));
    NodeResult result = NodeRunner.run(node, configuration, used, context);

    warnings.addAll(result.warnings());
    Report report = result.report();
    return new NodeResult(
        result.spec(),
        withAppendedInputs(result, configuration, tables),
        new Report(report.title(), report.summary(), List.copyOf(warnings), report.charts()),
        result.image());
  }

  private CsvFile.Request request(InputPort port) {
    Map<String, Reading> named = new LinkedHashMap<>();
    for (ColumnUse use : node.spec().columnUses(port, settings)) {
      Reading reading =
          switch (use.kind()) {
            case NUMERIC -> Reading.NUMBERS;
            case RESPONSE -> Reading.NUMBERS_OR_WORDS;
            case LABEL -> Reading.LABELS;
          };
      named.merge(use.name(), reading, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    if (port.readsAllColumns()) {
      return new CsvFile.Request(named, Optional.of(Reading.INFERRED));
    }
    boolean passedOn =
        node.spec().outputs().stream().anyMatch(out -> out.appendsTo().equals(Optional.of(port)));
    return new CsvFile.Request(named, passedOn ? Optional.of(Reading.VERBATIM) : Optional.empty());
  }

  private static Table only(Table table, List<String> names) {
    return names.size() == table.columns().size()
        ? table
        : new Table(table.rows(), names.stream().map(table::column).toList());
  }

  private static List<Table> withAppendedInputs(
      NodeResult result, Configuration configuration, Map<InputPort, Table> inputs) {
    List<Table> outputs = new ArrayList<>();
    for (int i = 0; i < result.tables().size(); i++) {
      Table own = result.tables().get(i);
      Stream<Column> before =
          configuration.appendedInput(result.spec().outputs().get(i)).map(inputs::get).stream()
              .flatMap(input -> input.columns().stream());
      outputs.add(new Table(own.rows(), Stream.concat(before, own.columns().stream()).toList()));
    }
    return outputs;
  }
}
