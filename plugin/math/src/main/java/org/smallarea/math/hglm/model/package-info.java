/** The sample, the families and the laws of the effects, as the solvers take them. */
package org.smallarea.math.hglm.model;
