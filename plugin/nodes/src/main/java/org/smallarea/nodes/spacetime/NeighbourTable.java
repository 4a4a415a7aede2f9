package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.spacetime.SpaceTimeOptions.NEIGHBOURS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.spacetime.NeighbourGraph;
import org.smallarea.nodes.arealevel.AreaLevelInput;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/**
 * Reads the neighbours port. Areas that only it names stay in the graph, after the run's own, so
 * that the estimates do not depend on which areas are asked for.
 */
final class NeighbourTable {
  private NeighbourTable() {}

  static NeighbourGraph read(NodeRun run, AreaLevelInput input) {
    UsedRows rows = UsedRows.all(run, NEIGHBOURS).completeIn(run, List.of("area"));
    Labels first = Labels.of(rows, "area");
    Labels second = Labels.of(rows, "neighbour");
    int[] ofFirst = input.areasOf(first);
    int[] ofSecond = input.areasOf(second);
    BitSet named = new BitSet();
    IntStream.concat(Arrays.stream(ofFirst), Arrays.stream(ofSecond))
        .filter(area -> area >= 0)
        .forEach(named::set);
    if (named.isEmpty()) {
      throw input.sampledLabels().nothingInCommon(first, "area");
    }
    Domains domains = input.domains();
    int areas = domains.areas().count();
    for (int level = 0; level < ofFirst.length; level++) {
      ofFirst[level] = ofFirst[level] < 0 ? areas++ : ofFirst[level];
    }
    int[] alike = LabelMatch.of(second, first);
    for (int level = 0; level < ofSecond.length; level++) {
      if (ofSecond[level] < 0) {
        ofSecond[level] = alike[level] < 0 ? areas++ : ofFirst[alike[level]];
      }
    }
    int[] links = IntStream.range(0, rows.size()).filter(row -> second.codes()[row] >= 0).toArray();
    NeighbourGraph graph =
        NeighbourGraph.of(
            areas,
            Vectors.take(ofFirst, Vectors.take(first.codes(), links)),
            Vectors.take(ofSecond, Vectors.take(second.codes(), links)));
    if (graph.islands() == areas) {
      throw new InputException(SpaceTimeMessages.NO_LINKS);
    }
    SpaceTimeMessages.warnOfUnlisted(
        run,
        IntStream.range(0, domains.areas().count())
            .filter(area -> !named.get(area))
            .mapToObj(domains.areas()::name)
            .toList());
    return graph;
  }
}
