package org.smallarea.math.numerics.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.sparse.EliminationOrder.Front;

/** The multifrontal factorisation A = LDLᵀ of a sparse positive definite matrix. */
public final class SparseCholesky {
  /** A pivot in a smaller front takes microseconds, so one check for a cancel serves them all. */
  private static final int LARGE_FRONT = 64;

  /** The off-diagonal entries of a matrix with an order's pattern. */
  @FunctionalInterface
  public interface Entries {
    /** The entry between an unknown and the k-th of its neighbours. */
    double between(int unknown, int k);
  }

  /** A front's dense matrix, while it is in use. */
  private record Block(int front, double[][] rows) {}

  private final EliminationOrder order;

  /** By unknown: its multipliers for the members before it in its front, then its pivot. */
  private final double[][] factor;

  private SparseCholesky(EliminationOrder order) {
    this.order = order;
    factor = new double[order.unknowns()][];
  }

  /**
   * Factors the matrix with these entries.
   *
   * @throws ArithmeticException if it is not positive definite
   */
  public static SparseCholesky of(
      EliminationOrder order, double[] diagonal, Entries entries, RunContext context) {
    SparseCholesky cholesky = new SparseCholesky(order);
    Front[] fronts = order.fronts();
    Deque<Block> waiting = new ArrayDeque<>();
    for (int f = 0; f < fronts.length; f++) {
      context.checkCancelled();
      Front front = fronts[f];
      double[][] rows = take(waiting, f, front);
      for (int a = rows.length - 1; a >= front.rest(); a--) {
        if (a > LARGE_FRONT) {
          context.checkCancelled();
        }
        int unknown = front.members()[a];
        cholesky.assemble(unknown, rows[a], diagonal[unknown], entries);
        eliminate(rows, a);
        cholesky.factor[unknown] = rows[a];
      }
      if (front.parent() >= 0) {
        double[][] parent = take(waiting, front.parent(), fronts[front.parent()]);
        addRest(rows, front.inParent(), parent);
        waiting.push(new Block(front.parent(), parent));
      }
    }
    return cholesky;
  }

  /** What the front's children have added up so far, as a lower triangle. */
  private static double[][] take(Deque<Block> waiting, int index, Front front) {
    if (!waiting.isEmpty() && waiting.element().front() == index) {
      return waiting.pop().rows();
    }
    double[][] rows = new double[front.members().length][];
    for (int a = 0; a < rows.length; a++) {
      rows[a] = new double[a + 1];
    }
    return rows;
  }

  private void assemble(int unknown, double[] row, double diagonal, Entries entries) {
    row[row.length - 1] += diagonal;
    int[] slots = order.slots(unknown);
    for (int k = 0; k < slots.length; k++) {
      if (slots[k] >= 0) {
        row[slots[k]] += entries.between(unknown, k);
      }
    }
  }

  private static void eliminate(double[][] rows, int a) {
    double[] row = rows[a];
    if (!(row[a] > 0) || Double.isInfinite(row[a])) {
      throw new ArithmeticException("a pivot is " + row[a]);
    }
    double reciprocal = 1 / row[a];
    for (int b = a - 1; b >= 0; b--) {
      double multiplier = row[b] * reciprocal;
      Vectors.addScaled(rows[b], -multiplier, row, 0, b + 1);
      row[b] = multiplier;
    }
  }

  private static void addRest(double[][] rows, int[] inParent, double[][] parent) {
    for (int a = 0; a < inParent.length; a++) {
      double[] from = rows[a];
      double[] to = parent[inParent[a]];
      for (int b = 0; b <= a; b++) {
        to[inParent[b]] += from[b];
      }
    }
  }

  /** log det A. */
  public double logDeterminant() {
    double sum = 0;
    for (double[] row : factor) {
      sum += Math.log(row[row.length - 1]);
    }
    return sum;
  }

  /** A⁻¹b. */
  public double[] solve(double[] b) {
    double[] x = b.clone();
    Front[] fronts = order.fronts();
    for (Front front : fronts) {
      int[] members = front.members();
      for (int a = members.length - 1; a >= front.rest(); a--) {
        double[] row = factor[members[a]];
        double value = x[members[a]];
        for (int c = 0; c < a; c++) {
          x[members[c]] -= row[c] * value;
        }
        x[members[a]] = value / row[a];
      }
    }
    for (int f = fronts.length - 1; f >= 0; f--) {
      int[] members = fronts[f].members();
      for (int a = fronts[f].rest(); a < members.length; a++) {
        double[] row = factor[members[a]];
        double sum = 0;
        for (int c = 0; c < a; c++) {
          sum += row[c] * x[members[c]];
        }
        x[members[a]] -= sum;
      }
    }
    return x;
  }

  /**
   * The diagonal of A⁻¹, by the recurrence of Takahashi, Fagan and Chen (1973). It needs the
   * inverse only within the fronts, and so costs about two factorisations.
   */
  public double[] inverseDiagonal(RunContext context) {
    double[] diagonal = new double[factor.length];
    Front[] fronts = order.fronts();
    int[] childrenLeft = new int[fronts.length];
    Arrays.stream(fronts)
        .filter(front -> front.parent() >= 0)
        .forEach(front -> childrenLeft[front.parent()]++);
    Deque<Block> ancestors = new ArrayDeque<>();
    for (int f = fronts.length - 1; f >= 0; f--) {
      context.checkCancelled();
      Front front = fronts[f];

      int size = front.members().length;
      double[][] inverse = new double[size][];
      for (int a = 0; a < size; a++) {
        inverse[a] = new double[size];
      }
      if (front.parent() >= 0) {
        copyRest(ancestors.element().rows(), front.inParent(), inverse);
        if (--childrenLeft[front.parent()] == 0) {
          ancestors.pop();
        }
      }
      for (int a = front.rest(); a < size; a++) {
        if (a > LARGE_FRONT) {
          context.checkCancelled();
        }
        extend(inverse, a, factor[front.members()[a]]);
        diagonal[front.members()[a]] = inverse[a][a];
      }
      if (childrenLeft[f] > 0) {
        ancestors.push(new Block(f, inverse));
      }
    }
    return diagonal;
  }

  private static void copyRest(double[][] parent, int[] inParent, double[][] inverse) {
    for (int a = 0; a < inParent.length; a++) {
      double[] from = parent[inParent[a]];
      double[] to = inverse[a];
      for (int b = 0; b < inParent.length; b++) {
        to[b] = from[inParent[b]];
      }
    }
  }

  /** Adds row and column a to the inverse of the members before it. */
  private static void extend(double[][] inverse, int a, double[] multipliers) {
    double[] row = inverse[a];
    for (int c = 0; c < a; c++) {
      Vectors.addScaled(row, -multipliers[c], inverse[c], 0, a);
    }
    for (int b = 0; b < a; b++) {
      inverse[b][a] = row[b];
    }
    row[a] = 1 / multipliers[a] - Vectors.dot(multipliers, row, 0, a);
  }
}
