package org.smallarea.benchmarks.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** From starting the command to its last file written, beside R reading the file and fitting. */
public final class WholeCommand {
  private WholeCommand() {}

  /** Runs a node with these flags, and gives the folder of its outputs. */
  public static Path compare(
      Bench bench, String node, List<String> flags, String what, Peer r, double target) {
    Path out = bench.file("out");
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of(Bench.root().resolve("smallarea").toString(), node, "--out", out.toString()));
    command.addAll(flags);
    // The median of three, since the first run may have to build the command.
    double seconds =
        IntStream.range(0, 3)
            .mapToDouble(run -> Peer.run(command).processSeconds())
            .sorted()
            .toArray()[1];
    bench.atLeast(
        what,
        r.processSeconds() / seconds,
        target,
        String.format(Locale.ROOT, "%.3g s against %.3g s", seconds, r.processSeconds()));
    return out;
  }
}
