package org.smallarea.knime.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.port.PortObjectSpec;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.KnownColumns;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OfferedColumns;
import org.smallarea.nodes.table.ColumnType;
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
        inputs.schemas.put(node.inputs().get(i), TableSpecs.schemaOf(spec, TableSpecs::columnType));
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

  /** The schemas as they would be if the columns of one KNIME type were read as another type. */
  Map<InputPort, Schema> schemasTaking(DataType type, ColumnType readAs) {
    Map<InputPort, Schema> changed = new HashMap<>();
    specs.forEach(
        (port, spec) ->
            changed.put(
                port,
                TableSpecs.schemaOf(
                    spec, each -> each.equals(type) ? readAs : TableSpecs.columnType(each))));
    return changed;
  }

  /** The columns that a dialog lists for the chooser. */
  public List<DataColumnSpec> offered(ColumnChooser<?> chooser) {
    return OfferedColumns.of(chooser, schemas).stream()
        .flatMap(name -> column(chooser, name).stream())
        .toList();
  }

  /** The column in the first of the chooser's ports that has it, if its type fits. */
  public Optional<DataColumnSpec> column(ColumnChooser<?> chooser, String name) {
    return chooser.source().ports().stream()
        .flatMap(port -> at(port).map(spec -> spec.getColumnSpec(name)).stream())
        .filter(column -> chooser.kind().accepts(TableSpecs.columnType(column.getType())))
        .findFirst();
  }

  /** What the columns' types and domains show. */
  public KnownColumns known() {
    return new KnownColumns(names(InputSpecs::isYesNo), names(InputSpecs::isAmount));
  }

  private Set<String> names(Predicate<DataColumnSpec> test) {
    return specs.values().stream()
        .flatMap(DataTableSpec::stream)
        .filter(test)
        .map(DataColumnSpec::getName)
        .collect(Collectors.toSet());
  }

  /** Two answers are coded by neighbouring whole numbers, such as 1 and 2. */
  private static boolean isAmount(DataColumnSpec column) {
    DataColumnDomain domain = column.getDomain();
    if (!domain.hasBounds()) {
      return TableSpecs.columnType(column.getType()) == ColumnType.NUMBER;
    }
    return domain.getLowerBound() instanceof DoubleValue lowest
        && domain.getUpperBound() instanceof DoubleValue highest
        && (highest.getDoubleValue() - lowest.getDoubleValue() != 1
            || lowest.getDoubleValue() % 1 != 0);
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
}
