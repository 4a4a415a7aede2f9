/** The search for the maximum of a smooth function of several arguments. */
package org.smallarea.math.numerics.optimize;
