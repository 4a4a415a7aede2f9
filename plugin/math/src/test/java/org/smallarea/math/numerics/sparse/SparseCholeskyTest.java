package org.smallarea.math.numerics.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;

class SparseCholeskyTest {
  private static final RunContext CONTEXT = RunContext.standard();

  /** From isolated unknowns, through forests and several components, to a full matrix. */
  @ParameterizedTest
  @CsvSource({"1, 0", "12, 0", "60, 0.02", "90, 0.05", "120, 0.2", "80, 1"})
  void agreesWithEjmlsDenseRoutines(int size, double density) {
    Random random = new Random(size);
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      dense.add(i, i, 0.1 + random.nextDouble());
      for (int j = 0; j < i; j++) {
        if (random.nextDouble() < density) {
          double value = random.nextGaussian();
          dense.set(i, j, value);
          dense.set(j, i, value);
          dense.add(i, i, Math.abs(value));
          dense.add(j, j, Math.abs(value));
        }
      }
    }
    int[][] neighbours = new int[size][];
    Arrays.setAll(
        neighbours,
        i -> IntStream.range(0, size).filter(j -> j != i && dense.get(i, j) != 0).toArray());
    double[] b = random.doubles(size).toArray();

    SparseCholesky sparse =
        SparseCholesky.of(
            EliminationOrder.of(neighbours, Long.MAX_VALUE, CONTEXT),
            IntStream.range(0, size).mapToDouble(i -> dense.get(i, i)).toArray(),
            (i, k) -> dense.get(i, neighbours[i][k]),
            CONTEXT);

    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    CommonOps_DDRM.invert(dense, inverse);
    assertThat(sparse.logDeterminant())
        .isCloseTo(Math.log(CommonOps_DDRM.det(dense)), within(1e-9));
    assertThat(sparse.solve(b))
        .containsExactly(
            CommonOps_DDRM.mult(inverse, new DMatrixRMaj(b), null).data, within(1e-11));
    assertThat(sparse.inverseDiagonal(CONTEXT))
        .containsExactly(
            IntStream.range(0, size).mapToDouble(i -> inverse.get(i, i)).toArray(), within(1e-11));
  }

  @Test
  void ordersAGridWithFarLessFillThanItsBand() {
    int side = 60;
    long band = (long) side * side * side;

    assertThat(EliminationOrder.of(grid(side), Long.MAX_VALUE, CONTEXT).entries())
        .isLessThan(band / 3);
  }

  @Test
  void refusesJustWhatExceedsTheRoom() {
    long entries = EliminationOrder.of(grid(20), Long.MAX_VALUE, CONTEXT).entries();

    assertThat(EliminationOrder.of(grid(20), entries, CONTEXT).entries()).isEqualTo(entries);
    assertThatThrownBy(() -> EliminationOrder.of(grid(20), entries - 1, CONTEXT))
        .isInstanceOf(TooMuchFillException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAMatrixThatIsNotPositiveDefinite(double diagonal) {
    EliminationOrder order = EliminationOrder.of(grid(2), Long.MAX_VALUE, CONTEXT);

    assertThatThrownBy(
            () -> SparseCholesky.of(order, new double[] {2, 2, 2, diagonal}, (i, k) -> 1, CONTEXT))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void stopsOnACancel() {
    RunContext cancelled = CONTEXT.withCancellation(() -> true);
    EliminationOrder order = EliminationOrder.of(grid(2), Long.MAX_VALUE, CONTEXT);
    double[] diagonal = {3, 3, 3, 3};
    SparseCholesky factor = SparseCholesky.of(order, diagonal, (i, k) -> 1, CONTEXT);

    assertThatThrownBy(() -> EliminationOrder.of(grid(2), Long.MAX_VALUE, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> SparseCholesky.of(order, diagonal, (i, k) -> 1, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> factor.inverseDiagonal(cancelled))
        .isInstanceOf(CancellationException.class);
  }

  private static int[][] grid(int side) {
    int[][] neighbours = new int[side * side][];
    Arrays.setAll(
        neighbours,
        i ->
            IntStream.of(i - side, i - 1, i + 1, i + side)
                .filter(j -> j >= 0 && j < neighbours.length)
                .filter(j -> j / side == i / side || j % side == i % side)
                .toArray());
    return neighbours;
  }
}
