package org.smallarea.knime.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Schema;

/** The columns at a node's connected inputs. */
public final class InputSpecs {
  private final Map<InputPort, DataTableSpec> specs = new HashMap<>();
  private final Map<InputPort, Schema> schemas = new HashMap<>();

  private InputSpecs() {}

  /**
   * {@code specs} is in port order, with null or another kind of spec where a port has no table.
   */
  public static InputSpecs of(NodeSpec node, @Nullable PortObjectSpec[] specs) {
    InputSpecs inputs = new InputSpecs();
    for (int i = 0; i < specs.length; i++) {
      if (specs[i] instanceof DataTableSpec spec) {
        inputs.specs.put(node.inputs().get(i), spec);
        inputs.schemas.put(node.inputs().get(i), TableSpecs.schemaOf(spec));
      }
    }
    return inputs;
  }

  public Optional<DataTableSpec> at(InputPort port) {
    return Optional.ofNullable(specs.get(port));
  }

  public Map<InputPort, Schema> schemas() {
    return Map.copyOf(schemas);
  }

  /** The columns of a fitting type in the chooser's ports. */
  public List<DataColumnSpec> candidates(ColumnChooser<?> chooser) {
    return chooser.source().candidates(chooser.kind(), schemas).stream()
        .map(field -> column(chooser, field.name()))
        .toList();
  }

  private DataColumnSpec column(ColumnChooser<?> chooser, String name) {
    return chooser.source().ports().stream()
        .flatMap(port -> at(port).map(spec -> spec.getColumnSpec(name)).stream())
        .findFirst()
        .orElseThrow();
  }
}
