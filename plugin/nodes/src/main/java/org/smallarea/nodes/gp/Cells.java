package org.smallarea.nodes.gp;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.Marginals;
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
record Cells(String quantity) {

  OutputPort port(String valueDescription, String errorDescription) {
    return OutputPort.of(
            "cells",
            "Cells",
            "The population table with a prediction for each row. Without a population, the"
                + " sample's distinct combinations of area and covariates.",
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
    List<String> chosen = GpRun.profileColumns(configuration);
    return configuration.schema(GpDeclarations.SAMPLE).orElseThrow().fields().stream()
        .filter(field -> chosen.contains(field.name()))
        .toList();
  }

  /** From predictions for the population's used rows. A skipped row gets missing cells. */
  Table ofPopulation(NodeRun run, UsedRows population, Marginals predictions) {
    int[] usedRow = new int[run.table(POPULATION).rows()];
    Arrays.fill(usedRow, -1);
    for (int i = 0; i < population.size(); i++) {
      usedRow[population.tableRow(i)] = i;
    }
    return table(run, List.of(), predictions, usedRow);
  }

  /** From predictions for the sample's used rows. */
  Table ofSample(NodeRun run, UsedRows sample, Features features, Marginals predictions) {
    int[] profiles = features.profiles();
    IntStream.Builder firsts = IntStream.builder();
    int next = 0;
    for (int row = 0; row < profiles.length; row++) {
      if (profiles[row] == next) {
        firsts.add(row);
        next++;
      }
    }
    int[] rows = firsts.build().toArray();
    List<Column> profile =
        profileFields(run.configuration()).stream()
            .map(field -> sample.column(field.name()).take(rows))
            .toList();
    return table(run, profile, predictions, rows);
  }

  private Table table(NodeRun run, List<Column> leading, Marginals predictions, int[] rows) {
    List<String> names = schema(run.configuration()).names();
    List<Column> columns = new ArrayList<>(leading);
    columns.add(new NumberColumn(names.get(leading.size()), predictions.values()).take(rows));
    columns.add(
        new NumberColumn(names.get(leading.size() + 1), predictions.standardErrors()).take(rows));
    return Table.of(columns);
  }
}
