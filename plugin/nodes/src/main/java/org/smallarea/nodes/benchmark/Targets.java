package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.benchmark.BenchmarkOptions.GROUP;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.SPLIT_BY;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.TARGET;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.TARGETS;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.estimates.QuantityRows;
import org.smallarea.nodes.estimates.Subgroup;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/**
 * The figures that one subgroup's estimates, or all, must meet.
 *
 * @param phrases for messages: {@code the group "North"}, or {@code all areas}
 * @param values by group; NaN for a group with no target
 */
record Targets(List<String> phrases, double[] values) {

  static Targets read(NodeRun run, GivenEstimates estimates, Optional<Labels> groups) {
    Optional<Subgroup> subgroup = estimates.subgroup();
    String within = subgroup.map(level -> " in the subgroup " + quoted(level.name())).orElse("");
    List<String> allAreas = List.of("all areas" + within);
    if (!run.has(TARGETS)) {
      if (subgroup.filter(level -> level.levels().count() > 1).isPresent()) {
        throw new InputException(
            """
            With %s each subgroup needs its own target, but %s is one number. Give a targets table \
            with the columns %s and "estimate".\
            """
                .formatted(
                    SPLIT_BY.about().phrase(),
                    TARGET.about().phrase(),
                    quoted(run.column(SPLIT_BY))));
      }
      return new Targets(allAreas, new double[] {run.get(TARGET).orElseThrow()});
    }
    UsedRows all = QuantityRows.matching(run, estimates.quantity(), UsedRows.all(run, TARGETS));
    UsedRows rows = subgroup.map(level -> level.rowsIn(all)).orElse(all);
    if (groups.isEmpty()) {
      return new Targets(allAreas, new double[] {single(run, rows)});
    }
    String column = rows.has(run.column(GROUP)) ? run.column(GROUP) : "area";
    UsedRows given = rows.completeIn(run, List.of(column, "estimate"));
    Pairing pairing =
        new Pairing(Pairing.onePerRow(given, column, "group"), groups.get(), "group", subgroup);
    pairing.warnOfFirstOnly(run, "have no areas, so their targets are not used");
    return new Targets(
        groups.get().levels().stream().map(name -> "the group " + quoted(name) + within).toList(),
        pairing.inSecondOrder(given.numbers("estimate", Values.ANY)));
  }

  private static double single(NodeRun run, UsedRows rows) {
    if (rows.size() > 1) {
      throw new InputException(
          "There are %s in %s. Say in %s which areas each is for."
              .formatted(counted(rows.size(), "row"), TARGETS.phrase(), GROUP.about().phrase()));
    }
    return rows.size() == 0
        ? Double.NaN
        : rows.completeIn(run, List.of("estimate")).numbers("estimate", Values.ANY)[0];
  }
}
