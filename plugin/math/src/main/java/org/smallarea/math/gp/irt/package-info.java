/** The model of a trait behind several answers. */
package org.smallarea.math.gp.irt;
