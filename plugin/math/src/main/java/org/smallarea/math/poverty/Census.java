package org.smallarea.math.poverty;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.model.CentredTerms;
import org.smallarea.math.poverty.model.IncomeFit;

/**
 * A population, added up for one fit in one pass, in any order. It keeps about 2p + 100 numbers an
 * area, whatever the rows. Areas are numbered as in the sample; further ones follow.
 */
public final class Census {
  /** η is held within this many σe of the sample's range of η, which bounds the lattice. */
  public static final int FURTHEST_PREDICTOR = 20;

  private final IncomeFit fit;
  private final double step;
  private final double lowest;
  private final double highest;
  private final double[] meanRow;
  private final double meanPredictor;
  private final double[] unitSums;
  private @Nullable AreaCensus[] areas = new AreaCensus[0];

  public Census(IncomeFit fit) {
    this.fit = fit;
    step = IncomeGrid.stepOf(fit.model());
    DoubleSummaryStatistics range = Arrays.stream(fit.predictors()).summaryStatistics();
    lowest = range.getMin() - FURTHEST_PREDICTOR * fit.model().residualSd();
    highest = range.getMax() + FURTHEST_PREDICTOR * fit.model().residualSd();
    meanRow = fit.terms().meanRow();
    unitSums = new double[meanRow.length];
    meanPredictor = Vectors.dot(meanRow, fit.model().coefficients());
  }

  /**
   * Adds rows, each of {@code count} units with one income that {@code size} people share.
   *
   * @return the rows whose η was held at its bound
   */
  public int[] add(SparseDesign rows, int[] area, double[] count, double[] size) {
    SparseDesign design = fit.terms().centred(rows);
    double[] predictors = design.times(fit.model().coefficients());
    Vectors.addScaled(unitSums, 1, CentredTerms.sums(design, count), 0, unitSums.length);
    double[][] numeric = design.numeric().toArray(double[][]::new);
    int[][] indicators = design.indicators().toArray(int[][]::new);
    IntStream.Builder held = IntStream.builder();
    for (int row = 0; row < predictors.length; row++) {
      double weight = count[row] * size[row];
      if (weight == 0) {
        continue;
      }
      double predictor = predictors[row];
      double bounded = predictor < lowest ? lowest : predictor > highest ? highest : predictor;
      double position = bounded / step;
      AreaCensus sums = open(area[row], position);
      sums.add(position, count[row], size[row]);
      if (bounded != predictor) {
        // The row moves towards the sample's mean row until its η is at the bound.
        double kept = (bounded - meanPredictor) / (predictor - meanPredictor);
        sums.addTerms(position, weight * (1 - kept), meanRow);
        weight *= kept;
        held.add(row);
      }
      sums.addTerms(position, weight, numeric, indicators, row);
    }
    return held.build().toArray();
  }

  /** Σ count × size. */
  public double people(int area) {
    AreaCensus sums = area(area);
    return sums == null ? 0 : sums.people;
  }

  /** Σ count, over the rows with people. */
  public double units(int area) {
    AreaCensus sums = area(area);
    return sums == null ? 0 : sums.units;
  }

  /** The mean of each term over all the units. */
  public double[] termMeans() {
    return IntStream.range(0, unitSums.length)
        .mapToDouble(term -> unitSums[term] / unitSums[0] + fit.terms().origin(term))
        .toArray();
  }

  IncomeFit fit() {
    return fit;
  }

  /** Null if the area has no people. */
  @Nullable AreaCensus area(int area) {
    return area < areas.length ? areas[area] : null;
  }

  private AreaCensus open(int area, double position) {
    if (area >= areas.length) {
      areas = Arrays.copyOf(areas, 2 * area + 1);
    }
    AreaCensus sums = areas[area];
    if (sums == null) {
      sums = new AreaCensus(meanRow.length, position);
      areas[area] = sums;
    }
    return sums;
  }
}
