package org.smallarea.knime.dialog;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.smallarea.knime.table.InputSpecs;
import org.smallarea.knime.table.TableReader;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumericColumn;

/** What an open dialog can know of its node's inputs, which may not have been executed. */
record DialogInput(NodeSpec spec, NodeParametersInput input) {
  /** More than any node takes as categories or answers. */
  static final int MOST_VALUES = 50;

  /** As many as can be read without the dialog seeming to hang. */
  private static final int ROWS_SEARCHED = 100_000;

  InputSpecs specs() {
    return InputSpecs.of(spec, input.getInPortSpecs());
  }

  /** The column in the first of the option's ports that has it. */
  Optional<DataColumnSpec> column(ColumnChooser<?> chooser, String name) {
    return specs().column(chooser, name);
  }

  /**
   * A column's different values, numbers by size and text as it comes. Empty if they are not known,
   * or if there are more than {@link #MOST_VALUES}.
   */
  List<String> values(ColumnChooser<?> chooser, String name) {
    Optional<BufferedDataTable> table =
        chooser.source().ports().stream()
            .flatMap(port -> input.getInTable(spec.inputs().indexOf(port)).stream())
            .filter(each -> each.getDataTableSpec().findColumnIndex(name) >= 0)
            .findFirst();
    Optional<DataColumnSpec> column = column(chooser, name);
    // A domain can still hold the values of rows that were filtered out, so the rows go first.
    Optional<DataColumnDomain> domain =
        column
            .map(DataColumnSpec::getDomain)
            .filter(DataColumnDomain::hasValues)
            .filter(unused -> table.isEmpty() || table.get().size() > ROWS_SEARCHED);
    Stream<String> values =
        domain.isPresent()
            ? domain.get().getValues().stream().map(String::valueOf)
            : table.filter(unused -> column.isPresent()).stream()
                .flatMap(rows -> firstCells(rows, name));
    List<String> distinct =
        values
            .map(String::strip)
            .filter(value -> !value.isEmpty())
            .distinct()
            .limit(MOST_VALUES + 1)
            .toList();
    return distinct.size() > MOST_VALUES ? List.of() : distinct;
  }

  private static Stream<String> firstCells(BufferedDataTable table, String name) {
    Column column = new TableReader(table, List.of(name)).first(ROWS_SEARCHED).column(name);
    Stream<Integer> rows = IntStream.range(0, column.size()).boxed();
    return (column instanceof NumericColumn numbers
            ? rows.sorted(Comparator.comparingDouble(numbers::number))
            : rows)
        .map(column::text);
  }
}
