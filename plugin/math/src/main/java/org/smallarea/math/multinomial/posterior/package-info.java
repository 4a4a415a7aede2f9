/**
 * The posterior of the common profile μ and the concentration τ, with the areas' probabilities
 * integrated out: its density, a close approximation to it, and the Markov chains and importance
 * sampling that this approximation drives.
 */
package org.smallarea.math.multinomial.posterior;
