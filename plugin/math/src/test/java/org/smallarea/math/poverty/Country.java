package org.smallarea.math.poverty;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeSample;
import org.smallarea.math.poverty.model.Transformation;

/** A simulated population, with one numeric covariate and a category of three levels. */
record Country(SparseDesign design, int[] area, double[] size, double[] income) {
  static final int AREAS = 20;
  static final int UNITS = 200;
  static final RunContext CONTEXT = RunContext.standard().withThreads(1);

  /** Incomes are a function of a normal score with these slopes and areas' deviation. */
  static Country of(long seed, double slope, double areaSd, DoubleUnaryOperator incomeAt) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = AREAS * UNITS;
    int[] area = IntStream.range(0, rows).map(row -> row / UNITS).toArray();
    double[] x = new double[rows];
    Arrays.setAll(x, row -> 5 + area[row] % 3 + random.nextGaussian());
    int[] level = random.ints(rows, 1, 4).map(j -> j == 1 ? SparseDesign.NONE : j).toArray();
    SparseDesign design = new SparseDesign(rows, 4, List.of(x), List.of(level));
    double[] effects = new double[AREAS];
    Arrays.setAll(effects, d -> areaSd * random.nextGaussian());
    double[] income = design.times(new double[] {-6 * slope, slope, slope / 2, -slope});
    Arrays.setAll(
        income,
        row -> incomeAt.applyAsDouble(income[row] + effects[area[row]] + random.nextGaussian()));
    return new Country(design, area, random.ints(rows, 1, 6).asDoubleStream().toArray(), income);
  }

  static Country lognormal(long seed) {
    return of(seed, 0.6, 0.4, score -> 1000 * Math.exp(0.5 * score));
  }

  /** The first 5 to 22 units of every area but the last two. */
  int[] sampledRows() {
    return IntStream.range(0, area.length)
        .filter(row -> area[row] < AREAS - 2 && row % UNITS < 5 + area[row])
        .toArray();
  }

  IncomeFit fit(Transformation transformation, int[] rows) {
    IncomeSample sample =
        new IncomeSample(
            design.take(rows),
            Vectors.take(area, rows),
            AREAS,
            Vectors.take(income, rows),
            ones(rows.length));
    return IncomeFit.of(sample, transformation, 0, CONTEXT);
  }

  Census census(IncomeFit fit, int[] rows) {
    Census census = new Census(fit);
    census.add(
        design.take(rows), Vectors.take(area, rows), ones(rows.length), Vectors.take(size, rows));
    return census;
  }

  int[] allRows() {
    return IntStream.range(0, area.length).toArray();
  }

  static Targets targets(double line) {
    return new Targets(
        line, List.of(10, 50), IntStream.range(0, AREAS).map(d -> d % 2).toArray(), 2);
  }

  static Bootstrap bootstrap(int replicates, long seed) {
    return new Bootstrap(replicates, true, seed, IntStream.range(0, AREAS).toArray(), 0.95);
  }

  private static double[] ones(int count) {
    return IntStream.range(0, count).mapToDouble(row -> 1).toArray();
  }
}
