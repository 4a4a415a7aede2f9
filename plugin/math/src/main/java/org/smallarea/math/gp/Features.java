package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.profile.ProfileIndex;

/**
 * What is known about the rows of a sample or a population, by column. Levels and areas are codes
 * from 0 that mean the same in both; a code need not occur in the sample. The columns are shared,
 * not copied: do not change them.
 *
 * @param area each row's area; all 0 for a model without areas
 */
public record Features(List<double[]> numeric, List<int[]> categorical, int[] area) {
  /** Refuses columns of unequal length, numbers that are not finite and negative codes. */
  public Features {
    numeric = List.copyOf(numeric);
    categorical = List.copyOf(categorical);
    for (double[] column : numeric) {
      if (column.length != area.length || !Arrays.stream(column).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("a numeric column needs a finite value for each row");
      }
    }
    for (int[] column : categorical) {
      requireCodes(column, area.length);
    }
    requireCodes(area, area.length);
  }

  private static void requireCodes(int[] codes, int rows) {
    if (codes.length != rows || Arrays.stream(codes).anyMatch(code -> code < 0)) {
      throw new IllegalArgumentException("levels and areas need a code from 0 for each row");
    }
  }

  /** The length of every column. */
  public int rows() {
    return area.length;
  }

  /** Each row's profile, numbered from 0 in order of first appearance. */
  public int[] profiles() {
    return new ProfileIndex(this, RunContext.standard()).profileOfRow();
  }
}
