package org.smallarea.knime.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/**
 * Nodes read dates and the like as text. Where an output has such a column's labels, as {@code
 * area} does, it gets KNIME's type back, so that it can be joined to the input.
 */
public final class KeptTypes {
  private KeptTypes() {}

  /**
   * The output's text columns that take their type from such an input column. They are found by
   * asking which would be whole numbers if the input's were.
   */
  public static Map<String, DataType> of(
      OutputPort port, Configuration configuration, InputSpecs inputs) {
    Map<String, DataType> kept = new HashMap<>();
    List<Schema.Field> fields =
        configuration.outputSchema(port).map(Schema::fields).orElse(List.of());
    for (DataType type : typesReadAsText(configuration, inputs)) {
      Optional<Schema> asNumbers =
          new Configuration(configuration.settings(), inputs.schemasTaking(type, ColumnType.LONG))
              .outputSchema(port);
      for (Schema.Field field : fields) {
        if (field.type() == ColumnType.TEXT
            && asNumbers
                .flatMap(schema -> schema.typeOf(field.name()))
                .equals(Optional.of(ColumnType.LONG))) {
          kept.put(field.name(), type);
        }
      }
    }
    return kept;
  }

  /** The inputs' own cell for each label of the column; empty if the node made up a label. */
  static Optional<Map<String, DataCell>> cells(
      Column labels, DataType type, List<BufferedDataTable> inputs, RunContext context) {
    Set<String> wanted =
        IntStream.range(0, labels.size())
            .filter(row -> !labels.isMissing(row))
            .mapToObj(labels::text)
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, DataCell> cells = new HashMap<>();
    for (BufferedDataTable table : inputs) {
      DataTableSpec spec = table.getDataTableSpec();
      int[] positions =
          spec.stream()
              .filter(column -> column.getType().equals(type))
              .map(DataColumnSpec::getName)
              .mapToInt(spec::findColumnIndex)
              .toArray();
      try (CloseableRowIterator rows =
          table.filter(TableFilter.materializeCols(positions)).iterator()) {
        while (positions.length > 0 && !wanted.isEmpty() && rows.hasNext()) {
          context.checkCancelled();
          DataRow row = rows.next();
          for (int position : positions) {
            DataCell cell = row.getCell(position);
            if (cell instanceof StringValue text && wanted.remove(text.getStringValue())) {
              cells.put(text.getStringValue(), cell);
            }
          }
        }
      }
    }
    return wanted.isEmpty() ? Optional.of(cells) : Optional.empty();
  }

  private static List<DataType> typesReadAsText(Configuration configuration, InputSpecs inputs) {
    return configuration.spec().inputs().stream()
        .flatMap(
            port ->
                inputs.at(port).stream()
                    .flatMap(
                        spec ->
                            configuration.columnsToRead(port).stream().map(spec::getColumnSpec)))
        .map(DataColumnSpec::getType)
        .filter(
            type -> TableSpecs.columnType(type) == ColumnType.TEXT && !type.equals(StringCell.TYPE))
        .distinct()
        .toList();
  }
}
