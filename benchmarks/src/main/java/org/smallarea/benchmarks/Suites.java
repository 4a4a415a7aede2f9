package org.smallarea.benchmarks;

import java.util.List;
import org.smallarea.benchmarks.coverage.CoverageSuite;
import org.smallarea.benchmarks.coverage.ReportingCoverageSuite;
import org.smallarea.benchmarks.diagnostics.DiagnosticsSuite;
import org.smallarea.benchmarks.direct.DirectSuite;
import org.smallarea.benchmarks.direct.ReplicateSuite;
import org.smallarea.benchmarks.eblup.FayHerriotSuite;
import org.smallarea.benchmarks.eblup.NestedErrorSuite;
import org.smallarea.benchmarks.ebp.EbpCoverageSuite;
import org.smallarea.benchmarks.ebp.EbpScaleSuite;
import org.smallarea.benchmarks.ebp.EbpSuite;
import org.smallarea.benchmarks.gp.DenseSuite;
import org.smallarea.benchmarks.gp.GpSuite;
import org.smallarea.benchmarks.gp.ScaleSuite;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.hglm.HglmSuite;
import org.smallarea.benchmarks.hglm.JagsSuite;
import org.smallarea.benchmarks.hglm.LevelsSuite;
import org.smallarea.benchmarks.hglm.ReportingSuite;
import org.smallarea.benchmarks.mixture.MixtureAccuracySuite;
import org.smallarea.benchmarks.mixture.MixturePaperSuite;
import org.smallarea.benchmarks.mixture.MixtureSuite;
import org.smallarea.benchmarks.multinomial.MultinomialCalibrationSuite;
import org.smallarea.benchmarks.multinomial.MultinomialSuite;
import org.smallarea.benchmarks.multinomial.OrderTestSuite;
import org.smallarea.benchmarks.spacetime.SpaceTimeAccuracySuite;
import org.smallarea.benchmarks.spacetime.SpaceTimeScaleSuite;
import org.smallarea.benchmarks.spacetime.SpaceTimeSuite;

/** Every suite, in the order in which they run. */
final class Suites {
  private Suites() {}

  static List<Suite> all() {
    return List.of(
        new DirectSuite(),
        new ReplicateSuite(),
        new HglmSuite(),
        new LevelsSuite(),
        new JagsSuite(),
        new ReportingSuite(),
        new MultinomialSuite(),
        new OrderTestSuite(),
        new MultinomialCalibrationSuite(),
        new MixtureSuite(),
        new MixturePaperSuite(),
        new MixtureAccuracySuite(),
        new FayHerriotSuite(),
        new NestedErrorSuite(),
        new EbpSuite(),
        new EbpScaleSuite(),
        new EbpCoverageSuite(),
        new SpaceTimeSuite(),
        new SpaceTimeScaleSuite(),
        new SpaceTimeAccuracySuite(),
        new GpSuite(),
        new DenseSuite(),
        new ScaleSuite(),
        new DiagnosticsSuite(),
        CoverageSuite.ofSimpleSamples(),
        CoverageSuite.ofClusteredSamples(),
        new ReportingCoverageSuite());
  }
}
