package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.Option;

/** Whatever small tables and options a node is given, it gives sound tables or refuses. */
class RandomInputTest {
  /** For a longer search, run with {@code -Dsmallarea.tries=5000}. */
  private static final int TRIES = Integer.getInteger("smallarea.tries", 100);

  /** A try takes milliseconds, so only a hang reaches this. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** Options that lead into code of their own, and need other settings or columns to get there. */
  private static final List<String> MUST_BE_REACHED =
      List.of("method", "weight", "psu", "split-by", "report-by", "transformation", "margin");

  @TestFactory
  Stream<DynamicTest> everyNodeGivesSoundTablesOrRefuses() {
    return DynamicTest.stream(
        NodeCases.nodesToTry().stream(), node -> node.spec().id(), RandomInputTest::tryOut);
  }

  private static void tryOut(Node node) {
    List<NodeCall> accepted =
        IntStream.range(0, TRIES)
            .mapToObj(seed -> accepted(node, seed))
            .flatMap(Optional::stream)
            .toList();
    assertThat(accepted.size()).as("tries that were not refused").isGreaterThan(TRIES / 20);
    for (Option<?> option : node.spec().options()) {
      if (MUST_BE_REACHED.contains(option.key())) {
        assertThat(accepted.stream().map(call -> Declared.text(call, option.key())).distinct())
            .as("values of %s that gave a result", option.key())
            .hasSizeGreaterThan(1);
      }
    }
  }

  private static Optional<NodeCall> accepted(Node node, int seed) {
    try {
      return Assertions.assertTimeoutPreemptively(
          PATIENCE,
          () -> {
            NodeCall call = RandomCall.of(node, seed);
            return Soundness.runOrRefuse(
                    call,
                    Outcomes.ONE_THREAD.withCancellation(Thread.currentThread()::isInterrupted))
                .map(result -> call);
          });
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(node.spec().id() + " fails with the seed " + seed, e);
    }
  }
}
