package org.smallarea.knime.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.smallarea.nodes.input.Responses;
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

  /** The columns whose type or domain shows that they hold yes and no. */
  public Set<String> yesNoColumns() {
    return specs.values().stream()
        .flatMap(DataTableSpec::stream)
        .filter(InputSpecs::isYesNo)
        .map(DataColumnSpec::getName)
        .collect(Collectors.toSet());
  }

  private static boolean isYesNo(DataColumnSpec column) {
    DataColumnDomain domain = column.getDomain();
    return switch (TableSpecs.columnType(column.getType())) {
      case BOOLEAN -> true;
      case INTEGER, LONG ->
          domain.hasBounds()
              && areYesAndNo(List.of(domain.getLowerBound(), domain.getUpperBound()));
      case TEXT -> domain.hasValues() && areYesAndNo(domain.getValues());
      case NUMBER, OTHER -> false;
    };
  }

  private static boolean areYesAndNo(Collection<DataCell> cells) {
    return Responses.areYesAndNo(cells.stream().map(String::valueOf).toList());
  }

  private DataColumnSpec column(ColumnChooser<?> chooser, String name) {
    return chooser.source().ports().stream()
        .flatMap(port -> at(port).map(spec -> spec.getColumnSpec(name)).stream())
        .findFirst()
        .orElseThrow();
  }
}
