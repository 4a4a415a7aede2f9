package org.smallarea.math.multinomial.cone;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * log C(a) by a power series of positive terms: slow at large shapes, exact to rounding, and
 * sharing nothing with the quadrature that it checks. State (l, r) covers the first l and the last
 * r cells.
 */
final class ConeSeries {
  private ConeSeries() {}

  static double log(double[] shapes, int mode) {
    int cells = shapes.length;
    int rights = cells - mode;
    double total = Arrays.stream(shapes).sum();
    double[][] covered = new double[mode + 1][rights];
    for (int l = 0; l <= mode; l++) {
      for (int r = 0; r < rights; r++) {
        covered[l][r] =
            Arrays.stream(shapes, 0, l).sum() + Arrays.stream(shapes, cells - r, cells).sum();
      }
    }
    double[][] w = new double[mode + 1][rights];
    double sum = 0;
    double logScale = 0;
    for (int k = 0; k == 0 || w[mode][rights - 1] > 1e-17 * sum; k++) {
      w[0][0] = k == 0 ? 1 : 0;
      for (int l = 0; l <= mode; l++) {
        for (int r = l == 0 ? 1 : 0; r < rights; r++) {
          double inflow = (l > 0 ? w[l - 1][r] : 0) + (r > 0 ? w[l][r - 1] : 0);
          w[l][r] = ((l + r) * (total + k - 1) / cells * w[l][r] + inflow) / (covered[l][r] + k);
        }
      }
      sum += w[mode][rights - 1];
      if (sum > 1e50) {
        for (double[] row : w) {
          for (int r = 0; r < rights; r++) {
            row[r] /= sum;
          }
        }
        logScale += Math.log(sum);
        sum = 1;
      }
    }
    double logGammas = Arrays.stream(shapes).map(Gamma::logGamma).sum();
    return Gamma.logGamma(total) - total * Math.log(cells) - logGammas + logScale + Math.log(sum);
  }
}
