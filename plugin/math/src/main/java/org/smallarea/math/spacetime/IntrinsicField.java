package org.smallarea.math.spacetime;

import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.sparse.EliminationOrder;
import org.smallarea.math.numerics.sparse.SparseCholesky;

/**
 * The spatial part of BYM2 (Riebler et al. 2016; Freni-Sterrantino et al. 2018). In each connected
 * component K = κ(D − N) and the field sums to zero; κ makes the geometric mean of its variances 1.
 * An island is standard normal.
 *
 * <p>H can be singular. So 1 is added to the diagonal of one area j per component, giving H°, and
 * both that and the constraint are then corrected for exactly. With w = H°⁻¹1 and z = H°⁻¹eⱼ −
 * wwⱼ/Σw, the covariance is H°⁻¹ − wwᵀ/Σw + zzᵀ/(1 − zⱼ) within the component.
 */
final class IntrinsicField implements SpatialField {
  private final NeighbourGraph graph;
  private final double[] degrees;
  private final EliminationOrder order;

  /** The area j of each component. */
  private final int[] anchors;

  /** κ by component. */
  private final double[] scales;

  private final double logDeterminant;

  IntrinsicField(NeighbourGraph graph, long mostEntries, RunContext context) {
    this.graph = graph;
    degrees = graph.degrees();
    order = EliminationOrder.of(graph.neighbours(), mostEntries, context);
    anchors = new int[graph.components()];
    double[] sizes = new double[graph.components()];
    for (int area = 0; area < graph.areas(); area++) {
      anchors[graph.component(area)] = area;
      sizes[graph.component(area)]++;
    }
    scales = Vectors.filled(graph.components(), 1);
    double[] nothing = new double[graph.areas()];
    double[] unscaled = new Constrained(nothing, 0, context).variances(context);
    for (int area = 0; area < unscaled.length; area++) {
      int component = graph.component(area);
      scales[component] *= Math.pow(unscaled[area], 1 / sizes[component]);
    }
    logDeterminant = new Constrained(nothing, 0, context).logDeterminantRatio();
  }

  @Override
  public Informed given(double[] information, double correlation, RunContext context) {
    return new Constrained(information, logDeterminant, context);
  }

  @Override
  public long entries() {
    return order.entries();
  }

  private final class Constrained implements Informed {
    private final SparseCholesky factor;

    /** w/√Σw and z/√(1 − zⱼ); zero on islands. */
    private final double[] removed;

    private final double[] restored;
    private final double logDeterminantRatio;

    Constrained(double[] information, double priorLogDeterminant, RunContext context) {
      int areas = graph.areas();
      double[] linked = new double[areas];
      double[] anchored = new double[areas];
      double[] diagonal = new double[areas];
      for (int i = 0; i < areas; i++) {
        linked[i] = graph.isIsland(i) ? 0 : 1;
        anchored[i] = anchors[graph.component(i)] == i ? linked[i] : 0;
        diagonal[i] = scales[graph.component(i)] * degrees[i] + information[i] + anchored[i];
      }
      factor = SparseCholesky.of(order, diagonal, (i, k) -> -scales[graph.component(i)], context);
      double[] w = factor.solve(linked);
      double[] z = factor.solve(anchored);
      double[] totals = dotsByComponent(w, linked);
      for (int i = 0; i < areas; i++) {
        int c = graph.component(i);
        z[i] -= graph.isIsland(i) ? 0 : w[i] * w[anchors[c]] / totals[c];
      }
      removed = new double[areas];
      restored = new double[areas];
      for (int i = 0; i < areas; i++) {
        if (!graph.isIsland(i)) {
          removed[i] = w[i] / Math.sqrt(totals[graph.component(i)]);
          restored[i] = z[i] / Math.sqrt(1 - z[anchors[graph.component(i)]]);
        }
      }
      double corrections =
          IntStream.range(0, anchors.length)
              .filter(c -> !graph.isIsland(anchors[c]))
              .mapToDouble(c -> Math.log(totals[c] * (1 - z[anchors[c]])))
              .sum();
      logDeterminantRatio = factor.logDeterminant() + corrections - priorLogDeterminant;
    }

    private double[] dotsByComponent(double[] a, double[] b) {
      double[] sums = new double[anchors.length];
      for (int i = 0; i < a.length; i++) {
        sums[graph.component(i)] += a[i] * b[i];
      }
      return sums;
    }

    @Override
    public double logDeterminantRatio() {
      return logDeterminantRatio;
    }

    @Override
    public double[] solve(double[] b) {
      double[] x = factor.solve(b);
      double[] less = dotsByComponent(removed, b);
      double[] more = dotsByComponent(restored, b);
      for (int i = 0; i < x.length; i++) {
        x[i] += restored[i] * more[graph.component(i)] - removed[i] * less[graph.component(i)];
      }
      return x;
    }

    @Override
    public double[] variances(RunContext context) {
      double[] variances = factor.inverseDiagonal(context);
      for (int i = 0; i < variances.length; i++) {
        variances[i] += restored[i] * restored[i] - removed[i] * removed[i];
      }
      return variances;
    }
  }
}
