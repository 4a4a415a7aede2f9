package org.smallarea.math.gp;

/**
 * How a fit went.
 *
 * @param lowRank whether the low-rank path ran
 * @param rank the pivots of the low-rank path; on the exact path, the profiles
 * @param logLikelihood the Laplace approximation of the log marginal likelihood, or for IRT the
 *     lower bound with the items' log prior; both without binomial coefficients
 * @param logPrior of the fitted hyperparameters, without its constant; the search maximises the sum
 *     of the two
 */
public record GpSummary(
    Hyperparameters hyperparameters,
    int profiles,
    boolean lowRank,
    int rank,
    int iterations,
    boolean converged,
    double logLikelihood,
    double logPrior) {}
