/**
 * The empirical best predictor of poverty and inequality (Molina and Rao 2010), in its census form
 * (Corral, Molina and Nguyen 2021), with the weights of You and Rao (2002) and the bootstrap of
 * González-Manteiga et al. (2008). No population unit is ever simulated.
 *
 * <p>{@link org.smallarea.math.poverty.model.IncomeFit} fits the sample, a {@link
 * org.smallarea.math.poverty.Census} adds up the population in one pass, and {@link
 * org.smallarea.math.poverty.PovertyMap} gives the estimates.
 */
package org.smallarea.math.poverty;
