package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.AREA;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.math.spacetime.AreaPanel;
import org.smallarea.math.spacetime.SpaceTimeFit;
import org.smallarea.nodes.arealevel.Periods;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;

/** The changes between periods, on the original scale. */
final class ChangesTable {
  static final OutputPort PORT =
      OutputPort.of(
          "changes",
          "Changes",
          """
          A row per estimate whose baseline period has one too. It is empty without a period \
          column.\
          """,
          List.of(
              OutputColumn.like("area", AREA, "The area, as the population spells it."),
              OutputColumn.whole("from", "The baseline period."),
              OutputColumn.whole("to", "The later period."),
              OutputColumn.number("estimate", "The later estimate less the earlier one."),
              OutputColumn.number("se", "Its error; missing if both were counted in full."),
              OutputColumn.number("lower", "The lower end of its interval."),
              OutputColumn.number("upper", "The upper end of its interval."),
              OutputColumn.number(
                  "probability_increase", "The probability that the true value has risen.")));

  private record Change(int area, long from, long to, double estimate, double se) {}

  private ChangesTable() {}

  /** {@code reported} has the estimates as written, by the panel's row. */
  static Table of(NodeRun run, SpaceTimeInput input, SpaceTimeFit.Unknowns fit, Moments reported) {
    AreaPanel panel = input.panel();
    Periods periods = input.domains().periods();
    List<Change> changes = new ArrayList<>();
    for (int area = 0; area < panel.areas(); area++) {
      for (int row = panel.starts()[area]; row < panel.starts()[area + 1]; row++) {
        int base = panel.baseline()[row];
        if (base >= 0) {
          double shared =
              fit.correlation(row, base)
                  * reported.standardDeviation(row)
                  * reported.standardDeviation(base);
          double variance = reported.variances()[row] + reported.variances()[base] - 2 * shared;
          changes.add(
              new Change(
                  area,
                  periods.value(panel.period()[base]),
                  periods.value(panel.period()[row]),
                  reported.means()[row] - reported.means()[base],
                  variance > 0 ? Math.sqrt(variance) : Double.NaN));
        }
      }
    }
    double z = StandardNormal.criticalValue(run.get(SharedOptions.CONFIDENCE));
    return Table.from(changes)
        .column(input.domains().areas().column(changes.stream().mapToInt(Change::area).toArray()))
        .whole("from", Change::from)
        .whole("to", Change::to)
        .number("estimate", Change::estimate)
        .number("se", Change::se)
        .number("lower", change -> change.estimate() - z * change.se())
        .number("upper", change -> change.estimate() + z * change.se())
        .number(
            "probability_increase",
            change -> StandardNormal.above(-change.estimate() / change.se()))
        .build();
  }
}
