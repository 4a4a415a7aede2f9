package org.smallarea.nodes.options;

import org.smallarea.nodes.spec.Choice;

/** What happens to a row with a missing cell in a used column. */
public enum Missing implements Choice {
  @Shown(title = "Skip", description = "Leave the row out, and say how many were.")
  SKIP,
  @Shown(title = "Fail", description = "Stop at the first such row.")
  FAIL
}
