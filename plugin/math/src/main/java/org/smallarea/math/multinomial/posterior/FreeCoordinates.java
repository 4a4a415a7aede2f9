package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Log ratios to the commonest category, whose own uncertainty then skews the others least. */
final class FreeCoordinates implements Coordinates {
  private final int reference;

  FreeCoordinates(CountTable table) {
    reference =
        IntStream.range(0, table.categories())
            .boxed()
            .max(Comparator.comparingDouble(j -> table.column(j).sum()))
            .orElseThrow();
  }

  @Override
  public double[] start(CountTable table) {
    double[] u = new double[table.categories() - 1];
    double largest = table.column(reference).sum() + 1;
    Arrays.setAll(u, i -> Math.log((table.column(category(i)).sum() + 1) / largest));
    return u;
  }

  @Override
  public void toLogRatios(double[] u, double[] logRatios) {
    logRatios[reference] = 0;
    for (int i = 0; i < u.length; i++) {
      logRatios[category(i)] = u[i];
    }
  }

  @Override
  public double logJacobian(double[] u) {
    return 0;
  }

  @Override
  public void pullBack(double[] u, double[] byLogRatio, double[] gradient) {
    Arrays.setAll(gradient, i -> byLogRatio[category(i)]);
  }

  private int category(int coordinate) {
    return coordinate < reference ? coordinate : coordinate + 1;
  }
}
