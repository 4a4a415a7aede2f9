package org.smallarea.nodes.gp;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/**
 * The {@code cells} output: predictions for the population's rows, or else for the sample's
 * distinct profiles.
 *
 * @param quantity the name of the predicted column; that of its error adds {@code _se}
 */
record CellsTable(String quantity) {

  OutputPort port(String valueDescription, String errorDescription) {
    return OutputPort.of(
            "cells",
            "Cells",
            """
            The population table with a prediction for each row. Without a population, the \
            sample's distinct combinations of area and covariates.\
            """,
            List.of(
                OutputColumn.number(quantity, valueDescription),
                OutputColumn.number(quantity + "_se", errorDescription)))
        .withLayout(configuration -> Optional.of(schema(configuration)))
        .appendingTo(POPULATION);
  }

  private Schema schema(Configuration configuration) {
    Schema profile = new Schema(profileFields(configuration));
    List<Schema.Field> fields = new ArrayList<>(profile.fields());
    fields.add(new Schema.Field(profile.freeName(quantity), ColumnType.NUMBER));
    fields.add(new Schema.Field(profile.freeName(quantity + "_se"), ColumnType.NUMBER));
    return new Schema(fields);
  }

  /** None with a population, whose own columns the host supplies. */
  private static List<Schema.Field> profileFields(Configuration configuration) {
    if (configuration.schema(POPULATION).isPresent()) {
      return List.of();
    }
    List<String> chosen = GpNodeOptions.profileColumns(configuration);
    return configuration.schema(GpNodeOptions.SAMPLE).orElseThrow().fields().stream()
        .filter(field -> chosen.contains(field.name()))
        .toList();
  }

  /** From a prediction for each of the input's cells. A skipped row gets missing values. */
  Table table(NodeRun run, GpInput input, double[] values, double[] errors) {
    List<String> names = schema(run.configuration()).names();
    List<Column> columns = new ArrayList<>();
    int[] cells = input.cellOfRow();
    if (!run.has(POPULATION)) {
      UsedRows sample = input.tables().sample();
      int[] firstRows = new int[values.length];
      for (int row = sample.size() - 1; row >= 0; row--) {
        firstRows[cells[sample.tableRow(row)]] = row;
      }
      profileFields(run.configuration())
          .forEach(field -> columns.add(sample.column(field.name()).take(firstRows)));
      cells = IntStream.range(0, values.length).toArray();
    }
    columns.add(new NumberColumn(names.get(columns.size()), values).take(cells));
    columns.add(new NumberColumn(names.get(columns.size()), errors).take(cells));
    return Table.of(columns);
  }
}
