package org.smallarea.benchmarks.multinomial;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;

/** The long simulation-based calibration of both multinomial models. */
public final class MultinomialCalibrationSuite implements Suite {
  private static final List<Integer> SIZES = List.of(20, 0, 3, 60, 500);

  @Override
  public String name() {
    return "multinomial-calibration";
  }

  @Override
  public String description() {
    return "whether true values rank uniformly among the multinomial models' draws";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    check(bench, new Calibration(5, OptionalInt.empty(), SIZES), 5_000);
    check(bench, new Calibration(12, OptionalInt.empty(), SIZES), 2_000);
    check(bench, new Calibration(30, OptionalInt.empty(), SIZES), 500);
    check(bench, new Calibration(3, OptionalInt.of(0), SIZES), 2_000);
    check(bench, new Calibration(5, OptionalInt.of(2), SIZES), 2_000);
    check(bench, new Calibration(8, OptionalInt.of(4), SIZES), 500);
  }

  private static void check(Bench bench, Calibration calibration, int replicates) {
    double p = calibration.pValue(replicates);
    bench.check(
        calibration.phrase(),
        p >= Calibration.LEVEL,
        String.format(Locale.ROOT, "%,d replicates, adjusted p = %.2g", replicates, p));
  }
}
