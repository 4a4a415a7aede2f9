package org.smallarea.math.spacetime;

import java.util.ArrayList;
import java.util.List;

/**
 * How the areas' effects and sampling errors depend on each other.
 *
 * @param samplingCorrelation of an area's sampling errors one step apart, from 0 to below 1
 */
public record Structure(Spatial spatial, Temporal temporal, double samplingCorrelation) {
  /** The law of the areas' lasting effects. */
  public enum Spatial {
    NONE,
    BYM2,
    SAR
  }

  /** The law of each area's own series. */
  public enum Temporal {
    NONE,
    AR1,
    RANDOM_WALK
  }

  /** The parameters that this structure has, in the order of their declaration. */
  public List<VarianceParameter> parameters() {
    List<VarianceParameter> parameters = new ArrayList<>(List.of(VarianceParameter.AREA_VARIANCE));
    if (spatial != Spatial.NONE) {
      parameters.add(
          spatial == Spatial.BYM2
              ? VarianceParameter.SPATIAL_SHARE
              : VarianceParameter.SPATIAL_CORRELATION);
    }
    if (temporal != Temporal.NONE) {
      parameters.add(VarianceParameter.PERIOD_VARIANCE);
    }
    if (temporal == Temporal.AR1) {
      parameters.add(VarianceParameter.PERIOD_CORRELATION);
    }
    return List.copyOf(parameters);
  }
}
