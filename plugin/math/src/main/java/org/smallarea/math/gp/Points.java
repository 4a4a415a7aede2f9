package org.smallarea.math.gp;

/**
 * Distinct profiles as the kernel sees them, by column. Codes are held as doubles so that loops
 * which compare them vectorise.
 *
 * @param numeric on the kernel's scale
 * @param twin the sample's profile that each one equals, or -1
 */
record Points(double[][] numeric, double[][] levels, double[] area, int[] twin) {
  int size() {
    return area.length;
  }

  Points select(int[] rows) {
    return new Points(
        Rows.select(numeric, rows),
        Rows.select(levels, rows),
        Rows.select(area, rows),
        Rows.select(twin, rows));
  }

  Points slice(int from, int to) {
    return select(Rows.range(from, to));
  }
}
