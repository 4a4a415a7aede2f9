/**
 * The Dirichlet distribution cut to a unimodal order: the probability of the order, and exact
 * draws. Both work with the logarithms of independent gamma variables, whose order is that of the
 * Dirichlet vector they make. No library has either. Classes with work space serve one thread.
 */
package org.smallarea.math.multinomial.cone;
