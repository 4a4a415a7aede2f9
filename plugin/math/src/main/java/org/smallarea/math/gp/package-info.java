/**
 * Gaussian-process regression of a yes/no answer ({@link org.smallarea.math.gp.BinomialGp}) and of
 * a trait behind several answers ({@link org.smallarea.math.gp.IrtGp}), with post-stratification.
 *
 * <p>A profile is a distinct combination of features and area. In the formulas K is the prior
 * covariance of the latent values f at the sample's profiles, f = Ka, W is the diagonal curvature
 * of the log likelihood, and R = (K + W⁻¹)⁻¹. K may be singular and is never inverted.
 */
package org.smallarea.math.gp;
