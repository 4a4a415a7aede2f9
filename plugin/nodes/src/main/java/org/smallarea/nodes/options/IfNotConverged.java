package org.smallarea.nodes.options;

import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.InputException;

/** What happens to a fit that has not converged. */
public enum IfNotConverged implements Choice {
  @Shown(title = "Warn", description = "Give the last values, with a warning.")
  WARN,
  @Shown(title = "Fail", description = "Stop, so that a scheduled workflow publishes nothing.")
  FAIL;

  /** Warns or fails, as the user chose. The message says what it means for the estimates. */
  public static void report(NodeRun run, String message) {
    if (run.get(SharedOptions.IF_NOT_CONVERGED) == FAIL) {
      throw new InputException(message);
    }
    run.warn(message);
  }
}
