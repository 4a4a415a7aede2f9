package org.smallarea.benchmarks.ebp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.ebp.EbpNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/**
 * A country whose log incomes follow the nested error model. The covariates explain about a third
 * of their variance, and the areas a sixth of the rest.
 */
final class SimulatedCensus {
  static final double LINE = 10_000;

  private static final double AREA_SD = 0.2;
  private static final double UNIT_SD = 0.45;
  private static final double EXPLAINED_SD = 0.35;

  private final int covariates;
  private final SplittableRandom random;
  private final double[] effects;
  private final double[] areaLevels;
  private final ToDoubleFunction<SplittableRandom> errors;

  SimulatedCensus(int areas, int covariates, long seed) {
    this(areas, covariates, seed, SplittableRandom::nextGaussian);
  }

  /** With unit errors of any distribution of mean 0 and variance 1. */
  SimulatedCensus(int areas, int covariates, long seed, ToDoubleFunction<SplittableRandom> errors) {
    this.covariates = covariates;
    this.errors = errors;
    random = new SplittableRandom(seed);
    effects = DoubleStream.generate(() -> AREA_SD * random.nextGaussian()).limit(areas).toArray();
    areaLevels = DoubleStream.generate(() -> 0.3 * random.nextGaussian()).limit(areas).toArray();
  }

  /** Further units with their {@code income}, which take the areas in turn. */
  Table units(int rows) {
    long[] area = IntStream.range(0, rows).mapToLong(row -> row % effects.length).toArray();
    double[] log = new double[rows];
    Arrays.setAll(
        log, row -> 9.6 + effects[row % effects.length] + UNIT_SD * errors.applyAsDouble(random));
    List<Column> columns = new ArrayList<>(List.of(WholeColumn.of("area", ColumnType.LONG, area)));
    for (int j = 1; j <= covariates; j++) {
      double[] x = new double[rows];
      double level = j == 1 ? 1 : 0;
      Arrays.setAll(x, row -> level * areaLevels[row % effects.length] + random.nextGaussian());
      Vectors.addScaled(log, EXPLAINED_SD / Math.sqrt(covariates), x, 0, rows);
      columns.add(new NumberColumn("x" + j, x));
    }
    columns.add(new NumberColumn("income", Arrays.stream(log).map(Math::exp).toArray()));
    return Table.of(columns);
  }

  NodeCall call(Table sample, Table population, int replicates) {
    return NodeCall.of(new EbpNode())
        .input("sample", sample)
        .input("population", population)
        .option("area", "area")
        .option("response", "income")
        .option(
            "numeric",
            IntStream.rangeClosed(1, covariates)
                .mapToObj(j -> "x" + j)
                .collect(Collectors.joining(",")))
        .option("line", Double.toString(LINE))
        .option("replicates", Integer.toString(replicates));
  }

  /** One column of a quantity's rows, by area. */
  static double[] of(NodeResult result, String quantity, String column) {
    Table estimates = result.table("estimates");
    List<String> quantities = estimates.texts("quantity");
    return Vectors.take(
        estimates.numbers(column),
        IntStream.range(0, estimates.rows())
            .filter(row -> quantities.get(row).equals(quantity))
            .toArray());
  }
}
