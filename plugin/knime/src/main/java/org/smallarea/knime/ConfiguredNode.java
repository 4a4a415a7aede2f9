package org.smallarea.knime;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.smallarea.knime.dialog.Parameters;
import org.smallarea.knime.table.InputSpecs;
import org.smallarea.knime.table.TableSpecs;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.OutputPort;

/** A node whose parameters fit the columns of its inputs. */
record ConfiguredNode(Configuration configuration, InputSpecs inputs, List<String> warnings) {

  /** An unconnected port's spec is null. */
  static ConfiguredNode of(Node node, Parameters parameters, @Nullable DataTableSpec[] specs)
      throws InvalidSettingsException {
    InputSpecs inputs = InputSpecs.of(node.spec(), specs);
    List<String> warnings = parameters.guess(inputs).stream().toList();
    try {
      Configuration configuration =
          NodeRunner.configure(node, parameters.settings(inputs), inputs.schemas());
      return new ConfiguredNode(configuration, inputs, warnings);
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  /** Null for an output whose columns depend on the rows. */
  @Nullable DataTableSpec[] outputSpecs() {
    return configuration.spec().outputs().stream()
        .map(port -> outputSpec(port).orElse(null))
        .toArray(DataTableSpec[]::new);
  }

  private Optional<DataTableSpec> outputSpec(OutputPort port) {
    Optional<DataTableSpec> before = configuration.appendedInput(port).flatMap(inputs::at);
    return configuration
        .outputSchema(port)
        .map(TableSpecs::specOf)
        .map(own -> before.map(input -> new DataTableSpec(input, own)).orElse(own));
  }
}
