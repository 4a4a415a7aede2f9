package org.smallarea.math.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalLawTest {
  private static final Tails TAILS = Tails.of(0.95);

  /** From R's qbeta. */
  @ParameterizedTest
  @CsvSource({
    "2.00000000000e-02,3.00000000000e-02,9.30592651555e-70,1.00000000000e+00",
    "5.00000000000e-01,3.00000000000e+01,1.65046442578e-05,8.09613411043e-02",
    "3.000000000000,3.000000000000,0.146632799635,0.853367200365",
    "250.000000000000,40.000000000000,0.820168372734,0.899243776480",
    "2.00000000000e+00,5.00000000000e+09,4.84418557028e-11,1.11432867746e-09",
    "4.00000000000e+05,6.00000000000e+05,3.99040007791e-01,4.00960371070e-01"
  })
  void betaQuantiles(double a, double b, double lower, double upper) {
    Interval interval = CentralIntervals.beta(a, b, TAILS);
    assertThat(interval.lower()).isCloseTo(lower, withinPercentage(1e-5));
    assertThat(interval.upper()).isCloseTo(upper, withinPercentage(1e-5));
  }

  /** From R's qgamma. */
  @ParameterizedTest
  @CsvSource({
    "1.00000000000e-02,3.52268599731e-161,4.71379584316e-02",
    "0.70000000000000,0.00449832058031,3.02025639131435",
    "12.00000000000,6.20057510872,19.68203851330",
    "10000.00000000,9804.95246726,10196.94182500",
    "100000000.0000,99980401.3073,100019600.5870"
  })
  void gammaQuantiles(double shape, double lower, double upper) {
    Interval interval = CentralIntervals.gamma(shape, TAILS);
    assertThat(interval.lower()).isCloseTo(lower, withinPercentage(1e-5));
    assertThat(interval.upper()).isCloseTo(upper, withinPercentage(1e-5));
  }

  @Test
  void betaQuantilesAreFoundForAnyShapesAndLevel() {
    for (double confidence : new double[] {0.01, 0.5, 0.999999}) {
      Tails tails = Tails.of(confidence);
      for (double a = 1e-6; a < 1e11; a *= 7) {
        for (double b = 0.04; b < 1e11; b *= 9) {
          Interval interval = CentralIntervals.beta(a, b, tails);
          assertThat(interval.lower()).as("%s, %s", a, b).isBetween(0.0, interval.upper());
          assertThat(interval.upper()).isLessThanOrEqualTo(1);
          if (interval.lower() > 1e-200 && interval.lower() < 1 - 1e-9 && a + b < 1e7) {
            assertThat(Beta.regularizedBeta(interval.lower(), a, b))
                .as("%s, %s", a, b)
                .isCloseTo(tails.probability(), withinPercentage(1e-2));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"10,0.3", "40,0.05", "200,0.5", "5000,0.01"})
  void aKnownProbabilityGivesTheBinomialsOwnQuantiles(int units, double p) {
    BinomialDistribution law = new BinomialDistribution(null, units, p);
    Interval interval = IntervalLaw.YES_NO.ofTotal(units, units * p, units * p * (1 - p), TAILS);
    assertThat(interval.lower()).isCloseTo(law.inverseCumulativeProbability(0.025), within(1.0));
    assertThat(interval.upper()).isCloseTo(law.inverseCumulativeProbability(0.975), within(1.0));
    assertThat(law.cumulativeProbability((int) interval.lower() - 1, (int) interval.upper()))
        .isBetween(0.94, 0.995);
  }

  @ParameterizedTest
  @CsvSource({"0.4", "6", "300"})
  void aKnownRateCoversItsPoissonCount(double mean) {
    Interval interval = IntervalLaw.COUNT.ofTotal(1, mean, mean, TAILS);
    assertThat(
            new PoissonDistribution(mean)
                .cumulativeProbability((int) interval.lower() - 1, (int) interval.upper()))
        .isBetween(0.94, 0.995);
  }

  @Test
  void aLogNormalHasTheGivenMoments() {
    // With log-mean 1 and log-variance 0.25.
    double mean = Math.exp(1.125);
    Interval interval =
        IntervalLaw.POSITIVE_AMOUNT.ofMean(mean, mean * mean * Math.expm1(0.25), TAILS);
    assertThat(interval.lower()).isCloseTo(Math.exp(1 - 0.5 * 1.959963985), within(1e-8));
    assertThat(interval.upper()).isCloseTo(Math.exp(1 + 0.5 * 1.959963985), within(1e-8));
  }
}
