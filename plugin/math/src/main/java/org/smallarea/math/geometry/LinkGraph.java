package org.smallarea.math.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Links between areas, each in both directions, with the reason for it. */
public final class LinkGraph {
  public static final double BYTES_PER_LINK = 250;

  /** Why two areas are linked. */
  public enum Kind {
    BORDER,
    CORNER,
    NEAREST
  }

  /** One direction of a link. */
  public record Link(int area, int neighbour, Kind kind) {}

  private final List<SortedMap<Integer, Kind>> ofArea;

  public LinkGraph(int areas) {
    ofArea = Stream.<SortedMap<Integer, Kind>>generate(TreeMap::new).limit(areas).toList();
  }

  public void link(int area, int other, Kind kind) {
    ofArea.get(area).put(other, kind);
    ofArea.get(other).put(area, kind);
  }

  /** The area's links, in the order of its neighbours. */
  public List<Link> linksOf(int area) {
    List<Link> links = new ArrayList<>();
    ofArea.get(area).forEach((neighbour, kind) -> links.add(new Link(area, neighbour, kind)));
    return links;
  }

  public int degree(int area) {
    return ofArea.get(area).size();
  }

  /** Each link once, from its lower area. */
  public Stream<Link> pairs() {
    return IntStream.range(0, ofArea.size())
        .mapToObj(this::linksOf)
        .flatMap(List::stream)
        .filter(link -> link.area < link.neighbour);
  }

  /** The areas with no link. */
  public int[] islands() {
    return IntStream.range(0, ofArea.size()).filter(area -> degree(area) == 0).toArray();
  }

  /** The groups of areas that links connect, islands too. Each starts with its lowest area. */
  public List<List<Integer>> components() {
    List<List<Integer>> components = new ArrayList<>();
    boolean[] reached = new boolean[ofArea.size()];
    for (int start = 0; start < reached.length; start++) {
      List<Integer> members = new ArrayList<>();
      Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
      while (!waiting.isEmpty()) {
        int area = waiting.remove();
        if (!reached[area]) {
          reached[area] = true;
          members.add(area);
          waiting.addAll(ofArea.get(area).keySet());
        }
      }
      if (!members.isEmpty()) {
        components.add(members);
      }
    }
    return components;
  }
}
