/**
 * Convergence diagnostics for the draws of one parameter, given as {@code chains[chain][draw]}.
 *
 * <p>Measures that compare chains use the last n draws of each, n being the shortest one's length.
 * A measure that the draws do not define is NaN, and {@link
 * org.smallarea.math.diagnostics.ChainDefect} says why.
 */
package org.smallarea.math.diagnostics;
