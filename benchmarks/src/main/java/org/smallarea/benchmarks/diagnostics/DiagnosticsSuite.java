package org.smallarea.benchmarks.diagnostics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.diagnostics.EssNode;
import org.smallarea.nodes.diagnostics.GewekeNode;
import org.smallarea.nodes.diagnostics.RhatNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The three diagnostics on autoregressive chains, from independent to very sticky ones. */
public final class DiagnosticsSuite implements Suite {
  private static final int PARAMETERS = 1_000;
  private static final int CHAINS = 4;
  private static final int DRAWS = 1_000;
  private static final double TARGET = 10;

  @Override
  public String name() {
    return "diagnostics";
  }

  @Override
  public String description() {
    return "ESS, R-hat and Geweke against posterior and coda, on 1,000 parameters in 4 chains of"
        + " 1,000 draws";
  }

  @Override
  public void run(Bench bench) {
    SplittableRandom random = new SplittableRandom(1);
    List<Column> parameters =
        IntStream.range(0, PARAMETERS).mapToObj(j -> parameter(j, random)).toList();
    long[] chain = IntStream.range(0, CHAINS * DRAWS).mapToLong(row -> row / DRAWS).toArray();
    Table draws = Table.of(parameters).with(WholeColumn.of("chain", ColumnType.LONG, chain));

    Timing<Table> ess = time(new EssNode(), draws);
    Timing<Table> rhat = time(new RhatNode(), draws);
    Timing<Table> geweke = time(new GewekeNode(), draws);
    Peer r = Peer.r("diagnostics.R", write(bench, Table.of(parameters)), PARAMETERS, CHAINS, DRAWS);

    for (String column : List.of("ess_spectral", "ess_bulk", "ess_tail", "ess_mean")) {
      bench.agree(column, ess.result().numbers(column), r.values(column), 1e-6);
    }
    bench.agree("rhat", rhat.result().numbers("rhat"), r.values("rhat"), 1e-9);
    bench.agree("z", geweke.result().numbers("z"), r.values("z"), 1e-9);
    bench.speedUp(
        "effective sizes, speed against posterior and coda", ess, r.value("ess_seconds"), TARGET);
    bench.speedUp("R-hat, speed against posterior", rhat, r.value("rhat_seconds"), TARGET);
    bench.speedUp("Geweke, speed against coda", geweke, r.value("geweke_seconds"), TARGET);
  }

  private static Timing<Table> time(Node node, Table draws) {
    NodeCall call = NodeCall.of(node).input("draws", draws);
    return Timing.of(() -> call.run().table("diagnostics"));
  }

  private static Column parameter(int number, SplittableRandom random) {
    double correlation = 0.99 * number / PARAMETERS;
    double[] values = new double[CHAINS * DRAWS];
    for (int row = 0; row < values.length; row++) {
      values[row] =
          row % DRAWS == 0
              ? random.nextGaussian()
              : correlation * values[row - 1]
                  + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }
    return new NumberColumn("theta" + number, values);
  }

  /** Raw doubles, since R's reading of decimals can change a last digit and so a rank. */
  private static Path write(Bench bench, Table parameters) {
    ByteBuffer bytes = ByteBuffer.allocate(PARAMETERS * parameters.rows() * Double.BYTES);
    parameters
        .columns()
        .forEach(
            column -> Arrays.stream(parameters.numbers(column.name())).forEach(bytes::putDouble));
    try {
      return Files.write(bench.file("draws.bin"), bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
