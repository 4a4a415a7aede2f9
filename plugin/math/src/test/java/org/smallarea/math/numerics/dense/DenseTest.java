package org.smallarea.math.numerics.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;

/** The kernels against EJML, at sizes on both sides of their panel widths. */
class DenseTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 16, 31, 32, 33, 70, 301})
  void factorSolvesAndInvertsAsEjmlDoes(int size) {
    DMatrixRMaj matrix = positiveDefinite(size);
    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    assertTrue(CommonOps_DDRM.invert(matrix, inverse));
    DMatrixRMaj sides = RandomMatrices_DDRM.rectangle(size, 9, -1, 1, new Random(size));
    DMatrixRMaj solved = CommonOps_DDRM.mult(inverse, sides, null);

    Cholesky factor = Cholesky.inPlace(lower(matrix), CONTEXT);

    assertEquals(Math.log(CommonOps_DDRM.det(matrix)) / 2, factor.halfLogDeterminant(), 1e-9);
    assertClose(inverse.get2DData(), factor.inverse(CONTEXT));
    assertArrayEquals(column(solved, 0), factor.solve(column(sides, 0)), 1e-11);
    double[][] whitened = sides.get2DData();
    factor.whiten(whitened, CONTEXT);
    DMatrixRMaj y = new DMatrixRMaj(whitened);
    assertClose(
        CommonOps_DDRM.multTransA(sides, solved, null).get2DData(),
        CommonOps_DDRM.multTransA(y, y, null).get2DData());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 1027})
  void productsAreEjmls(int rows) {
    Random random = new Random(rows);
    DMatrixRMaj x = RandomMatrices_DDRM.rectangle(rows, 37, -1, 1, random);
    double[] weights = random.doubles(rows, -1, 1).toArray();
    DMatrixRMaj weighted = x.copy();
    CommonOps_DDRM.multRows(weights, weighted);
    DMatrixRMaj expected = CommonOps_DDRM.multTransA(weighted, x, null);

    double[][] gram = Products.triangle(37);
    Products.addGram(gram, x.get2DData(), weights, CONTEXT);

    assertClose(lower(expected), gram);
    double[][] transposed = CommonOps_DDRM.transpose(weighted, null).get2DData();
    assertClose(expected.get2DData(), Products.multiply(transposed, x.get2DData(), 37, CONTEXT));
    DMatrixRMaj vector = RandomMatrices_DDRM.rectangle(37, 1, random);
    assertArrayEquals(
        CommonOps_DDRM.mult(expected, vector, null).data,
        Products.symmetricTimes(gram, vector.data),
        1e-11);
  }

  @Test
  void threadsChangeNoBit() {
    DMatrixRMaj matrix = positiveDefinite(301);
    RunContext one = CONTEXT.withThreads(1);
    RunContext five = CONTEXT.withThreads(5);
    assertArrayEquals(
        Cholesky.inPlace(lower(matrix), one).inverse(one),
        Cholesky.inPlace(lower(matrix), five).inverse(five));
  }

  @Test
  void anIndefiniteMatrixIsRefused() {
    double[][] lower = {{1}, {2, 1}};
    assertThrows(ArithmeticException.class, () -> Cholesky.inPlace(lower, CONTEXT));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void anEntryThatIsNotFiniteIsRefusedWhereverItIs(double value) {
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j <= i; j++) {
        double[][] matrix = lower(positiveDefinite(6));
        matrix[i][j] = value;
        assertTrue(Cholesky.root(matrix).isEmpty());
        assertTrue(Cholesky.attempt(matrix, CONTEXT).isEmpty());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void theRootAndItsInverseAreEjmls(int size) {
    DMatrixRMaj matrix = positiveDefinite(size);
    DMatrixRMaj root = matrix.copy();
    assertTrue(DecompositionFactory_DDRM.chol(true).decompose(root));

    assertClose(root.get2DData(), Cholesky.root(lower(matrix)).orElseThrow());
    assertTrue(CommonOps_DDRM.invert(root));
    assertClose(root.get2DData(), Cholesky.inverseRoot(matrix.get2DData()).orElseThrow());
  }

  private static DMatrixRMaj positiveDefinite(int size) {
    DMatrixRMaj x = RandomMatrices_DDRM.rectangle(size, size, -1, 1, new Random(size));
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.multAddTransB(3.0 / size, x, x, matrix);
    return matrix;
  }

  private static double[][] lower(DMatrixRMaj matrix) {
    double[][] rows = matrix.get2DData();
    Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], i + 1));
    return rows;
  }

  private static double[] column(DMatrixRMaj matrix, int column) {
    return CommonOps_DDRM.extractColumn(matrix, column, null).data;
  }

  private static void assertClose(double[][] expected, double[][] actual) {
    assertEquals(expected.length, actual.length);
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(expected[i], actual[i], 1e-11);
    }
  }
}
