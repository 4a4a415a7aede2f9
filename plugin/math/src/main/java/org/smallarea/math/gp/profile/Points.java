package org.smallarea.math.gp.profile;

import org.smallarea.math.numerics.Vectors;

/**
 * Distinct profiles as the kernel sees them, by column. Codes are held as doubles so that loops
 * which compare them vectorise.
 *
 * @param numeric on the kernel's scale
 * @param twin the sample's profile that each one equals, or -1
 */
public record Points(double[][] numeric, double[][] levels, double[] area, int[] twin) {
  public int size() {
    return area.length;
  }

  public Points select(int[] rows) {
    return new Points(
        Selection.select(numeric, rows),
        Selection.select(levels, rows),
        Vectors.take(area, rows),
        Vectors.take(twin, rows));
  }

  public Points slice(int from, int to) {
    return select(Selection.range(from, to));
  }
}
