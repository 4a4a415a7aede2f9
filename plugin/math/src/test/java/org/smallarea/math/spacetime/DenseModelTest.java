package org.smallarea.math.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.sparse.SparseRows;
import org.smallarea.math.spacetime.Structure.Spatial;
import org.smallarea.math.spacetime.Structure.Temporal;

/** At given variances, against the textbook predictor from the full covariance matrix. */
class DenseModelTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final int AREAS = 9;
  private static final double[] TIMES = {0, 1, 3, 4};
  private static final int ROWS = AREAS * TIMES.length;
  private static final double SAMPLING_CORRELATION = 0.3;

  /** Components of five areas, of two with no sample, and two islands. */
  private static final NeighbourGraph GRAPH =
      NeighbourGraph.of(AREAS, new int[] {0, 1, 2, 3, 1, 5, 1}, new int[] {1, 2, 3, 4, 3, 6, 0});

  private static final int[][] COMPONENTS = {{0, 1, 2, 3, 4}, {5, 6}};

  @ParameterizedTest
  @CsvSource({
    "BYM2, AR1, 0.8, 0.6, 0.5, -0.4",
    "BYM2, RANDOM_WALK, 0.8, 1, 0.5, 0",
    "BYM2, AR1, 0, 0.5, 0, 0.7",
    "SAR, AR1, 0.8, 0.9, 0.5, 0.7",
    "SAR, RANDOM_WALK, 1.5, -0.5, 0, 0"
  })
  void agrees(
      Spatial spatial, Temporal temporal, double sigma, double mix, double omega, double alpha) {
    AreaPanel panel = panel();
    Structure structure = new Structure(spatial, temporal, SAMPLING_CORRELATION);
    SpaceTimeModel model = SpaceTimeModel.of(panel, GRAPH, structure, Long.MAX_VALUE, CONTEXT);
    double[] coordinates =
        Arrays.copyOf(new double[] {sigma, mix, omega, alpha}, structure.parameters().size());

    ConditionalFit fit = model.at(coordinates, CONTEXT);
    SpaceTimeFit.Unknowns sparse = Predictor.predict(fit, CONTEXT);

    double unit = model.data().unit();
    RealMatrix lasting = spatial == Spatial.SAR ? sar(mix) : bym2(mix);
    RealMatrix effects = MatrixUtils.createRealMatrix(ROWS, ROWS);
    RealMatrix errors = effects.copy();
    for (int r = 0; r < ROWS; r++) {
      for (int s = 0; s < ROWS; s++) {
        double t = TIMES[panel.period()[r]];
        double u = TIMES[panel.period()[s]];
        double same = r / TIMES.length == s / TIMES.length ? 1 : 0;
        double series =
            temporal == Temporal.AR1 ? Math.pow(alpha, Math.abs(t - u)) : 1 + Math.min(t, u);
        double between = lasting.getEntry(r / TIMES.length, s / TIMES.length);
        effects.setEntry(
            r, s, unit * unit * (sigma * sigma * between + omega * omega * same * series));
        double both = Math.sqrt(panel.variances()[r] * panel.variances()[s]);
        errors.setEntry(r, s, same * both * Math.pow(SAMPLING_CORRELATION, Math.abs(t - u)));
      }
    }
    int[] all = IntStream.range(0, ROWS).toArray();
    int[] seen = Arrays.stream(all).filter(panel::isObserved).toArray();
    int[] terms = IntStream.range(0, panel.design().terms()).toArray();
    RealMatrix x = MatrixUtils.createRealMatrix(ROWS, terms.length);
    Arrays.stream(terms).forEach(j -> x.setColumn(j, panel.design().column(j)));
    RealMatrix xSeen = x.getSubMatrix(seen, terms);
    RealMatrix v = effects.add(errors).getSubMatrix(seen, seen);
    RealMatrix precision = MatrixUtils.inverse(v);
    RealMatrix c = MatrixUtils.inverse(xSeen.transpose().multiply(precision).multiply(xSeen));
    RealVector y = MatrixUtils.createRealVector(Vectors.take(panel.direct(), seen));
    RealVector beta = c.operate(xSeen.preMultiply(precision.operate(y)));
    RealVector residuals = y.subtract(xSeen.operate(beta));
    RealMatrix gain = effects.getSubMatrix(all, seen).multiply(precision);
    RealMatrix g = x.subtract(gain.multiply(xSeen));
    RealMatrix covariance =
        effects
            .subtract(gain.multiply(effects.getSubMatrix(seen, all)))
            .add(g.multiply(c).multiply(g.transpose()));
    double deviance =
        seen.length * Math.log(2 * Math.PI)
            + Math.log(new LUDecomposition(v).getDeterminant())
            + residuals.dotProduct(precision.operate(residuals));

    assertThat(fit.logLikelihood()).isCloseTo(-deviance / 2, within(1e-9));
    assertThat(sparse.coefficients().means()).containsExactly(beta.toArray(), within(1e-9));
    assertThat(sparse.coefficients().variances()).containsExactly(diagonal(c), within(1e-9));
    assertThat(sparse.values().means())
        .containsExactly(x.operate(beta).add(gain.operate(residuals)).toArray(), within(1e-9));
    assertThat(sparse.values().variances()).containsExactly(diagonal(covariance), within(1e-9));
    for (int row = 0; row < ROWS; row++) {
      int base = panel.baseline()[row];
      if (base >= 0) {
        double scale = Math.sqrt(covariance.getEntry(row, row) * covariance.getEntry(base, base));
        assertThat(sparse.correlation(row, base))
            .isCloseTo(covariance.getEntry(row, base) / scale, within(1e-9));
      }
    }
  }

  private static double[] diagonal(RealMatrix matrix) {
    return IntStream.range(0, matrix.getRowDimension())
        .mapToDouble(i -> matrix.getEntry(i, i))
        .toArray();
  }

  private static RealMatrix sar(double rho) {
    RealMatrix root = MatrixUtils.createRealIdentityMatrix(AREAS);
    for (int i = 0; i < AREAS; i++) {
      for (int j : GRAPH.neighbours()[i]) {
        root.setEntry(i, j, -rho / GRAPH.neighbours()[i].length);
      }
    }
    return MatrixUtils.inverse(root.transpose().multiply(root));
  }

  private static RealMatrix bym2(double share) {
    RealMatrix laplacian = MatrixUtils.createRealMatrix(AREAS, AREAS);
    for (int i = 0; i < AREAS; i++) {
      for (int j : GRAPH.neighbours()[i]) {
        laplacian.setEntry(i, j, -1);
        laplacian.addToEntry(i, i, 1);
      }
    }
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(AREAS);
    RealMatrix field = identity.copy();
    for (int[] members : COMPONENTS) {
      RealMatrix inverse =
          new SingularValueDecomposition(laplacian.getSubMatrix(members, members))
              .getSolver()
              .getInverse();
      double scale =
          Math.exp(Arrays.stream(diagonal(inverse)).map(Math::log).average().orElseThrow());
      field.setSubMatrix(inverse.scalarMultiply(1 / scale).getData(), members[0], members[0]);
    }
    return field.scalarMultiply(share).add(identity.scalarMultiply(1 - share));
  }

  /** With a numeric covariate, and shares of levels of which a row may have two or none. */
  private static AreaPanel panel() {
    Random random = new Random(3);
    SparseRows.Builder shares = new SparseRows.Builder(ROWS);
    double[] direct = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      for (int level = 0; level < 3; level++) {
        if (random.nextInt(3) == 0) {
          shares.add(level, random.nextDouble());
        }
      }
      shares.endRow();
      int area = row / TIMES.length;
      boolean unobserved = area == 2 || area == 5 || area == 6 || row % 7 == 1;
      direct[row] = unobserved ? Double.NaN : 10 + 2 * random.nextGaussian();
    }
    return new AreaPanel(
        IntStream.rangeClosed(0, AREAS).map(area -> area * TIMES.length).toArray(),
        IntStream.range(0, ROWS).map(row -> row % TIMES.length).toArray(),
        TIMES,
        direct,
        random.doubles(ROWS, 0.3, 2).toArray(),
        IntStream.range(0, ROWS).map(row -> row % TIMES.length == 0 ? -1 : row - 1).toArray(),
        AreaDesign.withIntercept(List.of(random.doubles(ROWS, 5, 9).toArray()), shares.build(3)));
  }
}
