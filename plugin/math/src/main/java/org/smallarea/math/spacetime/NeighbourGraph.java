package org.smallarea.math.spacetime;

import java.util.Arrays;

/** Which areas are neighbours, and the connected components that this makes. Immutable. */
public final class NeighbourGraph {
  private final int[][] neighbours;
  private final int[] component;
  private final int components;

  private NeighbourGraph(int[][] neighbours) {
    this.neighbours = neighbours;
    component = new int[neighbours.length];
    Arrays.fill(component, -1);
    int[] pending = new int[neighbours.length];
    int count = 0;
    for (int area = 0; area < neighbours.length; area++) {
      if (component[area] < 0) {
        spread(area, count++, pending);
      }
    }
    components = count;
  }

  /** Links {@code from[k]} with {@code to[k]}, both ways. Repeats and self-links are dropped. */
  public static NeighbourGraph of(int areas, int[] from, int[] to) {
    int[] degrees = new int[areas];
    for (int k = 0; k < from.length; k++) {
      degrees[from[k]]++;
      degrees[to[k]]++;
    }
    int[][] neighbours = new int[areas][];
    Arrays.setAll(neighbours, area -> new int[degrees[area]]);
    for (int k = 0; k < from.length; k++) {
      neighbours[from[k]][--degrees[from[k]]] = to[k];
      neighbours[to[k]][--degrees[to[k]]] = from[k];
    }
    Arrays.setAll(neighbours, area -> distinctOthers(area, neighbours[area]));
    return new NeighbourGraph(neighbours);
  }

  /** Islands only. */
  public static NeighbourGraph unlinked(int areas) {
    return of(areas, new int[0], new int[0]);
  }

  private static int[] distinctOthers(int own, int[] areas) {
    Arrays.sort(areas);
    int count = 0;
    for (int area : areas) {
      if (area != own && (count == 0 || areas[count - 1] != area)) {
        areas[count++] = area;
      }
    }
    return Arrays.copyOf(areas, count);
  }

  private void spread(int start, int number, int[] pending) {
    int waiting = 0;
    pending[waiting++] = start;
    component[start] = number;
    while (waiting > 0) {
      for (int other : neighbours[pending[--waiting]]) {
        if (component[other] < 0) {
          component[other] = number;
          pending[waiting++] = other;
        }
      }
    }
  }

  public int areas() {
    return neighbours.length;
  }

  /** An island is a component of its own. */
  public int components() {
    return components;
  }

  public int component(int area) {
    return component[area];
  }

  public boolean isIsland(int area) {
    return neighbours[area].length == 0;
  }

  public int islands() {
    return (int) Arrays.stream(neighbours).filter(others -> others.length == 0).count();
  }

  /** Each area's neighbours, ascending. Do not change the arrays. */
  int[][] neighbours() {
    return neighbours;
  }

  /** Each area's number of neighbours, but 1 for an island. */
  double[] degrees() {
    return Arrays.stream(neighbours).mapToDouble(others -> Math.max(1, others.length)).toArray();
  }
}
