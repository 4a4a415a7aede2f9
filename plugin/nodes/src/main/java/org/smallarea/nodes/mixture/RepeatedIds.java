package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.stream.IntStream;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;

/** A join that matched twice repeats units, and each repeat counts towards the sizes. */
final class RepeatedIds {
  private RepeatedIds() {}

  static void warn(NodeRun run, Column ids) {
    long[] keys =
        IntStream.range(0, ids.size())
            .filter(unit -> !ids.isMissing(unit))
            .mapToLong(ids::identity)
            .sorted()
            .toArray();
    int[] repeats = IntStream.range(1, keys.length).filter(i -> keys[i] == keys[i - 1]).toArray();
    if (repeats.length > 0) {
      int example =
          IntStream.range(0, ids.size())
              .filter(unit -> !ids.isMissing(unit) && ids.identity(unit) == keys[repeats[0]])
              .findFirst()
              .orElseThrow();
      run.warn(
          """
          The column %s repeats an ID in %s, such as %s. Every row counts as a unit, so remove any \
          duplicates.\
          """
              .formatted(
                  quoted(ids.name()), counted(repeats.length, "row"), quoted(ids.text(example))));
    }
  }
}
