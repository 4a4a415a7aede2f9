/** The path that holds the sample's covariance matrix in full. */
package org.smallarea.math.gp.exact;
