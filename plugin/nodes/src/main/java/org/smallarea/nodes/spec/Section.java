package org.smallarea.nodes.spec;

/** The groups of a dialog, in the order shown. */
public enum Section {
  DATA("Data"),
  SAMPLE_DESIGN("Sample design"),
  COVARIATES("Covariates"),
  MODEL("Model"),
  SIMULATION("Simulation"),
  OUTPUT("Output"),
  /** Folded away until the user asks for it. */
  ADVANCED("Advanced");

  private final String title;

  Section(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
