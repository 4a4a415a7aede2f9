package org.smallarea.nodes.poststratify;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.aggregation.Poststratification;
import org.smallarea.math.aggregation.Poststratification.AreaMean;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.nodes.input.Numbering;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.Phrases;

/**
 * Adds up the units and predictions of each area in each draw. A batch's one numeric covariate is
 * the prediction, and its categories together name the draw.
 */
final class DrawTotals implements Accumulator {
  private static final double BYTES_PER_TOTAL = 100;

  private final Numbering draws = new Numbering();
  private final Numbering totals = new Numbering();
  private int[] areaOfTotal = new int[16];
  private int[] drawOfTotal = new int[16];
  private double[] units = new double[16];
  private double[] sums = new double[16];
  private boolean onlyClasses = true;

  @Override
  public void add(CellBatch batch) {
    double[] predictions = batch.covariates().numeric().get(0);
    List<int[]> drawCodes = batch.covariates().codes();
    for (int row = 0; row < batch.rows(); row++) {
      long key = 0;
      for (int[] codes : drawCodes) {
        key = (key << Integer.SIZE) + codes[row];
      }
      int total = totalOf(batch.area()[row], draws.numberOf(key));
      units[total] += batch.count()[row];
      sums[total] += batch.count()[row] * predictions[row];
      onlyClasses &= predictions[row] == 0 || predictions[row] == 1;
    }
  }

  private int totalOf(int area, int draw) {
    int total = totals.numberOf(((long) area << Integer.SIZE) + draw);
    if (total == units.length) {
      Limits.requireMemory(
          BYTES_PER_TOTAL * total,
          "Averaging " + Phrases.grouped(total) + " or more pairs of an area and a draw",
          "Use fewer draws, or split the table by area");
      int capacity = total + total / 2;
      areaOfTotal = Arrays.copyOf(areaOfTotal, capacity);
      drawOfTotal = Arrays.copyOf(drawOfTotal, capacity);
      units = Arrays.copyOf(units, capacity);
      sums = Arrays.copyOf(sums, capacity);
    }
    areaOfTotal[total] = area;
    drawOfTotal[total] = draw;
    return total;
  }

  int draws() {
    return draws.size();
  }

  /** Whether every prediction was 0 or 1. */
  boolean sawOnlyClasses() {
    return onlyClasses;
  }

  List<AreaMean> means(int areas, double confidence, RunContext context) {
    int size = totals.size();
    double[] means = new double[size];
    Arrays.setAll(means, total -> units[total] > 0 ? sums[total] / units[total] : 0);
    return Poststratification.of(
        means,
        Arrays.copyOf(units, size),
        Arrays.copyOf(drawOfTotal, size),
        Arrays.copyOf(areaOfTotal, size),
        areas,
        confidence,
        context);
  }
}
