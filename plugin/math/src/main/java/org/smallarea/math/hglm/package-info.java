/**
 * Generalised linear models with one random effect per area, and the area means that they predict.
 * Start at {@link org.smallarea.math.hglm.Hglm}.
 *
 * <p>Comments use these symbols. Row j of area i has the linear predictor η = xᵀβ + vᵢ, and r and w
 * are the first and minus the second derivative in η of its log density, times the dispersion φ.
 * The effects have the variance parameter λ. Everything is computed on the scale φ = 1, where the
 * modes depend on the ratio γ = λ/φ alone, so that every method is a search over one number.
 */
package org.smallarea.math.hglm;
