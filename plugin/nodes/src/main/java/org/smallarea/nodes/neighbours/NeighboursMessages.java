package org.smallarea.nodes.neighbours;

import static org.smallarea.nodes.boundaries.BoundaryOptions.PORT;
import static org.smallarea.nodes.neighbours.NeighboursOptions.ISLANDS;
import static org.smallarea.nodes.neighbours.NeighboursOptions.K;
import static org.smallarea.nodes.neighbours.NeighboursOptions.RULE;
import static org.smallarea.nodes.neighbours.NeighboursOptions.SNAP;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.smallarea.math.geometry.LinkGraph;
import org.smallarea.nodes.boundaries.Boundaries;
import org.smallarea.nodes.neighbours.NeighboursOptions.Islands;
import org.smallarea.nodes.neighbours.NeighboursOptions.Rule;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** What {@link NeighboursNode} says. */
record NeighboursMessages(NodeRun run, Boundaries boundaries) {

  InputException oneArea() {
    return new InputException(
        "There is only one area in %s, %s, so it has no neighbours. Check the area column."
            .formatted(PORT.phrase(), Phrases.few(boundaries.areas().levels())));
  }

  InputException pointsCannotTouch(int[] areas) {
    return new InputException(
        "Points have no border to share (%s). Give polygons, or set %s to nearest."
            .formatted(countedFew(names(areas), "area"), RULE.about().phrase()));
  }

  InputException tooManyContacts(int limit) {
    return new InputException(
        """
        The areas touch more than %s others on average, which is the limit. Lower %s, or check \
        that the boundaries do not lie on top of each other.\
        """
            .formatted(limit, SNAP.about().phrase()));
  }

  void warnOfIslands(int[] islands) {
    if (islands.length > 0) {
      run.warn(
          "Areas that touch no other %s (%s). If they are not islands, raise %s."
              .formatted(
                  run.get(ISLANDS) == Islands.NEAREST
                      ? "are linked to the nearest one"
                      : "have no neighbour",
                  countedFew(names(islands), "area"),
                  SNAP.about().phrase()));
    }
  }

  void warnOfComponents(List<List<Integer>> components) {
    if (components.size() > 1) {
      int[] firstOfSmaller =
          components.stream()
              .sorted(Comparator.comparingInt(members -> -members.size()))
              .skip(1)
              .mapToInt(members -> members.get(0))
              .toArray();
      run.warn(
          """
          The areas fall into %s groups with no link between them, so a spatial model smooths each \
          by itself. Apart from the largest, there is a group with %s.\
          """
              .formatted(
                  Phrases.grouped(components.size()),
                  (firstOfSmaller.length > 1 ? "each of " : "")
                      + Phrases.few(names(firstOfSmaller))));
    }
  }

  String summary(LinkGraph graph) {
    long pairs = graph.pairs().count();
    return "%s of neighbours among %s. An area has %s on average."
        .formatted(
            counted(pairs, "pair"),
            counted(boundaries.count(), "area"),
            Phrases.exact(Math.rint(20.0 * pairs / boundaries.count()) / 10));
  }

  String[] methods() {
    String distance =
        "Distances were measured between centroids, on "
            + (boundaries.inDegrees() ? "a sphere." : "a plane.");
    if (run.get(RULE) == Rule.NEAREST) {
      return new String[] {
        "Each area was linked to its %s, and the links were made symmetric (Bivand et al. 2013)."
            .formatted(counted(run.get(K), "nearest neighbour")),
        distance
      };
    }
    return new String[] {
      "Two areas were taken as neighbours if their boundaries shared %s contiguity; Bivand et al. 2013)."
          .formatted(
              run.get(RULE) == Rule.QUEEN
                  ? "at least one point (queen"
                  : "more than one point (rook"),
      run.get(SNAP)
          .map(
              snap ->
                  "Gaps of up to %s coordinate units were ignored.".formatted(Phrases.exact(snap)))
          .orElse(""),
      run.get(ISLANDS) == Islands.NEAREST
          ? "Any area that touched no other was linked to the nearest one. " + distance
          : "Any area that touched no other was left without neighbours."
    };
  }

  private List<String> names(int[] areas) {
    return Arrays.stream(areas).mapToObj(boundaries.areas().levels()::get).toList();
  }
}
