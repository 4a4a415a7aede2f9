package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.benchmark.BenchmarkNode.GROUP;
import static org.smallarea.nodes.benchmark.BenchmarkNode.TARGETS;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.estimates.QuantityRows;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/**
 * The figures to meet, and the areas that count towards each.
 *
 * @param phrases for messages: {@code the group "North"}, or {@code all areas}
 * @param values by group; NaN for a group with no target
 */
record Targets(List<String> phrases, double[] values, int[] groupOfArea) {

  static Targets read(NodeRun run, GivenEstimates estimates, UsedRows population, Areas areas) {
    if (!run.has(TARGETS)) {
      return single(run.get(BenchmarkNode.TARGET).orElseThrow(), areas);
    }
    UsedRows rows = QuantityRows.matching(run, estimates.quantity(), UsedRows.all(run, TARGETS));
    Optional<String> group = run.get(GROUP);
    if (group.isEmpty()) {
      if (rows.size() > 1) {
        throw new InputException(
            "There are "
                + counted(rows.size(), "row")
                + " in "
                + TARGETS.phrase()
                + ". Say in "
                + GROUP.about().phrase()
                + " which areas each is for.");
      }
      return single(
          rows.completeIn(run, List.of("estimate")).numbers("estimate", Values.ANY)[0], areas);
    }
    String column = rows.has(group.get()) ? group.get() : "area";
    UsedRows given = rows.completeIn(run, List.of(column, "estimate"));
    Labels groups = Labels.of(population, group.get()).warnOfLookalikes(run);
    Pairing pairing =
        new Pairing(Pairing.onePerRow(given, column, "group"), groups, "group", Optional.empty());
    pairing.warnOfFirstOnly(run, "have no areas, so their targets are not used");
    return new Targets(
        groups.levels().stream().map(name -> "the group " + quoted(name)).toList(),
        pairing.inSecondOrder(given.numbers("estimate", Values.ANY)),
        groupOfArea(groups, areas));
  }

  private static Targets single(double target, Areas areas) {
    return new Targets(List.of("all areas"), new double[] {target}, new int[areas.count()]);
  }

  private static int[] groupOfArea(Labels groups, Areas areas) {
    int[] groupOfArea = new int[areas.count()];
    Arrays.fill(groupOfArea, -1);
    for (int row = 0; row < groups.codes().length; row++) {
      int area = areas.ofSample()[row];
      int group = groups.codes()[row];
      if (groupOfArea[area] >= 0 && groupOfArea[area] != group) {
        throw new InputException(
            "The area "
                + quoted(areas.name(area))
                + " lies in both "
                + few(List.of(groups.levels().get(groupOfArea[area]), groups.levels().get(group)))
                + " according to "
                + groups.phrase()
                + ". Each area must lie in one group: correct its rows, or choose another group"
                + " column.");
      }
      groupOfArea[area] = group;
    }
    return groupOfArea;
  }
}
