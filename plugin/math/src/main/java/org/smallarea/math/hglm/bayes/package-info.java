/** The fit that averages over the area variance, with survey weights and clusters. */
package org.smallarea.math.hglm.bayes;
