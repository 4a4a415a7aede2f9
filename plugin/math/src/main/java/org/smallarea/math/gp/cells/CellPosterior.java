package org.smallarea.math.gp.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/** The joint posterior of the latent values at a population's distinct cells. */
public final class CellPosterior {
  /** Cells at which the grid's results, which can lose more to rounding, are checked. */
  private static final int PROBES = 32;

  /** The error allowed there, as a share of a variance or of a standard deviation. */
  private static final double PROBE_TOLERANCE = 1e-6;

  private final CellModel model;
  private final DistinctCells cells;
  private final CellVectors vectors;
  private final CellMarginals marginals;

  /** Predicts every cell. */
  public CellPosterior(CellModel model, DistinctCells cells, RunContext context) {
    this.model = model;
    this.cells = cells;
    Optional<GridVectors> grid =
        cells
            .grid()
            .flatMap(g -> GridVectors.ifFaster(model.anchors(), cells.points(), g, context));
    vectors = grid.isPresent() ? grid.get() : new PlainVectors(model.anchors(), cells.points());
    marginals =
        grid.map(g -> model.marginals(g, context))
            .filter(found -> isAccurate(found, context))
            .orElseGet(() -> inBlocks(context));
  }

  private boolean isAccurate(CellMarginals found, RunContext context) {
    int[] probes = new int[PROBES];
    Arrays.setAll(probes, i -> (int) (cells.size() * (i + 0.5) / PROBES));
    CellMarginals sure = model.marginals(cells.points().select(probes), context);
    return IntStream.range(0, PROBES)
        .allMatch(
            i ->
                Math.abs(found.variances()[probes[i]] - sure.variances()[i])
                        <= PROBE_TOLERANCE * sure.variances()[i]
                    && Math.abs(found.means()[probes[i]] - sure.means()[i])
                        <= PROBE_TOLERANCE * sure.deviation(i));
  }

  private CellMarginals inBlocks(RunContext context) {
    CellMarginals all = CellMarginals.zeros(cells.size());
    AtomicInteger done = new AtomicInteger();
    Blocks.forEach(
        cells.size(),
        context,
        (from, to, oneThread) -> {
          all.set(from, model.marginals(cells.points().slice(from, to), oneThread));
          context.progress((double) done.addAndGet(to - from) / cells.size());
        });
    return all;
  }

  public CellMarginals marginals() {
    return marginals;
  }

  /** gᵀΣg, by sum and then weighting g. Several sums at once cost less than each alone. */
  public double[][] variances(List<WeightedCells> sums, RunContext context) {
    double[][] variances = new double[sums.size()][];
    List<double[]> loadings = new ArrayList<>();
    for (int k = 0; k < variances.length; k++) {
      WeightedCells sum = sums.get(k);
      variances[k] = directVariances(sum, context);
      if (sum.size() > 1) {
        loadings.addAll(List.of(model.loadings(vectors, sum, context)));
      }
    }
    if (loadings.isEmpty()) {
      return variances;
    }
    double[][] columns = Products.transposed(loadings.toArray(double[][]::new));
    double[] forms = model.forms(columns, loadings.size(), context);
    int next = 0;
    for (int k = 0; k < variances.length; k++) {
      for (int q = 0; q < variances[k].length && sums.get(k).size() > 1; q++) {
        variances[k][q] = Math.max(0, variances[k][q] + forms[next++]);
      }
    }
    return variances;
  }

  /** gᵀDg, or for a single cell the whole variance, which is known already. */
  private double[] directVariances(WeightedCells sum, RunContext context) {
    double[][] g = sum.weights();
    double[] variances = new double[g.length];
    if (sum.size() == 1) {
      Arrays.setAll(variances, q -> g[q][0] * g[q][0] * marginals.variances()[sum.cells()[0]]);
    } else if (sum.size() > 1) {
      double[][] direct = model.direct(cells, sum, marginals.omitted(), context);
      Arrays.setAll(variances, q -> Vectors.dot(g[q], direct[q]));
    }
    return variances;
  }

  /** The covariance of each of these cells with their sum, weighted by g. */
  public double[] covariances(int[] chosen, double[] g, RunContext context) {
    WeightedCells sum = new WeightedCells(chosen, new double[][] {g});
    double[] covariances =
        model.products(vectors, chosen, model.loadings(vectors, sum, context)[0], context);
    double[] direct = model.direct(cells, sum, marginals.omitted(), context)[0];
    Vectors.addScaled(covariances, 1, direct, 0, direct.length);
    return covariances;
  }

  /** gᵀK*ᵀa, by the sum's weighting g and then the model's weight vector a. */
  public double[][] means(WeightedCells sum, RunContext context) {
    return model.means(vectors, sum, context);
  }
}
