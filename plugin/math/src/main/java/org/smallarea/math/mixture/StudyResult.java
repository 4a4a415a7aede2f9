package org.smallarea.math.mixture;

/**
 * How each estimator did over the samples of one size. With t an estimate and θ the truth:
 *
 * @param meanSquaredError the mean of (t − θ)²
 * @param efficiency that error as a percentage of the direct estimator's; below 100 is a gain. NaN
 *     where the direct estimator makes no error
 * @param efficiencyError the Monte Carlo standard error of the efficiency, by the delta method
 * @param relativeBias |mean t − θ| as a percentage of the root mean squared error
 * @param coverage the percentage of jackknife intervals that held θ; NaN unless asked for
 * @param redrawn the samples that were set aside as unusable
 * @param unconverged the fits that ran out of iterations; they are used as they stood
 */
public record StudyResult(
    MixtureEstimates meanSquaredError,
    MixtureEstimates efficiency,
    MixtureEstimates efficiencyError,
    MixtureEstimates relativeBias,
    MixtureEstimates coverage,
    long redrawn,
    int unconverged) {}
