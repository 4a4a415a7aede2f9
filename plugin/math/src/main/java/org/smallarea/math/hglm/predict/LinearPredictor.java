package org.smallarea.math.hglm.predict;

import java.util.List;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.numerics.Standardizer;

/**
 * What a fit needs to know to add up population cells.
 *
 * @param beta on the standard scale, for the design's terms
 * @param effects for each area, the effects at which a cell's slope is taken
 */
public record LinearPredictor(
    Family family, Standardizer standardizer, double[] beta, List<EffectGrid> effects) {}
