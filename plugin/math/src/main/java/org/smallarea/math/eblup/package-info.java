/**
 * Empirical best linear unbiased predictors of area means, with analytic mean squared errors: the
 * area-level {@link org.smallarea.math.eblup.FayHerriot} and the unit-level {@link
 * org.smallarea.math.eblup.NestedError} model. The formulas are those of Rao and Molina (2015),
 * chapters 6 and 7. Time and memory are linear in areas and rows.
 */
package org.smallarea.math.eblup;
