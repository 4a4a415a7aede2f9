/**
 * From a model's view of the population to estimates with intervals, for every model. Not API.
 *
 * <p>An <em>area</em> has its own effect in the model. A <em>reported unit</em> gets a row of the
 * results: an area, a region, or a subgroup of either. A <em>piece</em> is what one area has in one
 * reported unit, and a <em>whole</em> is all the reported units of one subgroup.
 */
package org.smallarea.math.area;
