/** The path that approximates the squared-exponential term through pivots. */
package org.smallarea.math.gp.lowrank;
