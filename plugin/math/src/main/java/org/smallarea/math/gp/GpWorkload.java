package org.smallarea.math.gp;

import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.search.Workload;

/** What fitting a sample and predicting a population will take, known before the work starts. */
public final class GpWorkload {
  /** The most profiles that take the exact path unasked. */
  public static final int EXACT_PROFILES = 2000;

  private final Workload workload;

  /** The binomial model has one item. */
  public GpWorkload(Features sample, int items, Population population) {
    workload = new Workload(sample, items, population, /* bayes= */ false, RunContext.standard());
  }

  /** The sample's distinct combinations of area and covariates. */
  public int profiles() {
    return workload.profiles();
  }

  /** The exact path if both the fit and the prediction are small enough for it, else low-rank. */
  public Path path() {
    return workload.path();
  }

  /** Roughly the most memory that is in use at once on the exact or the low-rank path. */
  public double bytes(Path path, int threads) {
    return workload.fitBytes(path) + workload.predictionBytes(path, threads);
  }
}
