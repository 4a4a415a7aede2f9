package org.smallarea.math.spacetime;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.sparse.EliminationOrder;
import org.smallarea.math.numerics.sparse.SparseCholesky;
import org.smallarea.math.numerics.sparse.TooMuchFillException;

/**
 * The simultaneous autoregression (Pratesi and Salvati 2008): K = (I − ρW)ᵀ(I − ρW), where W = D⁻¹N
 * averages over an area's neighbours. K links neighbours, and neighbours of neighbours.
 */
final class SarField implements SpatialField {
  private final double[] degrees;
  private final double logDegrees;
  private final EliminationOrder neighbourOrder;
  private final EliminationOrder order;

  /** W + Wᵀ and WᵀW off the diagonal, in K's pattern. */
  private final double[][] linear;

  private final double[][] quadratic;
  private final double[] quadraticDiagonal;

  SarField(NeighbourGraph graph, long mostEntries, RunContext context) {
    int[][] neighbours = graph.neighbours();
    degrees = graph.degrees();
    logDegrees = Arrays.stream(degrees).map(Math::log).sum();
    int[][] pattern = twoSteps(neighbours, mostEntries, context);
    linear = new double[pattern.length][];
    quadratic = new double[pattern.length][];
    quadraticDiagonal = new double[pattern.length];
    int[] slot = new int[pattern.length];
    for (int i = 0; i < pattern.length; i++) {
      context.checkCancelled();
      linear[i] = new double[pattern[i].length];
      quadratic[i] = new double[pattern[i].length];
      for (int k = 0; k < pattern[i].length; k++) {
        slot[pattern[i][k]] = k;
      }
      for (int between : neighbours[i]) {
        linear[i][slot[between]] = 1 / degrees[i] + 1 / degrees[between];
        double weight = 1 / (degrees[between] * degrees[between]);
        quadraticDiagonal[i] += weight;
        for (int j : neighbours[between]) {
          if (j != i) {
            quadratic[i][slot[j]] += weight;
          }
        }
      }
    }
    order = EliminationOrder.of(pattern, mostEntries, context);
    neighbourOrder = EliminationOrder.of(neighbours, mostEntries, context);
  }

  /** The areas within two links of each. */
  private static int[][] twoSteps(int[][] neighbours, long mostEntries, RunContext context) {
    int[][] pattern = new int[neighbours.length][];
    int[] reachedFrom = new int[neighbours.length];
    Arrays.fill(reachedFrom, -1);
    int[] reached = new int[neighbours.length];
    long entries = 0;
    for (int i = 0; i < neighbours.length; i++) {
      context.checkCancelled();
      reachedFrom[i] = i;
      int count = 0;
      for (int j : neighbours[i]) {
        reachedFrom[j] = i;
        reached[count++] = j;
      }
      for (int between : neighbours[i]) {
        for (int j : neighbours[between]) {
          if (reachedFrom[j] != i) {
            reachedFrom[j] = i;
            reached[count++] = j;
          }
        }
      }
      // The pattern is held in both directions, with two values each.
      entries += count;
      if (entries > mostEntries) {
        throw new TooMuchFillException(mostEntries);
      }
      pattern[i] = Arrays.copyOf(reached, count);
      Arrays.sort(pattern[i]);
    }
    return pattern;
  }

  @Override
  public Informed given(double[] information, double rho, RunContext context) {
    double logRoot =
        SparseCholesky.of(neighbourOrder, degrees, (i, k) -> -rho, context).logDeterminant()
            - logDegrees;
    double[] diagonal = new double[degrees.length];
    Arrays.setAll(diagonal, i -> 1 + rho * rho * quadraticDiagonal[i] + information[i]);
    SparseCholesky factor =
        SparseCholesky.of(
            order, diagonal, (i, k) -> rho * (rho * quadratic[i][k] - linear[i][k]), context);
    return new Factored(factor, factor.logDeterminant() - 2 * logRoot);
  }

  @Override
  public long entries() {
    return order.entries();
  }

  private record Factored(SparseCholesky factor, double logDeterminantRatio) implements Informed {
    @Override
    public double[] solve(double[] b) {
      return factor.solve(b);
    }

    @Override
    public double[] variances(RunContext context) {
      return factor.inverseDiagonal(context);
    }
  }
}
