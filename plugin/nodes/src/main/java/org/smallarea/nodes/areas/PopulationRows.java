package org.smallarea.nodes.areas;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;

/** Notices a population of cells that is being read as one of units. */
public final class PopulationRows {
  private PopulationRows() {}

  /**
   * Warns if no count column is chosen although the rows cannot be units, or hardly are. A table
   * with a row per area passes, since nothing is averaged within its areas.
   *
   * @param sizes each area's number of units, which without a count column is its number of rows
   * @param sampled an area's number of sampled units; NaN if it is unknown
   */
  public static void warnIfCountIsLacking(
      NodeRun run, double[] sizes, IntToDoubleFunction sampled) {
    if (!run.has(SharedPorts.POPULATION)
        || run.get(SharedOptions.COUNT).isPresent()
        || Arrays.stream(sizes).allMatch(rows -> rows <= 1)) {
      return;
    }
    int[] listed = IntStream.range(0, sizes.length).filter(area -> sizes[area] > 0).toArray();
    long oversampled =
        Arrays.stream(listed).filter(area -> sampled.applyAsDouble(area) > sizes[area]).count();
    if (oversampled > 0) {
      warn(run, "it has fewer rows than the sample has units in " + counted(oversampled, "area"));
    } else if (listed.length > 1
        && Arrays.stream(listed).allMatch(area -> sizes[area] == sizes[listed[0]])) {
      warn(run, "every area has the same number of rows");
    }
  }

  private static void warn(NodeRun run, String evidence) {
    run.warn(
        "Each row of the population table counts as one unit, but "
            + evidence
            + ". If its rows are cells, the estimates are wrongly weighted: set "
            + SharedOptions.COUNT.about().phrase()
            + ".");
  }
}
