package org.smallarea.benchmarks.hglm;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** What subgroups and regions add to a run: a survey of 100,000, and a census of 600,000 cells. */
public final class ReportingSuite implements Suite {
  private static final int AREAS = 3_000;
  private static final int LEVELS = 20;
  private static final int REGIONS = 50;
  private static final int CELLS = AREAS * LEVELS * 10;
  private static final int ROWS = 100_000;

  @Override
  public String name() {
    return "reporting";
  }

  @Override
  public String description() {
    return "subgroups and regions from one fit, against the fit and the population's pass";
  }

  @Override
  public void run(Bench bench) {
    SplittableRandom random = new SplittableRandom(1);
    Table cells =
        Table.of(
            codes("area", cell -> cell % AREAS),
            codes("region", cell -> cell % REGIONS),
            codes("level", cell -> cell / AREAS % LEVELS),
            new NumberColumn("x", random.doubles(CELLS, -1, 1).toArray()),
            codes("count", cell -> 10 + cell % AREAS % 90));
    NodeCall call =
        NodeCall.of(new HglmNode())
            .input("sample", sample(cells, random))
            .input("population", cells)
            .options(
                "area=area response=y numeric=x categorical=level,region count=count method=bayes");
    Timing<NodeResult> plain = Timing.of(call::run);
    added(bench, "20 levels in 50 regions", plain, call.options("split-by=level report-by=region"));
    added(bench, "20 levels in 3,000 areas", plain, call.options("split-by=level"));
  }

  private static void added(Bench bench, String what, Timing<NodeResult> plain, NodeCall call) {
    Timing<NodeResult> reported = Timing.of(call::run);
    bench.agree(
        what + ", the overall figure",
        new double[] {overall(reported.result())},
        new double[] {overall(plain.result())},
        1e-9);
    bench.atMost(
        what + ", added time over that of the plain run",
        reported.seconds() / plain.seconds() - 1,
        1,
        String.format(Locale.ROOT, "%.3g s against %.3g s", reported.seconds(), plain.seconds()));
  }

  private static double overall(NodeResult result) {
    Table fit = result.table("fit");
    return fit.numbers("value")[fit.texts("name").indexOf("overall")];
  }

  private static Table sample(Table cells, SplittableRandom random) {
    Table rows = cells.take(random.ints(ROWS, 0, CELLS).toArray());
    double[] effects =
        IntStream.range(0, AREAS).mapToDouble(area -> 0.4 * random.nextGaussian()).toArray();
    double[] area = rows.numbers("area");
    double[] level = rows.numbers("level");
    double[] x = rows.numbers("x");
    double[] y = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      double eta = -1 + x[row] + level[row] / LEVELS + effects[(int) area[row]];
      y[row] = random.nextDouble() * (1 + Math.exp(-eta)) < 1 ? 1 : 0;
    }
    return rows.with(new NumberColumn("y", y));
  }

  private static WholeColumn codes(String name, IntToLongFunction ofCell) {
    return WholeColumn.of(
        name, ColumnType.INTEGER, IntStream.range(0, CELLS).mapToLong(ofCell).toArray());
  }
}
