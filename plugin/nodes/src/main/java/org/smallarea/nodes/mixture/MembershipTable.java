package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AREA;
import static org.smallarea.nodes.mixture.MixtureOptions.ID;

import java.util.Arrays;
import java.util.List;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** Lays out the probability of each area for each unsampled unit. */
final class MembershipTable {
  /** The three columns, the probabilities by area, and two indices. */
  static final int BYTES_PER_ROW = 40;

  static final OutputPort PORT =
      OutputPort.of(
          "membership",
          "Membership",
          "A row for each unsampled unit and each area.",
          List.of(
              new OutputColumn(
                  "id",
                  "The unit's ID, or else its row number.",
                  configuration -> configuration.typeOf(ID).orElse(ColumnType.LONG)),
              OutputColumn.like("area", AREA, "An area."),
              OutputColumn.number(
                  "probability",
                  "The probability that the unit is in it, given its auxiliaries.")));

  private MembershipTable() {}

  /** The probabilities are by area and unit; with no areas the table is empty. */
  static Table of(NodeRun run, MixtureInput units, double[][] probabilities) {
    int rows = Math.multiplyExact(units.count() - units.observed.size(), probabilities.length);
    int[] tableRows = new int[rows];
    int[] areas = new int[rows];
    double[] values = new double[rows];
    int row = 0;
    for (int unit = 0; unit < units.count(); unit++) {
      if (units.isObserved(unit)) {
        continue;
      }
      for (int area = 0; area < probabilities.length; area++, row++) {
        tableRows[row] = units.rows.tableRow(unit);
        areas[row] = area;
        values[row] = probabilities[area][unit];
      }
    }
    run.context().checkCancelled();
    Column ids =
        run.get(ID)
            .map(
                name ->
                    run.table(SharedPorts.POPULATION).column(name).take(tableRows).renamed("id"))
            .orElseGet(() -> rowNumbers(tableRows));
    return Table.of(ids, units.areas.column(areas), new NumberColumn("probability", values));
  }

  private static Column rowNumbers(int[] tableRows) {
    return WholeColumn.of(
        "id", ColumnType.LONG, Arrays.stream(tableRows).mapToLong(row -> row + 1L).toArray());
  }
}
