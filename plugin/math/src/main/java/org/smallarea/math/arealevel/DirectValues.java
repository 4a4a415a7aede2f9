package org.smallarea.math.arealevel;

import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;

/**
 * The input of a Fay-Herriot model, with a row per area. The arrays are shared: do not change them.
 *
 * @param direct NaN for an unsampled area
 * @param variances ψ of the sampled areas; 0 for one that was counted in full
 * @param finiteVariances s²/N, by which an area's actual mean differs from its model mean; 0 if the
 *     model mean is the target
 */
public record DirectValues(
    double[] direct, double[] variances, double[] finiteVariances, AreaDesign design) {

  public static DirectValues ofModelMeans(double[] direct, double[] variances, AreaDesign design) {
    return new DirectValues(direct, variances, new double[direct.length], design);
  }

  public int areas() {
    return direct.length;
  }

  public boolean isSampled(int area) {
    return !Double.isNaN(direct[area]);
  }

  /** The sampled areas alone. */
  public DirectValues sampled() {
    int[] sampled = IntStream.range(0, areas()).filter(this::isSampled).toArray();
    return sampled.length == areas()
        ? this
        : new DirectValues(
            Vectors.take(direct, sampled),
            Vectors.take(variances, sampled),
            Vectors.take(finiteVariances, sampled),
            design.take(sampled));
  }

  public DirectValues with(AreaDesign other) {
    return new DirectValues(direct, variances, finiteVariances, other);
  }
}
