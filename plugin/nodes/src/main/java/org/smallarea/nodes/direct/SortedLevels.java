package org.smallarea.nodes.direct;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Column;

/**
 * A column's categories in sorted order.
 *
 * @param cells one for each category, in the column's own type
 * @param codes each row's category
 */
record SortedLevels(List<String> names, Column cells, int[] codes) {
  /** More than this is an amount or an identifier that was chosen by mistake. */
  private static final int MOST = 1_000;

  static SortedLevels of(NodeRun run, UsedRows rows, String column) {
    Labels labels = Labels.of(rows, column).warnOfLookalikes(run);
    if (labels.count() > MOST) {
      throw new InputException(
          "The column %s has %s, and can have at most %s categories. Group them, or choose another."
              .formatted(
                  labels.phrase(), counted(labels.count(), "different value"), grouped(MOST)));
    }
    int[] place = labels.sortedRanks();
    int[] order = new int[place.length];
    IntStream.range(0, place.length).forEach(level -> order[place[level]] = level);
    return new SortedLevels(
        Arrays.stream(order).mapToObj(labels.levels()::get).toList(),
        labels.levelColumn().take(order),
        Vectors.take(place, labels.codes()));
  }
}
