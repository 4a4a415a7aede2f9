package org.smallarea.math.gp;

import java.util.function.Function;

/** One search of a fit: the profiles that it sees, what it may move, and how it holds K. */
record Stage(Profiles data, HyperparameterSpace space, Function<Hyperparameters, Prior> priors) {
  Prior priorAt(Hyperparameters values) {
    return priors.apply(values);
  }
}
