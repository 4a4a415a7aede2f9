package org.smallarea.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObjectSpec;
import org.smallarea.knime.dialog.Parameters;
import org.smallarea.knime.table.InputSpecs;
import org.smallarea.knime.table.KeptTypes;
import org.smallarea.knime.table.TableSpecs;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.Guesses;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Settings;

/** A node whose parameters fit the columns of its inputs. */
record ConfiguredNode(Configuration configuration, InputSpecs inputs, List<String> warnings) {

  /**
   * @param specs null for an unconnected port
   * @param outputs how many output ports the node has at present
   */
  static ConfiguredNode of(
      Node node, Parameters parameters, @Nullable DataTableSpec[] specs, int outputs)
      throws InvalidSettingsException {
    NodeSpec spec = node.spec();
    InputSpecs inputs = InputSpecs.of(spec, specs);
    parameters.guess(inputs);
    int fixedOutputs = spec.outputs().size() + (spec.image().isPresent() ? 1 : 0);
    try {
      Settings settings = parameters.settings(inputs).givingOptionalOutput(outputs > fixedOutputs);
      Configuration configuration = NodeRunner.configure(node, settings, inputs.schemas());
      List<String> warnings =
          parameters.isGuess() ? Guesses.warning(settings).stream().toList() : List.of();
      return new ConfiguredNode(configuration, inputs, warnings);
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  /** Null for an output whose columns depend on the rows. */
  @Nullable PortObjectSpec[] outputSpecs() {
    List<Optional<PortObjectSpec>> tables =
        configuration.outputs().stream().map(this::outputSpec).toList();
    return inPortOrder(tables, () -> Optional.of(SvgPort.spec())).stream()
        .map(spec -> spec.orElse(null))
        .toArray(PortObjectSpec[]::new);
  }

  /** The fixed tables, the image, and last the optional table, so that it moves no other port. */
  <T> List<T> inPortOrder(List<T> tables, Supplier<T> image) {
    List<T> ports = new ArrayList<>(tables);
    if (configuration.spec().image().isPresent()) {
      ports.add(configuration.spec().outputs().size(), image.get());
    }
    return ports;
  }

  private Optional<PortObjectSpec> outputSpec(OutputPort port) {
    Optional<DataTableSpec> before = configuration.appendedInput(port).flatMap(inputs::at);
    return configuration
        .outputSchema(port)
        .map(schema -> TableSpecs.specOf(schema, KeptTypes.of(port, configuration, inputs)))
        .map(own -> before.map(input -> new DataTableSpec(input, own)).orElse(own));
  }
}
