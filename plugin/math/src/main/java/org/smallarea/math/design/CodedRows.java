package org.smallarea.math.design;

import java.util.List;
import org.smallarea.math.numerics.Vectors;

/**
 * Rows of covariates as the user chose them. The arrays are shared: do not change them.
 *
 * @param numeric each numeric covariate's values
 * @param codes each categorical covariate's levels, numbered from 0
 */
public record CodedRows(int rows, List<double[]> numeric, List<int[]> codes) {
  public CodedRows {
    numeric = List.copyOf(numeric);
    codes = List.copyOf(codes);
  }

  /** The rows at these positions, in that order. */
  public CodedRows take(int[] positions) {
    return new CodedRows(
        positions.length,
        numeric.stream().map(column -> Vectors.take(column, positions)).toList(),
        codes.stream().map(column -> Vectors.take(column, positions)).toList());
  }
}
