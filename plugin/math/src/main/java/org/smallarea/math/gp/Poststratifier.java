package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * Predicts a population's distinct cells in blocks, in order of area, and averages them. Memory
 * grows with the cells and not with their square.
 */
final class Poststratifier {
  /** Cells per block: long enough rows for the vector loops, few enough to stay in cache. */
  static final int BLOCK = 256;

  private static final int CELLS_PER_TASK = 8 * BLOCK;

  private final CellModel model;
  private final List<Quantity> quantities;
  private final Groups areas;
  private final Points cells;
  private final int[] cellOfRow;
  private final double[] counts;

  private final double[] cellMeans;
  private final double[] cellDeviations;
  private final double[][] values;
  private final double[][] errors;
  private final double[][] slopes;
  private final double[] omitted;

  /**
   * The predictions.
   *
   * @param latent for each row of the population
   * @param areas for each quantity; NaN for an area without population
   * @param slopes by quantity, each area's average slope
   * @param omitted each area's average of {@link CellModel.Block#omitted}
   */
  record Result(Marginals latent, List<Marginals> areas, double[][] slopes, double[] omitted) {}

  private Poststratifier(
      CellModel model, Encoder encoder, Population population, List<Quantity> quantities) {
    this.model = model;
    this.quantities = quantities;
    ProfileIndex index = new ProfileIndex(population.cells());
    int[] firstRows = index.firstRows();
    areas = new Groups(Rows.select(population.cells().area(), firstRows), population.areas());
    int[] rowOfCell = new int[firstRows.length];
    int[] cellOfProfile = new int[firstRows.length];
    for (int cell = 0; cell < firstRows.length; cell++) {
      rowOfCell[cell] = firstRows[areas.row(cell)];
      cellOfProfile[areas.row(cell)] = cell;
    }
    cells = encoder.encode(population.cells().select(rowOfCell));
    cellOfRow = Rows.select(cellOfProfile, index.profileOfRow());
    counts = new double[firstRows.length];
    for (int row = 0; row < cellOfRow.length; row++) {
      counts[cellOfRow[row]] += population.counts()[row];
    }
    cellMeans = new double[counts.length];
    cellDeviations = new double[counts.length];
    values = new double[quantities.size()][population.areas()];
    errors = new double[quantities.size()][population.areas()];
    for (int q = 0; q < values.length; q++) {
      Arrays.fill(values[q], Double.NaN);
      Arrays.fill(errors[q], Double.NaN);
    }
    slopes = new double[quantities.size()][population.areas()];
    omitted = new double[population.areas()];
  }

  static int blocks(int count) {
    return (count + BLOCK - 1) / BLOCK;
  }

  static Result run(
      CellModel model,
      Encoder encoder,
      Population population,
      List<Quantity> quantities,
      RunContext context) {
    return new Poststratifier(model, encoder, population, quantities).run(context);
  }

  private Result run(RunContext context) {
    List<Integer> cuts = cuts();
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        cuts.size() - 1,
        context,
        task -> predict(cuts.get(task), cuts.get(task + 1), done, context.withThreads(1)));
    return new Result(
        new Marginals(Rows.select(cellMeans, cellOfRow), Rows.select(cellDeviations, cellOfRow)),
        IntStream.range(0, values.length)
            .mapToObj(q -> new Marginals(values[q], errors[q]))
            .toList(),
        slopes,
        omitted);
  }

  /** Where to cut the cells into tasks of whole areas. */
  private List<Integer> cuts() {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (int area = 0; area < areas.count(); area++) {
      if (areas.end(area) - cuts.get(cuts.size() - 1) >= CELLS_PER_TASK) {
        cuts.add(areas.end(area));
      }
    }
    cuts.add(counts.length);
    return cuts;
  }

  private void predict(int first, int end, AtomicInteger done, RunContext context) {
    AreaSum open = null;
    for (int from = first; from < end; from += BLOCK) {
      int to = Math.min(end, from + BLOCK);
      CellModel.Block block = model.predict(cells.slice(from, to), context);
      for (int cell = from; cell < to; cell++) {
        cellMeans[cell] = block.means()[0][cell - from];
        cellDeviations[cell] = Math.sqrt(block.variances()[cell - from]);
      }
      int cell = from;
      while (cell < to) {
        int area = (int) cells.area()[cell];
        if (open == null || cell == areas.start(area)) {
          open = new AreaSum(area, block);
        }
        int stop = Math.min(to, areas.end(area));
        open.add(block, from, cell, stop);
        if (stop == areas.end(area)) {
          open.finish(context);
        }
        cell = stop;
      }
      context.progress((double) done.addAndGet(to - from) / counts.length);
    }
  }

  /** The running sums of one area, by quantity. */
  private final class AreaSum {
    private final int area;
    private final int start;
    private final double population;
    private final double[] estimates = new double[quantities.size()];
    private final double[] ownVariances = new double[quantities.size()];
    private final double[][] weights;
    private final double[][] loadings;
    private final double[][] means;

    AreaSum(int area, CellModel.Block shape) {
      this.area = area;
      start = areas.start(area);
      population = Arrays.stream(counts, start, areas.end(area)).sum();
      weights = new double[quantities.size()][areas.size(area)];
      loadings = new double[quantities.size()][shape.loadings().length];
      means = new double[quantities.size()][shape.means().length];
    }

    /** Adds cells {@code from} to {@code to - 1} of a block that begins at cell {@code offset}. */
    void add(CellModel.Block block, int offset, int from, int to) {
      if (population == 0) {
        return;
      }
      for (int cell = from; cell < to; cell++) {
        omitted[area] += counts[cell] / population * block.omitted()[cell - offset];
      }
      double[] g = new double[to - offset];
      for (int q = 0; q < estimates.length; q++) {
        for (int cell = from; cell < to; cell++) {
          double share = counts[cell] / population;
          Quantity.Moments moments = quantities.get(q).at(cellMeans[cell], cellDeviations[cell]);
          double weight = share * moments.slope();
          estimates[q] += share * moments.value();
          ownVariances[q] += weight * weight * block.own()[cell - offset];
          g[cell - offset] = weight;
          weights[q][cell - start] = weight;
        }
        addDots(loadings[q], block.loadings(), g, from - offset);
        addDots(means[q], block.means(), g, from - offset);
      }
    }

    void finish(RunContext context) {
      if (population == 0) {
        return;
      }
      Points own = cells.slice(start, areas.end(area));
      double[] shared = model.sharedVariances(own, weights, loadings, context);
      for (int q = 0; q < estimates.length; q++) {
        double latent = shared[q] + ownVariances[q];
        values[q][area] = estimates[q];
        slopes[q][area] = Vectors.sum(weights[q]);
        errors[q][area] = Math.sqrt(quantities.get(q).variance(latent, means[q], slopes[q][area]));
      }
    }
  }

  private static void addDots(double[] sums, double[][] rows, double[] g, int from) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += Vectors.dot(rows[k], g, from, g.length);
    }
  }
}
