package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;
import static org.smallarea.nodes.hglm.HglmOptions.FAMILY;
import static org.smallarea.nodes.hglm.HglmOptions.TRIALS;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Optional;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.SampledUnits;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.unitlevel.UnitInput;

/** Reads and checks the tables. */
final class HglmInput {
  private HglmInput() {}

  static UnitInput read(NodeRun run, boolean bayes) {
    HglmResponse response = HglmResponse.read(run, ModelInput.sampleRows(run));
    ModelInput tables = ModelInput.read(run, response.rows());
    warnOfUnusedSizes(run);
    SampledUnits sampled =
        new SampledUnits(response.values(), response.sizes(), run.get(EXPOSURE).isPresent());
    return UnitInput.of(run, tables, run.get(FAMILY).family(), sampled, bayes);
  }

  /**
   * A population with the sample's column of trials or exposure most likely needs it as its count.
   */
  private static void warnOfUnusedSizes(NodeRun run) {
    Optional<Schema> population = run.configuration().schema(SharedPorts.POPULATION);
    if (population.isPresent() && run.get(COUNT).isEmpty()) {
      run.get(TRIALS)
          .or(() -> run.get(EXPOSURE))
          .filter(population.get()::has)
          .ifPresent(
              column ->
                  run.warn(
                      "Every row of the population table counts the same. To weight them by %s, choose it for %s."
                          .formatted(quoted(column), COUNT.about().phrase())));
    }
  }
}
