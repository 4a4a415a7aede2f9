package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;

/** Whatever small tables and options a node is given, it gives sound tables or refuses. */
class RandomInputTest {
  /** For a longer search, run with {@code -Dsmallarea.tries=5000}. */
  private static final int TRIES = Integer.getInteger("smallarea.tries", 100);

  /** A try takes milliseconds, so only a hang reaches this. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TestFactory
  Stream<DynamicTest> everyNodeGivesSoundTablesOrRefuses() {
    return DynamicTest.stream(
        Catalog.nodes().stream(), node -> node.spec().id(), RandomInputTest::tryOut);
  }

  private static void tryOut(Node node) {
    int results = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      results += givesResult(node, seed) ? 1 : 0;
    }
    assertThat(results).as("tries that were not refused").isGreaterThan(TRIES / 20);
  }

  private static boolean givesResult(Node node, int seed) {
    try {
      return Assertions.assertTimeoutPreemptively(
          PATIENCE,
          () ->
              Soundness.runOrRefuse(
                      RandomCall.of(node, seed),
                      Outcomes.ONE_THREAD.withCancellation(Thread.currentThread()::isInterrupted))
                  .isPresent());
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(node.spec().id() + " fails with the seed " + seed, e);
    }
  }
}
