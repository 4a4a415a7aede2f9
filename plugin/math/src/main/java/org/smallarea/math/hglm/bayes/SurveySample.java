package org.smallarea.math.hglm.bayes;

import java.util.Optional;
import org.smallarea.math.hglm.model.UnitSample;

/**
 * A sample with what is known of how it was drawn, and of its areas.
 *
 * @param weights each row's survey weight
 * @param clusters each row's cluster within its area, from 0
 * @param areaSizes each area's number of units; 0 or left off if unknown. With them the effects'
 *     variance, and perhaps their mean, depend on the size
 */
public record SurveySample(
    UnitSample units,
    Optional<double[]> weights,
    Optional<int[]> clusters,
    Optional<double[]> areaSizes) {}
