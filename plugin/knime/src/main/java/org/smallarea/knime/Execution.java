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
import org.knime.core.node.port.PortObject;
import org.smallarea.knime.dialog.Parameters;
import org.smallarea.knime.table.KeptTypes;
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
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Table;

/** One execution of a node: reads its inputs, runs it and writes its outputs. */
final class Execution {
  private static final double READ_UNTIL = 0.15;
  private static final double WRITE_FROM = 0.95;

  record Result(List<PortObject> outputs, BufferedDataTable report, List<String> warnings) {}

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
            .withThreads(Resources.threads())
            .withCancellation(() -> isCancelled(exec))
            .withProgress(exec::setProgress);
  }

  Result run(Parameters parameters, int outputs) throws CanceledExecutionException, KNIMEException {
    try {
      ConfiguredNode configured = ConfiguredNode.of(node, parameters, inputSpecs(), outputs);
      Configuration configuration = configured.configuration();
      exec.setMessage("Reading the input");
      Map<InputPort, Batches> tables = read(configuration);
      exec.setMessage("Computing");
      NodeResult result =
          NodeRunner.run(node, configuration, tables, context.part(READ_UNTIL, WRITE_FROM));
      exec.setMessage("Writing the output");
      return new Result(
          configured.inPortOrder(
              write(configured, result.tables()), () -> SvgPort.of(result.image().orElseThrow())),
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

  /** A port in batches is read when the node asks for it, and any other now. */
  private Map<InputPort, Batches> read(Configuration configuration) {
    List<InputPort> connected =
        node.spec().inputs().stream().filter(port -> input(port).isPresent()).toList();
    Map<InputPort, Batches> tables = new HashMap<>();
    for (InputPort port : connected) {
      RunContext step = share(context.part(0, READ_UNTIL), tables.size(), connected.size());
      TableReader reader =
          new TableReader(input(port).orElseThrow(), configuration.columnsToRead(port));
      tables.put(port, port.batched() ? reader : reader.whole(port, step));
    }
    return tables;
  }

  private List<PortObject> write(ConfiguredNode configured, List<Table> tables)
      throws CanceledExecutionException {
    Configuration configuration = configured.configuration();
    List<BufferedDataTable> connected =
        node.spec().inputs().stream().flatMap(port -> input(port).stream()).toList();
    List<PortObject> written = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      OutputPort port = configuration.outputs().get(i);
      RunContext step = share(context.part(WRITE_FROM, 1), i, tables.size());
      TableWriter writer =
          new TableWriter(
              exec, step, KeptTypes.of(port, configuration, configured.inputs()), connected);
      Optional<BufferedDataTable> before = configuration.appendedInput(port).flatMap(this::input);
      written.add(
          before.isPresent()
              ? writer.append(before.get(), tables.get(i))
              : writer.write(port, tables.get(i)));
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
