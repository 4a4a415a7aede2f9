package org.smallarea.knime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.smallarea.knime.dialog.Parameters;
import org.smallarea.knime.table.TableReader;
import org.smallarea.knime.table.TableWriter;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;

/** One execution of a node: reads its inputs, runs it and writes its outputs. */
final class Execution {
  private static final double READ_UNTIL = 0.15;
  private static final double WRITE_FROM = 0.95;

  record Result(List<BufferedDataTable> tables, BufferedDataTable report, List<String> warnings) {}

  private final Node node;
  private final @Nullable BufferedDataTable[] inputs;
  private final ExecutionContext exec;
  private final RunContext context;

  /** An unconnected port's table is null. */
  Execution(Node node, @Nullable BufferedDataTable[] inputs, ExecutionContext exec) {
    this.node = node;
    this.inputs = inputs;
    this.exec = exec;
    this.context =
        RunContext.standard()
            .withCancellation(() -> isCancelled(exec))
            .withProgress(exec::setProgress);
  }

  Result run(Parameters parameters) throws CanceledExecutionException, KNIMEException {
    try {
      ConfiguredNode configured = ConfiguredNode.of(node, parameters, inputSpecs());
      Configuration configuration = configured.configuration();
      exec.setMessage("Reading the input");
      Map<InputPort, Table> tables = read(configuration);
      exec.setMessage("Computing");
      NodeResult result =
          NodeRunner.run(node, configuration, tables, context.part(READ_UNTIL, WRITE_FROM));
      exec.setMessage("Writing the output");
      return new Result(
          write(configuration, result.tables()),
          ReportView.store(result.report(), exec),
          Stream.concat(configured.warnings().stream(), result.warnings().stream()).toList());
    } catch (InputException | InvalidSettingsException e) {
      // KNIME shows this kind's message as it is. It logs the trace, which is no help to a user.
      KNIMEException refusal = new KNIMEException(e.getMessage());
      refusal.setStackTrace(new StackTraceElement[0]);
      throw refusal;
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    }
  }

  private @Nullable DataTableSpec[] inputSpecs() {
    return node.spec().inputs().stream()
        .map(port -> input(port).map(BufferedDataTable::getDataTableSpec).orElse(null))
        .toArray(DataTableSpec[]::new);
  }

  private Optional<BufferedDataTable> input(InputPort port) {
    return Optional.ofNullable(inputs[node.spec().inputs().indexOf(port)]);
  }

  private Map<InputPort, Table> read(Configuration configuration) {
    List<InputPort> connected =
        node.spec().inputs().stream().filter(port -> input(port).isPresent()).toList();
    Map<InputPort, Table> tables = new HashMap<>();
    for (InputPort port : connected) {
      RunContext step = share(context.part(0, READ_UNTIL), tables.size(), connected.size());
      tables.put(
          port,
          TableReader.read(
              input(port).orElseThrow(), port, configuration.columnsToRead(port), step));
    }
    return tables;
  }

  private List<BufferedDataTable> write(Configuration configuration, List<Table> tables)
      throws CanceledExecutionException {
    List<BufferedDataTable> written = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      OutputPort port = node.spec().outputs().get(i);
      TableWriter writer =
          new TableWriter(exec, share(context.part(WRITE_FROM, 1), i, tables.size()));
      Optional<BufferedDataTable> before = configuration.appendedInput(port).flatMap(this::input);
      written.add(
          before.isPresent()
              ? writer.append(before.get(), tables.get(i))
              : writer.write(tables.get(i)));
    }
    return written;
  }

  private static RunContext share(RunContext whole, int step, int steps) {
    return whole.part((double) step / steps, (step + 1.0) / steps);
  }

  private static boolean isCancelled(ExecutionContext exec) {
    try {
      exec.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }
}
