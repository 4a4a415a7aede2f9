/** The model of one yes/no answer. */
package org.smallarea.math.gp.binomial;
