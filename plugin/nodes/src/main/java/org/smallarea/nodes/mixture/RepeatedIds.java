package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.stream.IntStream;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/** A join that matched twice repeats units, and each repeat counts towards the sizes. */
final class RepeatedIds {
  private RepeatedIds() {}

  static void warn(NodeRun run, Column ids) {
    long[] keys =
        IntStream.range(0, ids.size())
            .filter(unit -> !ids.isMissing(unit))
            .mapToLong(unit -> key(ids, unit))
            .sorted()
            .toArray();
    int[] repeats = IntStream.range(1, keys.length).filter(i -> keys[i] == keys[i - 1]).toArray();
    if (repeats.length > 0) {
      int example =
          IntStream.range(0, ids.size())
              .filter(unit -> !ids.isMissing(unit) && key(ids, unit) == keys[repeats[0]])
              .findFirst()
              .orElseThrow();
      run.warn(
          "The column "
              + quoted(ids.name())
              + " repeats an ID in "
              + counted(repeats.length, "row")
              + ", such as "
              + quoted(ids.text(example))
              + ". Every row counts as a unit, so remove any duplicates.");
    }
  }

  private static long key(Column ids, int unit) {
    if (ids instanceof TextColumn text) {
      return text.codes()[unit];
    }
    return ids instanceof WholeColumn whole
        ? whole.values()[unit]
        : Double.doubleToLongBits(((NumberColumn) ids).number(unit));
  }
}
