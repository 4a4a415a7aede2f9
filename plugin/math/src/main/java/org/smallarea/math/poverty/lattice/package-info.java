/**
 * Distributions as masses at the whole numbers. Two rules from cubic interpolation, one that
 * spreads a mass on the nodes and one that cuts an integral between them, keep errors near 1e-4
 * with four nodes to a standard deviation. The algorithm is our own.
 */
package org.smallarea.math.poverty.lattice;
