package org.smallarea.math.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.smallarea.math.RunContext;

/**
 * Eliminates the unknowns of a graph, always taking one with the fewest neighbours. Its twins,
 * whose neighbours are all among its own, go with it at no further fill.
 */
final class MinimumDegree {
  /** Unknowns that go together, and their other neighbours at that moment. */
  record Step(int[] pivots, int[] rest) {
    /** Of the factor, the diagonal included. */
    long entries() {
      return (long) pivots.length * rest.length + pivots.length * (pivots.length + 1L) / 2;
    }
  }

  /** Sorted. The arrays are replaced, never changed. */
  private final int[][] adjacent;

  private final boolean[] eliminated;

  /** The last unknown that had this one among its neighbours, or was it. */
  private final int[] nearTo;

  private final int[] merged;

  /** The degree in the high half and the unknown in the low one. Stale entries are skipped. */
  private final PriorityQueue<Long> queue = new PriorityQueue<>();

  private MinimumDegree(int[][] neighbours) {
    adjacent = neighbours.clone();
    eliminated = new boolean[neighbours.length];
    merged = new int[neighbours.length];
    nearTo = new int[neighbours.length];
    Arrays.fill(nearTo, -1);
    for (int unknown = 0; unknown < neighbours.length; unknown++) {
      queue.add(key(unknown));
    }
  }

  static List<Step> steps(int[][] neighbours, long mostEntries, RunContext context) {
    MinimumDegree graph = new MinimumDegree(neighbours);
    List<Step> steps = new ArrayList<>();
    long entries = 0;
    while (!graph.queue.isEmpty()) {
      long key = graph.queue.remove();
      int unknown = (int) key;
      if (!graph.eliminated[unknown] && key == graph.key(unknown)) {
        context.checkCancelled();
        Step step = graph.withTwins(unknown);
        entries += step.entries();
        // The rest becomes a clique, whose entries are certain to come.
        if (entries + step.rest().length * (step.rest().length + 1L) / 2 > mostEntries) {
          throw new TooMuchFillException(mostEntries);
        }
        graph.eliminate(step);
        steps.add(step);
      }
    }
    return steps;
  }

  private long key(int unknown) {
    return (long) adjacent[unknown].length << Integer.SIZE | unknown;
  }

  private Step withTwins(int unknown) {
    int[] near = adjacent[unknown];
    nearTo[unknown] = unknown;
    for (int other : near) {
      nearTo[other] = unknown;
    }
    int[] pivots = new int[near.length + 1];
    int[] rest = new int[near.length];
    pivots[0] = unknown;
    int pivotCount = 1;
    int restCount = 0;
    for (int other : near) {
      if (adjacent[other].length == near.length && allNearTo(unknown, adjacent[other])) {
        pivots[pivotCount++] = other;
      } else {
        rest[restCount++] = other;
      }
    }
    return new Step(Arrays.copyOf(pivots, pivotCount), Arrays.copyOf(rest, restCount));
  }

  private boolean allNearTo(int unknown, int[] others) {
    for (int other : others) {
      if (nearTo[other] != unknown) {
        return false;
      }
    }
    return true;
  }

  private void eliminate(Step step) {
    for (int pivot : step.pivots()) {
      eliminated[pivot] = true;
      adjacent[pivot] = new int[0];
    }
    for (int member : step.rest()) {
      int degree = adjacent[member].length;
      adjacent[member] = union(member, adjacent[member], step.rest());
      if (adjacent[member].length != degree) {
        queue.add(key(member));
      }
    }
  }

  /** Of two sorted lists, less the owner and all that is eliminated. */
  private int[] union(int owner, int[] first, int[] second) {
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < first.length || j < second.length) {
      int a = i < first.length ? first[i] : Integer.MAX_VALUE;
      int b = j < second.length ? second[j] : Integer.MAX_VALUE;
      int least = Math.min(a, b);
      i += a == least ? 1 : 0;
      j += b == least ? 1 : 0;
      if (least != owner && !eliminated[least]) {
        merged[count++] = least;
      }
    }
    return Arrays.copyOf(merged, count);
  }
}
