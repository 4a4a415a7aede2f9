package org.smallarea.nodes.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** Doubles, with NaN for a missing cell. */
public record NumberColumn(String name, double[] values) implements NumericColumn {
  @Override
  public ColumnType type() {
    return ColumnType.NUMBER;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean isMissing(int row) {
    return Double.isNaN(values[row]);
  }

  @Override
  public double number(int row) {
    return values[row];
  }

  @Override
  public String text(int row) {
    return isMissing(row) ? "" : plain(values[row]);
  }

  /** The number in full, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  @Override
  public long identity(int row) {
    // Adding zero makes -0.0 the same label as 0.0.
    return Double.doubleToLongBits(number(row) + 0.0);
  }

  @Override
  public NumberColumn take(int[] rows) {
    double[] taken = new double[rows.length];
    Arrays.setAll(taken, i -> rows[i] < 0 ? Double.NaN : values[rows[i]]);
    return new NumberColumn(name, taken);
  }

  @Override
  public NumberColumn slice(int from, int to) {
    return new NumberColumn(name, Arrays.copyOfRange(values, from, to));
  }

  @Override
  public BitSet missing() {
    BitSet missing = new BitSet();
    for (int row = 0; row < values.length; row++) {
      if (isMissing(row)) {
        missing.set(row);
      }
    }
    return missing;
  }

  @Override
  public NumberColumn renamed(String newName) {
    return new NumberColumn(newName, values);
  }
}
