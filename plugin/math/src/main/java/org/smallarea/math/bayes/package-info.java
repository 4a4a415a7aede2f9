/**
 * What every model shares under the method {@code bayes}: the average over the area variance, and
 * the treatment of survey weights and clusters. Not part of the Java API.
 */
package org.smallarea.math.bayes;
