/**
 * Counts in ordered categories for many areas, by the multinomial-Dirichlet models of Chen and
 * Nandram, with or without a unimodal order.
 *
 * <p>An area's counts are multinomial with probabilities θ, which are Dirichlet(τμ). The profile μ
 * is uniform and so is 1 / (1 + τ). Under an order, μ and every θ rise to a common mode and then
 * fall. Categories and modes are numbered from 0.
 */
package org.smallarea.math.multinomial;
