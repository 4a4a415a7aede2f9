package org.smallarea.benchmarks.eblup;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableBuilder;

/** Tables of areas and standard normal covariates, for the two linear models. */
final class LinearData {
  private LinearData() {}

  /** An area column, whose first rows name each area in order, and the covariates. */
  static Table covariates(int rows, int areas, int covariates, SplittableRandom random) {
    TableBuilder<Integer> table = Table.from(IntStream.range(0, rows).boxed().toList());
    table.whole("area", row -> row < areas ? row : random.nextInt(areas));
    names(covariates).forEach(name -> table.number(name, row -> random.nextGaussian()));
    return table.build();
  }

  static List<String> names(int covariates) {
    return IntStream.rangeClosed(1, covariates).mapToObj(j -> "x" + j).toList();
  }

  /** The table with {@code y}: half the sum of the covariates, plus each row's {@code rest}. */
  static Table withResponse(Table table, int covariates, IntToDoubleFunction rest) {
    double[] y = IntStream.range(0, table.rows()).mapToDouble(rest).toArray();
    for (String name : names(covariates)) {
      double[] x = table.numbers(name);
      Arrays.setAll(y, row -> y[row] + x[row] / 2);
    }
    return table.with(new NumberColumn("y", y));
  }
}
