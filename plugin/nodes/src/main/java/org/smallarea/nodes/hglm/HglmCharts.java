package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.hglm.Family;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.view.Chart;

/** The charts of the Hierarchical GLM. */
final class HglmCharts {
  private HglmCharts() {}

  /**
   * Draws them.
   *
   * @param effects each area's, standardised, if they are normal
   */
  static List<Chart> of(
      NodeRun run,
      UnitInput input,
      Table estimates,
      ModelEstimates rows,
      Optional<double[]> effects) {
    EstimateCharts shared = EstimateCharts.of(run, estimates).withOverall(rows.wholeOfRow());
    if (input.sampled().exposure()) {
      shared.withSizes("Exposure", input.tables().sumByUnit(input.sampled().sizes()));
    }
    String what = estimand(run, input.family());
    List<Chart> charts = new ArrayList<>();
    charts.add(shared.sorted(what));
    charts.add(shared.againstDirect(what, input.target().sampleMeans()));
    charts.add(shared.cvAgainstSampleSize());
    effects.ifPresent(
        values ->
            charts.add(
                EstimateCharts.normalQuantiles("area effects", values, input.areas()::name)));
    return charts;
  }

  static String estimand(NodeRun run, Family family) {
    String response = run.column(SharedOptions.RESPONSE);
    if (family == Family.BINOMIAL) {
      return "Proportion of " + response;
    }
    return run.get(EXPOSURE)
        .map(exposure -> "Rate of " + response + " per unit of " + exposure)
        .orElse("Mean of " + response);
  }
}
