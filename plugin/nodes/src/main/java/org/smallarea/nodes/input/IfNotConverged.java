package org.smallarea.nodes.input;

import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.InputException;

/** What happens to a fit that has not converged. */
public enum IfNotConverged implements Choice {
  WARN("Warn", "Give the last values, with a warning."),
  FAIL("Fail", "Stop, so that a scheduled workflow publishes nothing.");

  private final String title;
  private final String description;

  IfNotConverged(String title, String description) {
    this.title = title;
    this.description = description;
  }

  /** Warns or fails, as the user chose. The message says what it means for the estimates. */
  public static void report(NodeRun run, String message) {
    if (run.get(SharedOptions.IF_NOT_CONVERGED) == FAIL) {
      throw new InputException(message);
    }
    run.warn(message);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return description;
  }
}
