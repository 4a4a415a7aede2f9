package org.smallarea.nodes.input;

import org.smallarea.nodes.spec.Choice;

/** What happens to a row with a missing cell in a used column. */
public enum Missing implements Choice {
  SKIP("Skip", "Leave the row out, and say how many were."),
  FAIL("Fail", "Stop at the first such row.");

  private final String title;
  private final String description;

  Missing(String title, String description) {
    this.title = title;
    this.description = description;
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
