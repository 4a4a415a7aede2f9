/** Weighted sums across levels: cells up to their areas, and areas up to a published figure. */
package org.smallarea.math.aggregation;
