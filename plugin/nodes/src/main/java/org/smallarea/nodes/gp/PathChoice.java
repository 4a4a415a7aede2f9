package org.smallarea.nodes.gp;

import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.GpWorkload;
import org.smallarea.nodes.spec.Choice;

/** The ways of computing the model that the dialog offers. */
enum PathChoice implements Choice {
  AUTO("Automatic", "Exact up to 2,000 profiles, and low-rank beyond."),
  EXACT("Exact", "No approximation. Twice the profiles take eight times as long."),
  LOW_RANK("Low-rank", "Approximates the smooth surface, in time proportional to the profiles.");

  private final String title;
  private final String description;

  PathChoice(String title, String description) {
    this.title = title;
    this.description = description;
  }

  Path pathFor(GpWorkload workload) {
    return switch (this) {
      case AUTO -> workload.path();
      case EXACT -> Path.EXACT;
      case LOW_RANK -> Path.LOW_RANK;
    };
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
