package org.smallarea.nodes.estimates;

import static org.smallarea.nodes.estimates.EstimatesInput.SPLIT_BY;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableBuilder;

/** The columns by which an output names rows of the estimates: area, quantity and subgroup. */
public final class RowLabels {
  private RowLabels() {}

  /** An output with a row per row of the estimates: the labels, and then {@code own} columns. */
  public static OutputPort port(
      InputPort estimates, String name, String title, String description, OutputColumn... own) {
    OutputColumn area =
        new OutputColumn(
            "area",
            "The area, as the estimates spell it.",
            configuration ->
                configuration.schema(estimates).orElseThrow().typeOf("area").orElseThrow());
    List<OutputColumn> columns =
        Stream.concat(
                Stream.of(area, OutputColumn.text("quantity", "What is estimated.")),
                Stream.of(own))
            .toList();
    return withSubgroup(estimates, OutputPort.of(name, title, description, columns));
  }

  /** The port with the {@code split-by} column last, if one is chosen. */
  public static OutputPort withSubgroup(InputPort estimates, OutputPort port) {
    return port.describedAs(port.description() + " A subgroup column, if chosen, comes last.")
        .withLayout(
            configuration -> {
              List<Schema.Field> fields =
                  new ArrayList<>(OutputPort.schemaOf(port.columns(), configuration).fields());
              Schema given = configuration.schema(estimates).orElseThrow();
              configuration
                  .get(SPLIT_BY)
                  .ifPresent(
                      name -> fields.add(new Schema.Field(name, given.typeOf(name).orElseThrow())));
              return Optional.of(new Schema(fields));
            });
  }

  /** Refuses a subgroup column that an input lacks, or whose name the node needs for its own. */
  public static void checkSubgroup(Configuration configuration, InputPort... inputs) {
    Optional<String> column = configuration.get(SPLIT_BY);
    if (column.isEmpty()) {
      return;
    }
    String name = column.get();
    for (InputPort input : inputs) {
      if (configuration.schema(input).filter(schema -> !schema.has(name)).isPresent()) {
        throw new InputException(
            "The column %s, chosen for %s, is not in %s, which must have rows for each subgroup."
                .formatted(quoted(name), SPLIT_BY.about().phrase(), input.phrase()));
      }
    }
    Stream<String> taken =
        Stream.concat(
            configuration.spec().outputs().stream()
                .flatMap(port -> port.columns().stream())
                .map(OutputColumn::name),
            EstimatesInput.PORT.fixedColumns().stream().map(ColumnUse::name));
    if (taken.anyMatch(name::equals)) {
      throw new InputException(
          "The node has a column %s of its own, so it cannot be %s. Rename it, or choose another."
              .formatted(quoted(name), SPLIT_BY.about().phrase()));
    }
  }

  /** Starts the table of a {@link #port}, with a row per record. */
  public static <R> TableBuilder<R> table(
      NodeRun run, InputPort estimates, List<R> records, Function<R, GivenRow> row) {
    return Table.from(records)
        .column(run.table(estimates).column("area").take(tableRows(records, row)))
        .text("quantity", record -> row.apply(record).part().quantity());
  }

  /** Ends a table with the subgroup of each record's row, if the estimates are split. */
  public static <R> Table withSubgroup(
      NodeRun run, InputPort estimates, Table table, List<R> records, Function<R, GivenRow> row) {
    return run.get(SPLIT_BY)
        .map(name -> table.with(run.table(estimates).column(name).take(tableRows(records, row))))
        .orElse(table);
  }

  private static <R> int[] tableRows(List<R> records, Function<R, GivenRow> row) {
    return records.stream().map(row).mapToInt(GivenRow::tableRow).toArray();
  }
}
