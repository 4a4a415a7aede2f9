package org.smallarea.math.gp;

import java.util.Arrays;
import org.smallarea.math.gp.GpOptions.Path;

/**
 * What fitting a sample and predicting a population will take, known before the work starts.
 *
 * @param path the exact path if both jobs are small enough for it, else the low-rank one
 * @param terms the additive terms: the intercept, numeric columns and the sample's levels
 * @param bytes roughly the most memory in use at once
 */
public record GpWorkload(Path path, int profiles, int terms, long bytes) {
  /** The most profiles that take the exact path unasked. */
  public static final int EXACT_PROFILES = 2000;

  /** An exact area error visits each pair of the area's cells; this many take about 20 s. */
  private static final double EXACT_CELL_PAIRS = 2e9;

  /** An exact cell variance takes profiles² operations; this many take about two minutes. */
  private static final double EXACT_CELL_OPERATIONS = 4e12;

  public static GpWorkload of(Features sample, int items, Population population, int threads) {
    int[] firstRows = new ProfileIndex(sample).firstRows();
    double profiles = firstRows.length;
    int[] cells = new ProfileIndex(population.cells()).firstRows();
    double[] cellsInArea = new double[population.areas()];
    for (int cell : cells) {
      cellsInArea[population.cells().area()[cell]]++;
    }
    boolean exact =
        profiles <= EXACT_PROFILES
            && Arrays.stream(cellsInArea).map(n -> n * n / 2).sum() <= EXACT_CELL_PAIRS
            && cells.length * profiles * profiles <= EXACT_CELL_OPERATIONS;
    int terms = 1 + sample.numeric().size();
    for (int[] levels : sample.categorical()) {
      terms += distinct(Rows.select(levels, firstRows));
    }
    double dense = Math.min(profiles, EXACT_PROFILES);
    double columns = terms + Math.min(profiles, Pivots.MAX_RANK);
    double areas = distinct(Rows.select(sample.area(), firstRows));
    // Two points of a search are alive at once, each with two factorisations.
    double fit = 5 * dense * dense;
    if (!exact) {
      fit = Math.max(fit, (profiles + 4 * areas + 5 * columns) * columns);
    }
    int features = sample.numeric().size() + sample.categorical().size();
    double doubles =
        fit
            + profiles * (12.0 * items + 4.0 * features + 30)
            + population.cells().rows() * (3.0 * features + 12)
            + (double) threads * Poststratifier.BLOCK * (exact ? dense : columns);
    return new GpWorkload(
        exact ? Path.EXACT : Path.LOW_RANK, firstRows.length, terms, (long) (8 * doubles));
  }

  private static int distinct(int[] codes) {
    return (int) Arrays.stream(codes).distinct().count();
  }
}
