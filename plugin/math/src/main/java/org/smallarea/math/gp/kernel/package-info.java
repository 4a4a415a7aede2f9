/** The prior covariance of profiles. */
package org.smallarea.math.gp.kernel;
