package org.smallarea.math.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.index.chain.MonotoneChainOverlapAction;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.smallarea.math.RunContext;

/**
 * Finds the areas that touch. Two areas' contacts are the vertices of either that lie within the
 * snap distance of a segment of the other, and the points where their segments cross. So areas that
 * share no vertex are found too.
 *
 * <p>This searches JTS's monotone chains as its {@code MCIndexNoder} does, but passes over an
 * area's pairs with itself, and can report progress and be cancelled.
 */
public final class Contacts {
  /** For the coordinates, chains and index, where boundaries are jagged. */
  public static final double BYTES_PER_VERTEX = 110;

  /** Contacts that span more than this many snap distances are a border. */
  private static final double BORDER_SNAPS = 3;

  private static final int STEPS_PER_POLL = 1 << 12;

  /** Two areas that touch, along a border or else at a corner. The first is the lower. */
  public record Touch(int area, int other, boolean border) {}

  private record Pair(int area, int other) {}

  /** The ring that a chain is part of. */
  private record Ring(int area, Coordinate[] vertices) {}

  private final double snap;
  private final RunContext context;
  private final LineIntersector intersector = new RobustLineIntersector();
  private final Map<Pair, Envelope> contactsOfPair = new HashMap<>();
  private long steps;

  private Contacts(double snap, RunContext context) {
    this.snap = snap;
    this.context = context;
  }

  /** The pairs that touch, in no order; empty as soon as there are more than {@code mostPairs}. */
  public static Optional<List<Touch>> among(
      List<Shape> shapes, double snap, long mostPairs, RunContext context) {
    return new Contacts(snap, context).search(chainsOf(shapes, context), mostPairs);
  }

  @SuppressWarnings("unchecked") // JTS's lists are raw
  private static List<MonotoneChain> chainsOf(List<Shape> shapes, RunContext context) {
    List<MonotoneChain> chains = new ArrayList<>();
    for (int area = 0; area < shapes.size(); area++) {
      context.checkCancelled();
      for (double[] ring : shapes.get(area).rings().toList()) {
        Coordinate[] vertices = new Coordinate[ring.length / 2];
        Arrays.setAll(vertices, i -> new Coordinate(ring[2 * i], ring[2 * i + 1]));
        chains.addAll(MonotoneChainBuilder.getChains(vertices, new Ring(area, vertices)));
      }
    }
    return chains;
  }

  private Optional<List<Touch>> search(List<MonotoneChain> chains, long mostPairs) {
    HPRtree index = new HPRtree();
    chains.forEach(chain -> index.insert(chain.getEnvelope(snap), chain));
    MonotoneChainOverlapAction compare =
        new MonotoneChainOverlapAction() {
          @Override
          public void overlap(MonotoneChain one, int segment, MonotoneChain other, int otherOne) {
            compare(ringOf(one), segment, ringOf(other), otherOne);
          }
        };
    for (int i = 0; i < chains.size(); i++) {
      if (i % STEPS_PER_POLL == 0) {
        context.progress((double) i / chains.size());
      }
      MonotoneChain chain = chains.get(i);
      index.query(
          chain.getEnvelope(snap),
          item -> {
            poll();
            MonotoneChain other = (MonotoneChain) item;
            if (ringOf(chain).area < ringOf(other).area) {
              chain.computeOverlaps(other, snap, compare);
            }
          });
      if (contactsOfPair.size() > mostPairs) {
        return Optional.empty();
      }
    }
    List<Touch> touches = new ArrayList<>();
    contactsOfPair.forEach(
        (pair, box) ->
            touches.add(new Touch(pair.area, pair.other, box.getDiameter() > BORDER_SNAPS * snap)));
    return Optional.of(touches);
  }

  private static Ring ringOf(MonotoneChain chain) {
    return (Ring) chain.getContext();
  }

  private void poll() {
    if (++steps % STEPS_PER_POLL == 0) {
      context.checkCancelled();
    }
  }

  private void compare(Ring ring, int segment, Ring other, int otherSegment) {
    poll();
    Coordinate from = ring.vertices[segment];
    Coordinate to = ring.vertices[segment + 1];
    Coordinate otherFrom = other.vertices[otherSegment];
    Coordinate otherTo = other.vertices[otherSegment + 1];
    Pair pair = new Pair(ring.area, other.area);
    noteIfNear(pair, from, otherFrom, otherTo);
    noteIfNear(pair, to, otherFrom, otherTo);
    noteIfNear(pair, otherFrom, from, to);
    noteIfNear(pair, otherTo, from, to);
    intersector.computeIntersection(from, to, otherFrom, otherTo);
    for (int i = 0; i < intersector.getIntersectionNum(); i++) {
      note(pair, intersector.getIntersection(i));
    }
  }

  private void noteIfNear(Pair pair, Coordinate vertex, Coordinate from, Coordinate to) {
    if (Distance.pointToSegment(vertex, from, to) <= snap) {
      note(pair, vertex);
    }
  }

  private void note(Pair pair, Coordinate contact) {
    contactsOfPair.computeIfAbsent(pair, unseen -> new Envelope()).expandToInclude(contact);
  }
}
