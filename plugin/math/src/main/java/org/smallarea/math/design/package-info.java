/** Covariates in which a category stays a code, not a column per level. Not API. */
package org.smallarea.math.design;
