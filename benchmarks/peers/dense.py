"""Arguments: the size of a Cholesky factorisation; the rows and columns of a Gram product; threads."""
import sys

import numpy
from scipy.linalg import cholesky
from threadpoolctl import threadpool_limits

from common import emit, timed

size, rows, columns, threads = map(int, sys.argv[1:])
index = numpy.arange(size)
matrix = 1 / (1 + abs(index[:, None] - index)) + numpy.eye(size)
x = numpy.sin(numpy.arange(rows * columns, dtype=float)).reshape(rows, columns)
with threadpool_limits(threads):
    factor = timed("cholesky", lambda: cholesky(matrix.T, check_finite=False))
    gram = timed("gram", lambda: x.T @ x)
emit("half_log_determinant", numpy.log(factor.diagonal()).sum())
emit("last_row", gram[-1])
