/**
 * The area-level model in space and time, y = xᵀβ + τs + b + v + e: a spatial field s (BYM2 or
 * SAR), independent area effects b, a series v per area (Rao and Yu 1994) and known sampling errors
 * e. No dense matrix is larger than periods × periods or terms × terms. Not API.
 */
package org.smallarea.math.spacetime;
