package org.smallarea.math.spacetime;

import static org.smallarea.math.spacetime.VarianceParameter.AREA_VARIANCE;
import static org.smallarea.math.spacetime.VarianceParameter.PERIOD_CORRELATION;
import static org.smallarea.math.spacetime.VarianceParameter.PERIOD_VARIANCE;
import static org.smallarea.math.spacetime.VarianceParameter.SPATIAL_CORRELATION;
import static org.smallarea.math.spacetime.VarianceParameter.SPATIAL_SHARE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The covariances of the effects at one value of a structure's parameters. */
final class Covariances {
  private final Structure structure;

  private final Map<VarianceParameter, Double> values = new EnumMap<>(VarianceParameter.class);

  Covariances(Structure structure, double[] coordinates) {
    this.structure = structure;
    List<VarianceParameter> parameters = structure.parameters();
    for (int j = 0; j < coordinates.length; j++) {
      VarianceParameter parameter = parameters.get(j);
      values.put(
          parameter, parameter.isVariance() ? coordinates[j] * coordinates[j] : coordinates[j]);
    }
  }

  /** 0 if the structure lacks it. */
  double get(VarianceParameter parameter) {
    return values.getOrDefault(parameter, 0.0);
  }

  /** τ², the spatial field's factor. */
  double spatialVariance() {
    return get(AREA_VARIANCE)
        * (structure.spatial() == Structure.Spatial.SAR ? 1 : get(SPATIAL_SHARE));
  }

  double spatialCorrelation() {
    return get(SPATIAL_CORRELATION);
  }

  /** G, the covariance of b + v between an area's periods. */
  double[][] withinArea(double[] times) {
    double lasting = get(AREA_VARIANCE) - spatialVariance();
    double[][] covariance = new double[times.length][times.length];
    for (int t = 0; t < times.length; t++) {
      for (int u = 0; u <= t; u++) {
        double shape =
            structure.temporal() == Structure.Temporal.RANDOM_WALK
                ? 1 + times[u]
                : Math.pow(get(PERIOD_CORRELATION), times[t] - times[u]);
        covariance[t][u] = lasting + get(PERIOD_VARIANCE) * shape;
        covariance[u][t] = covariance[t][u];
      }
    }
    return covariance;
  }

  /** The structure's parameters, for a response whose unit is {@code unit}. */
  double[] reported(double unit) {
    double alpha = get(PERIOD_CORRELATION);
    return structure.parameters().stream()
        .mapToDouble(
            parameter ->
                get(parameter)
                    * (parameter.isVariance() ? unit * unit : 1)
                    * (parameter == PERIOD_VARIANCE ? 1 - alpha * alpha : 1))
        .toArray();
  }
}
