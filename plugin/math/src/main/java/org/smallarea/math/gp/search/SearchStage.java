package org.smallarea.math.gp.search;

import java.util.function.Function;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.gp.profile.SampleProfiles;

/** One search of a fit: the profiles that it sees, what it may move, and how it holds K. */
public record SearchStage(
    SampleProfiles data, HyperparameterSpace space, Function<Hyperparameters, Prior> priors) {
  public Prior priorAt(Hyperparameters values) {
    return priors.apply(values);
  }
}
