package org.smallarea.math.evaluation.comparison;

import java.util.Arrays;

/**
 * For each area, the few smallest of the values offered, as a heap. A tail's quantile needs no
 * more, and all 4,000 ranks of 70,000 areas would take a gigabyte.
 */
final class SmallestValues {
  private final int[][] heaps;

  SmallestValues(int areas, int kept) {
    heaps = new int[areas][kept];
    for (int[] heap : heaps) {
      Arrays.fill(heap, Integer.MAX_VALUE);
    }
  }

  void offer(int area, int value) {
    int[] heap = heaps[area];
    if (value >= heap[0]) {
      return;
    }
    int hole = 0;
    for (int child = 1; child < heap.length; child = 2 * hole + 1) {
      int larger = child + 1 < heap.length && heap[child + 1] > heap[child] ? child + 1 : child;
      if (heap[larger] <= value) {
        break;
      }
      heap[hole] = heap[larger];
      hole = larger;
    }
    heap[hole] = value;
  }

  int largestKept(int area) {
    return heaps[area][0];
  }
}
