package org.smallarea.benchmarks.hglm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;

/** From starting the command to its last file written, beside R reading the file and fitting. */
final class WholeCommand {
  private WholeCommand() {}

  /** Runs {@code hglm} with these flags, and gives the folder of its outputs. */
  static Path compare(Bench bench, List<String> flags, Peer r, double target) {
    Path out = bench.file("out");
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of(Bench.root().resolve("smallarea").toString(), "hglm", "--out", out.toString()));
    command.addAll(flags);
    // The median of three, since the first run may have to build the command.
    double seconds =
        IntStream.range(0, 3)
            .mapToDouble(run -> Peer.run(command).processSeconds())
            .sorted()
            .toArray()[1];
    bench.atLeast(
        "the whole command, speed against R reading the file and running glmmTMB",
        r.processSeconds() / seconds,
        target,
        String.format(Locale.ROOT, "%.3g s against %.3g s", seconds, r.processSeconds()));
    return out;
  }
}
