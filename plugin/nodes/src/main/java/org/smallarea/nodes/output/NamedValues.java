package org.smallarea.nodes.output;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;

/** Collects a table of names and numbers, such as {@code fit}. */
public final class NamedValues {
  private record Row(String name, double value) {}

  private final List<Row> rows = new ArrayList<>();

  /** The {@code fit} port of a node that gives these rows. */
  public static OutputPort fitPort(String rowNames) {
    return port("fit", "Fit", "How the fit went: " + rowNames + ".");
  }

  public static OutputPort port(String name, String title, String description) {
    return OutputPort.of(
        name,
        title,
        description,
        List.of(
            OutputColumn.text("name", "What is reported."),
            OutputColumn.number("value", "Its value; 1 for yes and 0 for no.")));
  }

  /** Starts a {@code fit} table with its rows {@code rows_used} and {@code rows_skipped}. */
  public static NamedValues fitOf(UsedRows sample) {
    return new NamedValues().add("rows_used", sample.size()).add("rows_skipped", sample.skipped());
  }

  public NamedValues add(String name, double value) {
    rows.add(new Row(name, value));
    return this;
  }

  public NamedValues add(String name, boolean value) {
    return add(name, value ? 1 : 0);
  }

  public Table table() {
    return Table.from(rows).text("name", Row::name).number("value", Row::value).build();
  }
}
