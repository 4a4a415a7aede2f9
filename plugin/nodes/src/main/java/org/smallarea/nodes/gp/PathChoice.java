package org.smallarea.nodes.gp;

import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.search.Workload;
import org.smallarea.nodes.spec.Choice;

/** The ways of computing the model that the dialog offers. */
enum PathChoice implements Choice {
  @Shown(title = "Automatic", description = "Exact up to 2,000 profiles, and low-rank beyond.")
  AUTO,
  @Shown(
      title = "Exact",
      description = "No approximation. Twice the profiles take eight times as long.")
  EXACT,
  @Shown(
      title = "Low-rank",
      description = "Approximates the smooth surface, in time proportional to the profiles.")
  LOW_RANK;

  Path pathFor(Workload workload) {
    return switch (this) {
      case AUTO -> workload.path();
      case EXACT -> Path.EXACT;
      case LOW_RANK -> Path.LOW_RANK;
    };
  }
}
