package org.smallarea.nodes.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/** Changes to the tables of a call, and to their columns. */
final class Edits {
  private Edits() {}

  /** The connected ports, in the node's order. */
  static List<InputPort> ports(NodeCall call) {
    return call.node().spec().inputs().stream().filter(call.tables()::containsKey).toList();
  }

  static Table table(NodeCall call, InputPort port) {
    return call.tables().get(port);
  }

  static NodeCall without(NodeCall call, InputPort port) {
    Map<InputPort, Table> tables = new HashMap<>(call.tables());
    tables.remove(port);
    return new NodeCall(call.node(), call.settings(), tables);
  }

  static NodeCall ifOffered(NodeCall call, String key, String value) {
    return Declared.offers(call, key) ? call.option(key, value) : call;
  }

  static NodeCall inTable(NodeCall call, InputPort port, UnaryOperator<Table> edit) {
    return call.input(port.name(), edit.apply(table(call, port)));
  }

  static NodeCall inColumn(NodeCall call, InputPort port, String name, UnaryOperator<Column> edit) {
    return inTable(call, port, table -> table.with(edit.apply(table.column(name))));
  }

  static NodeCall inEveryTable(NodeCall call, UnaryOperator<Table> edit) {
    NodeCall edited = call;
    for (InputPort port : ports(call)) {
      edited = inTable(edited, port, edit);
    }
    return edited;
  }

  /** Edits the column in every table that has it. */
  static NodeCall everywhere(NodeCall call, String name, UnaryOperator<Column> edit) {
    return inEveryTable(call, table -> table.find(name).map(edit).map(table::with).orElse(table));
  }

  static Table rowsWhere(Table table, IntPredicate keep) {
    return table.take(IntStream.range(0, table.rows()).filter(keep).toArray());
  }

  static Column missingAt(Column column, int row) {
    return column.take(IntStream.range(0, column.size()).map(i -> i == row ? -1 : i).toArray());
  }

  static Column numberAt(Column column, int row, double value) {
    double[] values = numbers(column).clone();
    values[row] = value;
    return new NumberColumn(column.name(), values);
  }

  static Column textAt(Column column, int row, String text) {
    List<String> cells = new ArrayList<>(Table.of(column).texts(column.name()));
    cells.set(row, text);
    return TextColumn.of(column.name(), cells);
  }

  /** Missing cells stay missing. */
  static Column mapNumbers(Column column, DoubleUnaryOperator change) {
    return new NumberColumn(
        column.name(),
        Arrays.stream(numbers(column))
            .map(value -> Double.isNaN(value) ? value : change.applyAsDouble(value))
            .toArray());
  }

  /** Missing cells stay missing. */
  static Column mapTexts(Column column, UnaryOperator<String> change) {
    return TextColumn.of(
        column.name(),
        Table.of(column).texts(column.name()).stream()
            .map(text -> text.isEmpty() ? text : change.apply(text))
            .toList());
  }

  /** Numbers cut to whole ones, or for a boolean column to whether they are other than 0. */
  static Column asWhole(Column column, ColumnType type) {
    BitSet missing = new BitSet();
    IntStream.range(0, column.size()).filter(column::isMissing).forEach(missing::set);
    long[] values =
        Arrays.stream(numbers(column))
            .mapToLong(value -> type == ColumnType.BOOLEAN ? (value == 0 ? 0 : 1) : (int) value)
            .toArray();
    return new WholeColumn(column.name(), type, values, missing);
  }

  /** The number in each label: 7 for {@code Area 7}. */
  static Column asCodes(Column column) {
    return new NumberColumn(
        column.name(),
        Table.of(column).texts(column.name()).stream()
            .map(text -> text.replaceAll("[^0-9]", ""))
            .mapToDouble(digits -> digits.isEmpty() ? Double.NaN : Double.parseDouble(digits))
            .toArray());
  }

  static double[] numbers(Column column) {
    return Table.of(column).numbers(column.name());
  }
}
