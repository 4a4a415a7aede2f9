package org.smallarea.math.gp.search;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.GpWorkload;
import org.smallarea.math.gp.Population;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.gp.lowrank.Basis;
import org.smallarea.math.gp.lowrank.Pivots;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.gp.profile.Encoder;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.ProfileIndex;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Vectors;

/** The time and memory that a sample and a population will take on each path. */
public final class Workload {
  /** An exact area error evaluates the kernel at each pair of the area's cells. */
  private static final double EXACT_CELL_PAIRS = 2e9;

  /** Comparisons with the whole evaluate it at each pair of all cells, or of a grid's places. */
  private static final double EXACT_COMPARED_PAIRS = 5e7;

  /** A pair of places costs as much again for every so many kinds. */
  private static final double KINDS_PER_PAIR = 50;

  /** An exact cell variance takes profiles² operations. */
  private static final double EXACT_CELL_OPERATIONS = 4e12;

  private final int profiles;
  private final int items;
  private final boolean bayes;
  private final int features;
  private final int additiveTerms;
  private final int sampledAreas;
  private final int populationRows;
  private final double[] cellsInArea;
  private final double kinds;
  private final double comparedPairs;

  /**
   * The binomial model has one item.
   *
   * @param bayes whether it is averaged over the area variance, and compares areas with the whole
   */
  public Workload(
      Features sample, int items, Population population, boolean bayes, RunContext context) {
    this.items = items;
    this.bayes = bayes;
    Points distinct =
        Encoder.unscaled(Selection.select(sample, new ProfileIndex(sample, context).firstRows()));
    profiles = distinct.size();
    features = sample.numeric().size() + sample.categorical().size();
    additiveTerms = Basis.additiveColumns(distinct);
    sampledAreas = (int) Arrays.stream(distinct.area()).distinct().count();
    populationRows = population.cells().rows();
    DistinctCells cells = DistinctCells.unscaled(population.cells(), population.areas(), context);
    cellsInArea = new double[population.areas()];
    for (double area : cells.points().area()) {
      cellsInArea[(int) area]++;
    }
    kinds = cells.grid().map(grid -> grid.kinds().size()).orElse(0);
    comparedPairs =
        cells
            .grid()
            .map(grid -> Math.pow(grid.places().size(), 2) * (1 + kinds / KINDS_PER_PAIR))
            .orElse(Math.pow(cells.size(), 2) / 2);
  }

  /** The sample's distinct combinations of area and covariates. */
  public int profiles() {
    return profiles;
  }

  /** The exact path if both the fit and the prediction are small enough for it, else low-rank. */
  public Path path() {
    double pairs = Arrays.stream(cellsInArea).map(n -> n * n / 2).sum();
    boolean exact =
        profiles <= GpWorkload.EXACT_PROFILES
            && pairs <= EXACT_CELL_PAIRS
            && (!bayes || comparedPairs <= pairs + EXACT_COMPARED_PAIRS)
            && Vectors.sum(cellsInArea) * profiles * profiles <= EXACT_CELL_OPERATIONS;
    return exact ? Path.EXACT : Path.LOW_RANK;
  }

  private double width(Path path) {
    return path == Path.EXACT ? profiles : additiveTerms + Math.min(profiles, Pivots.MAX_RANK);
  }

  /** Roughly the most memory that the sample takes at once. */
  public double fitBytes(Path path) {
    double width = width(path);
    // Two points of a search are alive at once, each with its own kernel or features. Bayes keeps
    // up to five, and a draft.
    double featureRows =
        Math.max((bayes ? 1.5 : 1) * profiles, 2 * Math.min(profiles, Fitter.SUBSET))
            + (bayes ? 12.0 : 5.0) * sampledAreas;
    double matrices =
        path == Path.EXACT
            ? (bayes ? 12.5 : items == 1 ? 5 : 7) * width * width
            : (featureRows + 8 * width) * width;
    return Double.BYTES * (matrices + profiles * (12.0 * items + 4.0 * features + 30));
  }

  /** Roughly what the population adds to that. */
  public double predictionBytes(Path path, int threads) {
    double width = width(path);
    double largestArea = Arrays.stream(cellsInArea).max().orElse(0);
    double perThread = 4 * Blocks.SIZE * width + largestArea * (3.0 * items + features + 6);
    return Double.BYTES
        * (populationRows * (3.0 * features + (bayes ? 60 : 30))
            + 6 * kinds * width
            + cellsInArea.length * (6.0 * (items + 1) + 12)
            + Math.min(threads, cellsInArea.length) * perThread);
  }
}
