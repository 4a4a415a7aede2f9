package org.smallarea.math.area;

import java.util.List;

/**
 * The means of a population and of its parts.
 *
 * @param wholes each whole's mean
 */
public record UnitEstimates(
    List<UnitEstimate> units, double[] wholes, double overall, double overallError) {}
