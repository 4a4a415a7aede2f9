package org.smallarea.benchmarks;

import java.util.List;
import org.smallarea.benchmarks.accuracy.SchoolAccuracySuite;
import org.smallarea.benchmarks.diagnostics.DiagnosticsSuite;
import org.smallarea.benchmarks.direct.DirectSuite;
import org.smallarea.benchmarks.eblup.FayHerriotSuite;
import org.smallarea.benchmarks.eblup.NestedErrorSuite;
import org.smallarea.benchmarks.harness.Suite;

/** Every suite, in the order in which they run. */
final class Suites {
  private Suites() {}

  static List<Suite> all() {
    return List.of(
        new DirectSuite(),
        new FayHerriotSuite(),
        new NestedErrorSuite(),
        new DiagnosticsSuite(),
        new SchoolAccuracySuite());
  }
}
