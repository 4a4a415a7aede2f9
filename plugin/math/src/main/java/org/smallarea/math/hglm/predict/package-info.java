/** Sums over population cells, and the area means that a fit makes of them. */
package org.smallarea.math.hglm.predict;
