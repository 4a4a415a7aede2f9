/**
 * The joint mode of the coefficients and effects at a given variance ratio, and its information.
 */
package org.smallarea.math.hglm.mode;
