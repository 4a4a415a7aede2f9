package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.RESPONSE;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/** The charts of one period's estimates. */
public final class AreaLevelCharts {
  private AreaLevelCharts() {}

  /** {@code direct} has a value or NaN for each row of the table. */
  public static List<Chart> of(NodeRun run, Table estimates, double[] direct, Chart residuals) {
    String response = run.column(RESPONSE);
    EstimateCharts charts = EstimateCharts.of(run, estimates);
    List<Chart> shown =
        new ArrayList<>(List.of(charts.sorted(response), charts.againstDirect(response, direct)));
    if (SampleColumns.respondents(run.configuration()).isPresent()) {
      shown.add(charts.cvAgainstSampleSize());
    }
    shown.add(residuals);
    return shown;
  }
}
