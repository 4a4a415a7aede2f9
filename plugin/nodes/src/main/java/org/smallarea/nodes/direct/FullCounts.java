package org.smallarea.nodes.direct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;

/**
 * Finds the areas whose units were all taken.
 *
 * <p>That an area's rows all come from strata taken in full is not enough: its sample may hold only
 * its large firms, while its small ones were missed by a stratum that spans the country. So no
 * sampled stratum may be able to reach into the area.
 */
final class FullCounts {
  private static final int UNSEEN = -2;
  private static final int SEVERAL = -1;
  private static final double SAME_WEIGHT = 1e-9;

  private final NodeRun run;
  private final Optional<Labels> strata;
  private final Optional<Labels> areas;
  private final double[] fractions;
  private final int[] stratumOfRow;
  private final int[] areaOfRow;
  private final int[] areaOfStratum;

  /** The strata are of every row of the table. */
  FullCounts(NodeRun run, Optional<Labels> strata, double[] fractions) {
    this.run = run;
    this.strata = strata;
    this.fractions = fractions;
    UsedRows all = UsedRows.all(run, SharedPorts.SAMPLE);
    areas = run.get(DirectOptions.AREA).map(column -> Labels.of(all, column));
    stratumOfRow = strata.map(Labels::codes).orElseGet(() -> new int[all.size()]);
    areaOfRow = areas.map(Labels::codes).orElseGet(() -> new int[all.size()]);
    areaOfStratum = new int[fractions.length];
    Arrays.fill(areaOfStratum, UNSEEN);
    for (int row = 0; row < stratumOfRow.length; row++) {
      int stratum = stratumOfRow[row];
      if (stratum >= 0) {
        boolean same = areaOfStratum[stratum] == UNSEEN || areaOfStratum[stratum] == areaOfRow[row];
        areaOfStratum[stratum] = same ? areaOfRow[row] : SEVERAL;
      }
    }
  }

  /** Those of the used rows that lie in such an area. */
  BitSet rows(UsedRows used, double[] weights) {
    boolean[] incomplete = new boolean[areas.map(Labels::count).orElse(1)];
    BitSet taken = taken(used, weights);
    BitSet withUnplacedRows = new BitSet();
    for (int row = 0; row < areaOfRow.length; row++) {
      if (areaOfRow[row] >= 0) {
        incomplete[areaOfRow[row]] |= !taken.get(row);
      } else if (stratumOfRow[row] >= 0) {
        withUnplacedRows.set(stratumOfRow[row]);
      }
    }
    boolean[] sealed = sealedStrata();
    taken.stream()
        .filter(row -> !sealed[stratumOfRow[row]] || withUnplacedRows.get(stratumOfRow[row]))
        .forEach(row -> incomplete[areaOfRow[row]] = true);
    BitSet rows = new BitSet();
    for (int i = 0; i < used.size(); i++) {
      rows.set(i, !incomplete[areaOfRow[used.tableRow(i)]]);
    }
    return rows;
  }

  /**
   * The table's rows that stand for themselves alone. Other weights than 1 are a sign of sampling
   * within clusters or of nonresponse, unless they were merely rescaled.
   */
  private BitSet taken(UsedRows used, double[] weights) {
    boolean mayBeRescaled =
        run.get(DirectOptions.PSU).isEmpty()
            && run.get(QuantityOptions.QUANTITY) != QuantityOptions.DirectQuantity.TOTAL;
    double[] weightOfArea = new double[areas.map(Labels::count).orElse(1)];
    BitSet taken = new BitSet();
    for (int i = 0; i < used.size(); i++) {
      int row = used.tableRow(i);
      if (weightOfArea[areaOfRow[row]] == 0) {
        weightOfArea[areaOfRow[row]] = mayBeRescaled && weights[i] < 1 ? weights[i] : 1;
      }
      boolean alone = Math.abs(weights[i] / weightOfArea[areaOfRow[row]] - 1) < SAME_WEIGHT;
      taken.set(row, alone && fractions[stratumOfRow[row]] == 1);
    }
    return taken;
  }

  /** The strata into whose areas no other, sampled stratum can reach. */
  private boolean[] sealedStrata() {
    int[] sampled = IntStream.range(0, fractions.length).filter(h -> fractions[h] < 1).toArray();
    boolean nested = Arrays.stream(sampled).noneMatch(h -> areaOfStratum[h] == SEVERAL);
    boolean[] sealed = new boolean[fractions.length];
    for (int h = 0; h < sealed.length; h++) {
      sealed[h] = sampled.length == 0 || (areaOfStratum[h] >= 0 && (nested || isNamedAsItsArea(h)));
    }
    return sealed;
  }

  /** Codes that are numbers can agree by chance. */
  private boolean isNamedAsItsArea(int stratum) {
    if (strata.isEmpty() || areas.isEmpty()) {
      return false;
    }
    String name = strata.get().levels().get(stratum);
    return name.chars().anyMatch(Character::isLetter)
        && name.equalsIgnoreCase(areas.get().levels().get(areaOfStratum[stratum]));
  }
}
