package org.smallarea.math.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.sparse.MinimumDegree.Step;

/**
 * How to factor any symmetric matrix with one pattern: a tree of small dense matrices, the fronts.
 * Immutable, so one order serves many factorisations at once.
 */
public final class EliminationOrder {
  /**
   * A dense block of the elimination.
   *
   * @param members its unknowns, the last to be eliminated first: the rest, then the pivots
   * @param inParent where each of the rest stands among the parent's members
   * @param parent a later front, or -1 if there is no rest
   */
  record Front(int[] members, int[] inParent, int parent) {
    int rest() {
      return inParent.length;
    }
  }

  /** Each subtree is a run that ends with its root, so that few fronts are in use at a time. */
  private final Front[] fronts;

  /** Where each neighbour of an unknown stands in its front; -1 if it is eliminated earlier. */
  private final int[][] slots;

  private final long entries;

  private EliminationOrder(int[][] neighbours, List<Step> steps, RunContext context) {
    int[] rank = new int[neighbours.length];
    int[] ofRank = new int[neighbours.length];
    int[] stepOf = new int[neighbours.length];
    int next = neighbours.length;
    for (int s = 0; s < steps.size(); s++) {
      for (int pivot : steps.get(s).pivots()) {
        rank[pivot] = --next;
        ofRank[next] = pivot;
        stepOf[pivot] = s;
      }
    }
    int[][] ranks = new int[steps.size()][];
    int[] parents = new int[steps.size()];
    for (int s = 0; s < ranks.length; s++) {
      context.checkCancelled();
      ranks[s] = sortedRanks(steps.get(s), rank);
      int rest = steps.get(s).rest().length;
      parents[s] = rest == 0 ? -1 : stepOf[ofRank[ranks[s][rest - 1]]];
    }
    int[] place = postorder(parents);
    fronts = new Front[ranks.length];
    for (int s = 0; s < ranks.length; s++) {
      context.checkCancelled();
      int[] inParent = new int[steps.get(s).rest().length];
      for (int a = 0; a < inParent.length; a++) {
        inParent[a] = Arrays.binarySearch(ranks[parents[s]], ranks[s][a]);
      }
      fronts[place[s]] =
          new Front(at(ofRank, ranks[s]), inParent, parents[s] < 0 ? -1 : place[parents[s]]);
    }
    slots = new int[neighbours.length][];
    Arrays.setAll(slots, i -> slots(rank[i], at(rank, neighbours[i]), ranks[stepOf[i]]));
    entries = steps.stream().mapToLong(Step::entries).sum();
  }

  /**
   * Finds an order by minimum degree.
   *
   * @param neighbours for each unknown, the others with which it has an entry, ascending
   * @throws TooMuchFillException as soon as the factor is seen to exceed {@code mostEntries}
   */
  public static EliminationOrder of(int[][] neighbours, long mostEntries, RunContext context) {
    return new EliminationOrder(
        neighbours, MinimumDegree.steps(neighbours, mostEntries, context), context);
  }

  private static int[] sortedRanks(Step step, int[] rank) {
    int[] members = Arrays.copyOf(step.rest(), step.rest().length + step.pivots().length);
    System.arraycopy(step.pivots(), 0, members, step.rest().length, step.pivots().length);
    int[] ranks = at(rank, members);
    Arrays.sort(ranks);
    return ranks;
  }

  private static int[] at(int[] values, int[] positions) {
    int[] taken = new int[positions.length];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = values[positions[i]];
    }
    return taken;
  }

  private static int[] slots(int own, int[] neighbours, int[] front) {
    int[] slots = new int[neighbours.length];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = neighbours[k] < own ? Arrays.binarySearch(front, neighbours[k]) : -1;
    }
    return slots;
  }

  /**
   * Each step's place. A parent comes after its children. The last of them to be eliminated is
   * usually the largest and comes first, so that the parent's matrix is not held meanwhile.
   */
  private static int[] postorder(int[] parents) {
    int[] sizes = new int[parents.length];
    for (int s = 0; s < parents.length; s++) {
      sizes[s]++;
      if (parents[s] >= 0) {
        sizes[parents[s]] += sizes[s];
      }
    }
    int[] place = new int[parents.length];
    int[] nextFree = new int[parents.length];
    int nextFreeForRoot = 0;
    for (int s = parents.length - 1; s >= 0; s--) {
      if (parents[s] < 0) {
        nextFree[s] = nextFreeForRoot;
        nextFreeForRoot += sizes[s];
      } else {
        nextFree[s] = nextFree[parents[s]];
        nextFree[parents[s]] += sizes[s];
      }
      place[s] = nextFree[s] + sizes[s] - 1;
    }
    return place;
  }

  public int unknowns() {
    return slots.length;
  }

  /** The size of the factor, its diagonal included. */
  public long entries() {
    return entries;
  }

  Front[] fronts() {
    return fronts;
  }

  int[] slots(int unknown) {
    return slots[unknown];
  }
}
