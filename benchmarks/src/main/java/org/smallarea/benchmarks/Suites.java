package org.smallarea.benchmarks;

import java.util.List;
import org.smallarea.benchmarks.direct.DirectSuite;
import org.smallarea.benchmarks.harness.Suite;

/** Every suite, in the order in which they run. */
final class Suites {
  private Suites() {}

  static List<Suite> all() {
    return List.of(new DirectSuite());
  }
}
