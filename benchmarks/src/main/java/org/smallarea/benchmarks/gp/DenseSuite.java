package org.smallarea.benchmarks.gp;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.nodes.spec.Phrases;

/** The two kernels that decide a Gaussian process's speed. Every factorisation copies its input. */
public final class DenseSuite implements Suite {
  private static final int SIZE = 2_000;
  private static final int ROWS = 10_000;
  private static final int COLUMNS = 600;
  private static final double CHOLESKY_OPERATIONS = Math.pow(SIZE, 3) / 3;
  private static final double GRAM_OPERATIONS = (double) ROWS * COLUMNS * COLUMNS;

  @Override
  public String name() {
    return "dense";
  }

  @Override
  public String description() {
    return "our Cholesky and Gram kernels against EJML and NumPy's BLAS";
  }

  @Override
  public void run(Bench bench) {
    double[][] matrix = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> 1.0 / (1 + Math.abs(row - j)) + (row == j ? 1 : 0));
    }
    double[][] x = new double[ROWS][COLUMNS];
    for (int i = 0; i < ROWS; i++) {
      int first = i * COLUMNS;
      Arrays.setAll(x[i], j -> Math.sin(first + j));
    }
    IntStream.of(1, RunContext.standard().threads())
        .distinct()
        .forEach(threads -> againstNumpy(bench, matrix, x, threads));

    DMatrixRMaj square = new DMatrixRMaj(matrix);
    DMatrixRMaj tall = new DMatrixRMaj(x);
    Timing<?> factor =
        Timing.of(() -> DecompositionFactory_DDRM.chol(SIZE, true).decompose(square.copy()));
    Timing<?> gram = Timing.of(() -> CommonOps_DDRM.multTransA(tall, tall, null));
    bench.figure("EJML's Cholesky, 1 thread", rate(CHOLESKY_OPERATIONS, factor.seconds()));
    bench.figure("EJML's Gram product, 1 thread", rate(GRAM_OPERATIONS, gram.seconds()));
  }

  private static void againstNumpy(Bench bench, double[][] matrix, double[][] x, int threads) {
    RunContext context = RunContext.standard().withThreads(threads);
    double[] ones = new double[ROWS];
    Arrays.fill(ones, 1);
    Timing<Cholesky> factor =
        Timing.of(
            () -> {
              double[][] lower = new double[SIZE][];
              Arrays.setAll(lower, i -> Arrays.copyOf(matrix[i], i + 1));
              return Cholesky.inPlace(lower, context);
            });
    Timing<double[][]> gram =
        Timing.of(
            () -> {
              double[][] lower = Products.triangle(COLUMNS);
              Products.addGram(lower, x, ones, context);
              return lower;
            });
    Peer numpy = Peer.python("dense.py", SIZE, ROWS, COLUMNS, threads);
    bench.agree(
        "log determinant",
        new double[] {factor.result().halfLogDeterminant()},
        numpy.values("half_log_determinant"),
        1e-8);
    bench.agree("Gram product", gram.result()[COLUMNS - 1], numpy.values("last_row"), 1e-8);
    String on = ", " + Phrases.counted(threads, "thread");
    bench.figure(
        "Cholesky of 2,000 rows" + on,
        rate(CHOLESKY_OPERATIONS, factor.seconds())
            + "; NumPy "
            + rate(CHOLESKY_OPERATIONS, numpy.value("cholesky")));
    bench.figure(
        "Gram product of 10,000 by 600" + on,
        rate(GRAM_OPERATIONS, gram.seconds())
            + "; NumPy "
            + rate(GRAM_OPERATIONS, numpy.value("gram")));
  }

  private static String rate(double operations, double seconds) {
    return String.format(Locale.ROOT, "%.1f GFLOP/s", operations / seconds / 1e9);
  }
}
