package org.smallarea.math.gp.cells;

import org.smallarea.math.RunContext;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Vectors;

/** Makes each cell's vector from the kernel whenever it is needed. */
record PlainVectors(CellModel.Anchors anchors, Points cells) implements CellVectors {
  @Override
  public double[][] sums(WeightedCells sum, RunContext context) {
    double[][] sums = new double[sum.weights().length][anchors.width()];
    double[] x = new double[anchors.width()];
    double[] correlations = new double[anchors.points().size()];
    for (int i = 0; i < sum.size(); i++) {
      context.checkCancelled();
      write(sum.cells()[i], correlations, x);
      for (int q = 0; q < sums.length; q++) {
        Vectors.addScaled(sums[q], sum.weights()[q][i], x, 0, x.length);
      }
    }
    return sums;
  }

  @Override
  public double[] products(int[] chosen, double[] y, RunContext context) {
    double[] products = new double[chosen.length];
    Blocks.forEach(
        chosen.length,
        context,
        (from, to, oneThread) -> {
          double[] x = new double[anchors.width()];
          double[] correlations = new double[anchors.points().size()];
          for (int i = from; i < to; i++) {
            write(chosen[i], correlations, x);
            products[i] = Vectors.dot(x, y);
          }
        });
    return products;
  }

  private void write(int cell, double[] correlations, double[] x) {
    anchors.additive().write(cells, cell, x);
    anchors.kernel().correlations(cells, cell, anchors.points(), correlations.length, correlations);
    int offset = anchors.offset();
    double amplitude = anchors.amplitude();
    for (int m = 0; m < correlations.length; m++) {
      x[offset + m] += amplitude * correlations[m];
    }
  }
}
