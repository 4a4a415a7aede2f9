package org.smallarea.math.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** Expected values written here come from R: posterior 1.4.0, {@code acf} and {@code p.adjust}. */
class DiagnosticsTest {
  private static final Csv DRAWS = Reference.shipped("diagnostics/draws.csv");
  private static final Geweke GEWEKE = new Geweke(0.1, 0.5);

  @Test
  void pooledMeasuresMatchCodaAndPosterior() {
    for (Csv.Row row : Reference.shipped("diagnostics/expected_pooled.csv").rows()) {
      double[][] chains = chains(row.text("parameter"));
      EffectiveSize size = EffectiveSize.of(chains);
      assertClose(size.mean(), row.number("mean"));
      assertClose(size.sd(), row.number("sd"));
      assertClose(size.spectral(), row.number("ess_coda"));
      assertClose(size.bulk(), row.number("ess_bulk"));
      assertClose(EffectiveSize.bulkOf(chains), row.number("ess_bulk"));
      assertClose(size.tail(), row.number("ess_tail"));
      assertClose(size.ofMean(), row.number("ess_mean"));
      assertClose(size.standardErrorOfMean(), row.number("mcse_mean"));
      assertClose(Rhat.of(chains), row.number("rhat"));
    }
  }

  @Test
  void singleChainMeasuresMatchCoda() {
    for (Csv.Row row : Reference.shipped("diagnostics/expected_by_chain.csv").rows()) {
      double[] chain = DRAWS.where("chain", row.text("chain")).numbers(row.text("parameter"));
      Spectrum spectrum = Spectrum.of(chain);
      assertThat(spectrum.order()).isEqualTo((int) row.number("ar_order"));
      assertClose(spectrum.atZero(), row.number("spectrum0"));
      assertClose(EffectiveSize.of(chain).spectral(), row.number("ess_coda"));
      assertThat(GEWEKE.score(chain).z()).isCloseTo(row.number("geweke_z"), within(1e-6));
      assertThat(GEWEKE.score(chain).p()).isCloseTo(row.number("geweke_p"), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ar_pos, 1.075514082488, 34.385190587259, 170.632357874677, 37.862517117336",
    "ties, 0.9990584418378, 1038.612742011202, 1052.173315746414, 1040.56829979598"
  })
  void oddLengthsMatchPosterior(String name, double rhat, double bulk, double tail, double mean) {
    double[][] chains = each(Arrays.copyOf(chains(name), 3), chain -> Arrays.copyOf(chain, 333));

    assertMeasures(chains, rhat, bulk, tail, mean);
  }

  @Test
  void oneStuckChainIsReportedAndLeavesTheMeasuresDefined() {
    double[][] chains = chains("iid");
    Arrays.fill(chains[1], 0.25);

    assertThat(ChainDefect.of(chains)).contains(ChainDefect.SOME_STUCK);
    assertMeasures(chains, 1.52750326352, 3986.47571447809, 2385.81009724092, 3852.74428094761);
  }

  @Test
  void unequalChainsAreComparedOverTheirLastDraws() {
    double[][] ends = each(chains("drift"), chain -> Arrays.copyOfRange(chain, 299, 1000));
    double[][] unequal = chains("drift");
    unequal[2] = ends[2];

    EffectiveSize expected = EffectiveSize.of(ends);
    assertMeasures(unequal, Rhat.of(ends), expected.bulk(), expected.tail(), expected.ofMean());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-40, 0x1p30})
  void theScaleOfTheDrawsDoesNotMatter(double scale) {
    double[][] chains = chains("ar_pos");
    double[][] scaled = each(chains, chain -> Arrays.stream(chain).map(x -> x * scale).toArray());

    EffectiveSize expected = EffectiveSize.of(chains);
    assertMeasures(scaled, Rhat.of(chains), expected.bulk(), expected.tail(), expected.ofMean());
    assertClose(EffectiveSize.of(scaled).spectral(), expected.spectral());
    assertClose(GEWEKE.score(scaled[0]).z(), GEWEKE.score(chains[0]).z());
  }

  @Test
  void defectiveChainsGiveUndefinedMeasuresAndAReason() {
    double[][] infinite = chains("iid");
    infinite[0][7] = Double.POSITIVE_INFINITY;
    double[][] stuck = chains("constant");
    Arrays.fill(stuck[0], 0.1);

    assertUndefined(ChainDefect.NOT_FINITE, infinite);
    assertUndefined(ChainDefect.ALL_STUCK, stuck);
    assertUndefined(ChainDefect.CONSTANT, chains("constant"));
    assertUndefined(ChainDefect.TOO_SHORT, new double[] {1, 3, 2, 5, 4});
    assertUndefined(ChainDefect.TOO_SHORT, new double[0]);
  }

  @Test
  void aCounterHasNoSpectrum() {
    assertThat(EffectiveSize.of(chains("iteration")).spectral()).isZero();
    assertThat(GEWEKE.score(chains("iteration")[0]).z()).isNaN();
  }

  @Test
  void autocorrelationsMatchROnBothSidesOfTheSwitchToTransforms() {
    double[] correlations = ChainProfiles.autocorrelations(chains("ar_pos")[0], 300);

    assertClose(correlations[1], 0.880441357884967);
    assertClose(correlations[10], 0.157161076556747);
    assertClose(correlations[250], -0.008103403902651);
  }

  @Test
  void rankSharesShowAChainThatLiesApart() {
    double[][] shares = ChainProfiles.rankShares(new double[][] {{1, 2, 3, 7}, {8, 6, 5, 4}}, 2);

    assertThat(shares).isDeepEqualTo(new double[][] {{0.75, 0.25}, {0.25, 0.75}});
  }

  @Test
  void holmMatchesR() {
    assertThat(Holm.adjusted(new double[] {0.01, 0.04, Double.NaN, 0.03, 0.005, 0.6}))
        .containsExactly(new double[] {0.04, 0.09, Double.NaN, 0.09, 0.025, 0.6}, within(1e-12));
  }

  private static void assertUndefined(ChainDefect defect, double[]... chains) {
    assertThat(ChainDefect.of(chains)).contains(defect);
    assertMeasures(chains, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    assertThat(GEWEKE.score(chains[0]).p()).isNaN();
  }

  private static void assertMeasures(
      double[][] chains, double rhat, double bulk, double tail, double ofMean) {
    EffectiveSize size = EffectiveSize.of(chains);
    assertClose(Rhat.of(chains), rhat);
    assertClose(size.bulk(), bulk);
    assertClose(size.tail(), tail);
    assertClose(size.ofMean(), ofMean);
  }

  private static void assertClose(double actual, double expected) {
    if (Double.isNaN(expected)) {
      assertThat(actual).isNaN();
    } else {
      assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
    }
  }

  private static double[][] chains(String parameter) {
    return DRAWS.levels("chain").stream()
        .map(chain -> DRAWS.where("chain", chain).numbers(parameter))
        .toArray(double[][]::new);
  }

  private static double[][] each(double[][] chains, UnaryOperator<double[]> change) {
    return Arrays.stream(chains).map(change).toArray(double[][]::new);
  }
}
