package org.smallarea.math.gp;

import java.util.Arrays;
import org.smallarea.math.gp.GpOptions.Path;

/** What fitting a sample and predicting a population will take, known before the work starts. */
public final class GpWorkload {
  /** The most profiles that take the exact path unasked. */
  public static final int EXACT_PROFILES = 2000;

  /** An exact area error evaluates the kernel at each pair of the area's cells. */
  private static final double EXACT_CELL_PAIRS = 2e9;

  /** An exact cell variance takes profiles² operations. */
  private static final double EXACT_CELL_OPERATIONS = 4e12;

  private final int profiles;
  private final int items;
  private final int features;
  private final int additiveTerms;
  private final int sampledAreas;
  private final int populationRows;
  private final double[] cellsInArea;

  /** The binomial model has one item. */
  public GpWorkload(Features sample, int items, Population population) {
    this.items = items;
    int[] firstRows = new ProfileIndex(sample).firstRows();
    profiles = firstRows.length;
    features = sample.numeric().size() + sample.categorical().size();
    additiveTerms =
        1
            + sample.numeric().size()
            + sample.categorical().stream().mapToInt(levels -> distinct(levels, firstRows)).sum();
    sampledAreas = distinct(sample.area(), firstRows);
    populationRows = population.cells().rows();
    cellsInArea = new double[population.areas()];
    for (int cell : new ProfileIndex(population.cells()).firstRows()) {
      cellsInArea[population.cells().area()[cell]]++;
    }
  }

  private static int distinct(int[] codes, int[] rows) {
    return (int) Arrays.stream(rows).map(row -> codes[row]).distinct().count();
  }

  /** The sample's distinct combinations of area and covariates. */
  public int profiles() {
    return profiles;
  }

  /** The exact path if both the fit and the prediction are small enough for it, else low-rank. */
  public Path path() {
    boolean exact =
        profiles <= EXACT_PROFILES
            && Arrays.stream(cellsInArea).map(n -> n * n / 2).sum() <= EXACT_CELL_PAIRS
            && Arrays.stream(cellsInArea).sum() * profiles * profiles <= EXACT_CELL_OPERATIONS;
    return exact ? Path.EXACT : Path.LOW_RANK;
  }

  /** Roughly the most memory that is in use at once on the exact or the low-rank path. */
  public double bytes(Path path, int threads) {
    boolean exact = path == Path.EXACT;

    double width = exact ? profiles : additiveTerms + Math.min(profiles, Pivots.MAX_RANK);
    // Two points of a search are alive at once, each with its own kernel or features.
    double featureRows =
        Math.max(profiles, 2 * Math.min(profiles, Fitter.SUBSET)) + 5.0 * sampledAreas;
    double fit = exact ? (items == 1 ? 5 : 7) * width * width : (featureRows + 8 * width) * width;
    double largestArea = Arrays.stream(cellsInArea).max().orElse(0);
    double perThread = 4 * Poststratifier.BLOCK * width + largestArea * (items + features + 3);
    double numbers =
        fit
            + profiles * (12.0 * items + 4.0 * features + 30)
            + populationRows * (3.0 * features + 12)
            + cellsInArea.length * 6.0 * (items + 1)
            + Math.min(threads, cellsInArea.length) * perThread;
    return Double.BYTES * numbers;
  }
}
