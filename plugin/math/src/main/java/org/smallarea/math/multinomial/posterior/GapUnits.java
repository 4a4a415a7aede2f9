package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.smallarea.math.multinomial.cone.Cone;

/**
 * The units of {@link GapCoordinates} at each log τ, from slices fitted with units of 1. One set
 * would not do: under a contradicted order the gaps shrink a thousandfold over τ's posterior range.
 */
final class GapUnits {
  private final Cone cone;
  private final NavigableMap<Double, double[]> logUnits = new TreeMap<>();

  GapUnits(Cone cone, List<Slice> slices) {
    this.cone = cone;
    for (Slice slice : slices) {
      double[] logs = new double[slice.dimension()];
      Arrays.setAll(
          logs, i -> Math.log(GapCoordinates.unitFor(slice.centre()[i], slice.deviation(i))));
      logUnits.put(slice.logTau(), logs);
    }
  }

  /** Straight lines join the slices' log units, which are constant beyond the first and last. */
  GapCoordinates at(double logTau) {
    double within = Math.max(logUnits.firstKey(), Math.min(logUnits.lastKey(), logTau));
    Map.Entry<Double, double[]> below = logUnits.floorEntry(within);
    Map.Entry<Double, double[]> above = logUnits.ceilingEntry(within);
    double width = above.getKey() - below.getKey();
    double share = width == 0 ? 0 : (within - below.getKey()) / width;
    return new GapCoordinates(cone, Slice.blend(below.getValue(), above.getValue(), share));
  }
}
