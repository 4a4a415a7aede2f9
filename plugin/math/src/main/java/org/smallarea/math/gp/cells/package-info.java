/** The joint posterior of a population's cells, whose covariance is never formed. */
package org.smallarea.math.gp.cells;
