package org.smallarea.nodes.gp;

import java.util.function.IntPredicate;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The sample's rows in which someone answered. */
final class AnsweredRows {
  private AnsweredRows() {}

  /** Leaves out, with a warning, the rows in which no one answered. */
  static UsedRows answered(NodeRun run, UsedRows rows, IntPredicate hasAnswer) {
    UsedRows kept = rows.where(hasAnswer);
    if (kept.size() == 0) {
      throw new InputException(
          "No row of %s has an answer. Check the chosen columns.".formatted(rows.port().phrase()));
    }
    if (kept.size() < rows.size()) {
      run.warn(
          "Skipped %s of %s with no answers."
              .formatted(Phrases.counted(rows.size() - kept.size(), "row"), rows.port().phrase()));
    }
    return kept;
  }

  /** The sample's complete rows, less those with no trials. */
  static UsedRows rowsWithTrials(NodeRun run) {
    UsedRows complete = ModelInput.sampleRows(run);
    double[] trials =
        Responses.binomial(
                run, complete, run.column(SharedOptions.RESPONSE), run.get(SharedOptions.TRIALS))
            .trials();
    return answered(run, complete, row -> trials[row] > 0);
  }
}
