/** The methods that estimate one value of the area variance. */
package org.smallarea.math.hglm.variance;
