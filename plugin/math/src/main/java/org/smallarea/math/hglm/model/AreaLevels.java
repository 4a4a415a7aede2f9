package org.smallarea.math.hglm.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Groups;

/**
 * The category levels that occur in each area. A sum over an area's rows is zero at all others, so
 * it is kept in a slot per area and level, and work grows with the slots instead of all the levels.
 */
public final class AreaLevels {
  /** The slot of a row at a category's reference level. */
  public static final int NONE = -1;

  /** By category, then sorted row. A later category has later slots. */
  public final int[][] slotOfRow;

  /** Each slot's term. It ascends within an area. */
  public final int[] term;

  private final int[] starts;

  /**
   * Numbers the slots.
   *
   * @param shift added to the design's terms
   */
  public AreaLevels(SparseDesign design, Groups groups, int shift) {
    List<int[]> categories = design.indicators();
    slotOfRow = new int[categories.size()][design.rows()];
    starts = new int[groups.count() + 1];
    IntStream.Builder terms = IntStream.builder();
    int[] slotOfTerm = new int[design.terms()];
    Arrays.fill(slotOfTerm, NONE);
    int[] found = new int[design.terms()];
    for (int area = 0; area < groups.count(); area++) {
      int first = starts[area];
      int count = 0;
      for (int[] category : categories) {
        for (int j = groups.start(area); j < groups.end(area); j++) {
          int level = category[groups.row(j)];
          if (level >= 0 && slotOfTerm[level] < first) {
            slotOfTerm[level] = first;
            found[count++] = level;
          }
        }
      }
      Arrays.sort(found, 0, count);
      for (int k = 0; k < count; k++) {
        slotOfTerm[found[k]] = first + k;
        terms.add(found[k] + shift);
      }
      starts[area + 1] = first + count;
      for (int c = 0; c < slotOfRow.length; c++) {
        int[] category = categories.get(c);
        for (int j = groups.start(area); j < groups.end(area); j++) {
          int level = category[groups.row(j)];
          slotOfRow[c][j] = level < 0 ? NONE : slotOfTerm[level];
        }
      }
    }
    term = terms.build().toArray();
  }

  /** An area's first slot. */
  public int start(int area) {
    return starts[area];
  }

  /** The slot after an area's last. */
  public int end(int area) {
    return starts[area + 1];
  }
}
