package org.smallarea.math.multinomial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.diagnostics.EffectiveSize;
import org.smallarea.math.diagnostics.Rhat;
import org.smallarea.math.multinomial.cone.Cone;

class MultinomialModelTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final Sampling SHORT = Sampling.STANDARD.withChains(2, 200).withIterations(50, 1);

  @Test
  void theSeedAloneDecidesTheResult() {
    double[][] counts = Tables.counts("printed5");
    MultinomialModel model = MultinomialModel.of(counts).withMode(2);
    MultinomialFit fit = model.sample(SHORT, CONTEXT.withThreads(1));
    assertEquals(
        fit.probability(1, 3), model.sample(SHORT, CONTEXT.withThreads(3)).probability(1, 3));
    assertNotEquals(
        fit.probability(1, 3), model.sample(SHORT.withSeed(2), CONTEXT).probability(1, 3));
    assertNotEquals(fit.logTauDraws()[0][0], fit.logTauDraws()[1][0]);
    assertEquals(
        OrderComparison.of(model, 300, 1, CONTEXT.withThreads(1)),
        OrderComparison.of(model, 300, 1, CONTEXT.withThreads(13)));

    Collections.reverse(Arrays.asList(counts));
    MultinomialFit reversed = MultinomialModel.of(counts).withMode(2).sample(SHORT, CONTEXT);
    assertEquals(fit.probability(1, 3), reversed.probability(3, 3));
  }

  @Test
  void anEmptyAreaGetsThePriorAndChangesNothingElse() {
    double[][] counts = Tables.counts("simulated35");
    double[][] more = Arrays.copyOf(counts, 36);
    more[35] = new double[5];
    MultinomialFit fit = MultinomialModel.of(more).sample(Sampling.STANDARD, CONTEXT);
    MultinomialFit without = MultinomialModel.of(counts).sample(Sampling.STANDARD, CONTEXT);
    assertArrayEquals(without.logTauDraws(), fit.logTauDraws());
    assertEquals(fit.profile(2).mean(), fit.probability(35, 2).mean(), 0.002);
    assertTrue(fit.probability(35, 2).sd() > fit.probability(0, 2).sd());
  }

  /** With no counts the likelihood is 1, so this checks every constant of prior and proposal. */
  @Test
  void thePriorIntegratesToOne() {
    MultinomialModel free = MultinomialModel.of(new double[1][7]);
    for (MultinomialModel model :
        new MultinomialModel[] {free, free.withMode(0), free.withMode(4)}) {
      assertEquals(0, model.evidence(20_000, 1, CONTEXT).log(), 0.04);
    }
  }

  @Test
  void millionsOfCountsSpeakForThemselves() {
    double[][] counts = {{1e6, 5e6, 3e6, 1e6}, {2e6, 3e6, 4e6, 1e6}, {0, 9e6, 1e6, 0}};
    MultinomialModel model = MultinomialModel.of(counts);
    Summary free = model.sample(SHORT, CONTEXT).probability(1, 2);
    assertEquals(0.4, free.mean(), 1e-4);
    assertEquals(1, free.sd() / Math.sqrt(0.4 * 0.6 / 1e7), 0.15);
    // The second area contradicts the mode, so its two middle categories are pooled.
    MultinomialFit ordered = model.withMode(1).sample(SHORT, CONTEXT);
    assertEquals(0.35, ordered.probability(1, 1).mean(), 1e-4);
    assertEquals(0.35, ordered.probability(1, 2).mean(), 1e-4);
    assertEquals(0.5, ordered.probability(0, 1).mean(), 1e-4);
  }

  @Test
  void twelveCategoriesMix() {
    MultinomialModel free = MultinomialModel.of(Tables.bell(6, 12, 60, 80));
    for (MultinomialModel model :
        new MultinomialModel[] {free, free.withMode(4), free.withMode(11)}) {
      MultinomialFit fit = model.sample(Sampling.STANDARD.withChains(4, 750), CONTEXT);
      for (int j = 0; j <= 12; j++) {
        double[][] draws = j < 12 ? fit.profileDraws(j) : fit.logTauDraws();
        assertTrue(EffectiveSize.bulkOf(draws) > 400, "effective size of " + j);
        assertTrue(Rhat.of(draws) < 1.02, "R-hat of " + j);
      }
    }
  }

  /** Here log τ spreads over 20 units, and the gaps in μ shrink by thousands along the way. */
  @Test
  void aFlatlyContradictedModeMixes() {
    double[][] counts = {{1451, 1396, 13372}, {1451, 1396, 13372}};
    MultinomialFit fit = MultinomialModel.of(counts).withMode(0).sample(SHORT, CONTEXT);
    assertTrue(EffectiveSize.bulkOf(fit.logTauDraws()) > 150);
    assertTrue(EffectiveSize.bulkOf(fit.profileDraws(0)) > 150);
    assertTrue(fit.evidence().standardError() < 0.05);
  }

  @Test
  void thirtyCategoriesStayInTheCone() {
    Cone cone = new Cone(30, 10);
    Sampling sampling = SHORT.withChains(2, 50).withAreaDraws(true);
    MultinomialFit fit =
        MultinomialModel.of(Tables.bell(2, 30, 3000, 5000)).withMode(10).sample(sampling, CONTEXT);
    for (int draw = 0; draw < 50; draw++) {
      int d = draw;
      assertTrue(
          cone.contains(
              IntStream.range(0, 30).mapToDouble(j -> fit.profileDraws(j)[1][d]).toArray()));
      assertTrue(
          cone.contains(
              IntStream.range(0, 30).mapToDouble(j -> fit.probabilityDraws(1, j)[1][d]).toArray()));
    }
    assertTrue(EffectiveSize.bulkOf(fit.profileDraws(10)) > 10);
  }

  @Test
  void oddTablesGiveFiniteResults() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      int categories = random.nextInt(2, 7);
      double[][] counts = new double[random.nextInt(1, 5)][categories];
      double size = Math.pow(10, random.nextInt(11));
      for (double[] row : counts) {
        Arrays.setAll(row, j -> random.nextInt(2) * Math.rint(size * random.nextDouble()));
      }
      MultinomialModel free = MultinomialModel.of(counts);
      MultinomialModel model = trial % 4 == 0 ? free : free.withMode(random.nextInt(categories));
      MultinomialFit fit = model.sample(SHORT, CONTEXT);
      String name = Arrays.deepToString(counts);
      assertEquals(
          1,
          IntStream.range(0, categories).mapToDouble(j -> fit.probability(0, j).mean()).sum(),
          1e-9,
          name);
      assertTrue(fit.evidence().log() < 0.2 && fit.evidence().standardError() < 0.5, name);
    }
  }

  /** The comparison starts from rough integrals, and a single model's evidence from full ones. */
  @Test
  void theComparisonAgreesWithEachModelsOwnEvidence() {
    for (double[][] counts :
        new double[][][] {
          {{1, 4, 9, 14, 12, 6, 2}, {0, 6, 11, 9, 13, 3, 1}, {2, 2, 8, 17, 7, 8, 0}},
          {{5698285, 0, 5362835}, {3401862, 0, 1301312}, {0, 1656241, 0}}
        }) {
      MultinomialModel free = MultinomialModel.of(counts);
      OrderComparison comparison = OrderComparison.of(free, 4000, 1, CONTEXT);
      for (int mode = 0; mode < free.categories(); mode++) {
        Evidence full = free.withMode(mode).evidence(2000, 2, CONTEXT);
        Evidence found = comparison.modes().get(mode);
        double error = Math.hypot(full.standardError(), found.standardError());
        assertEquals(full.log(), found.log(), Math.min(0.5, 4 * error), "mode " + mode);
      }
    }
  }

  @Test
  void aSearchThatLosesItsWayAtAHugeTauDoesNoHarm() {
    double[][] counts = {
      {2033909802, 0, 0, 0},
      {0, 7402451511.0, 0, 0},
      {6034340347.0, 3429033247.0, 3488414560.0, 0},
      {0, 1688131850, 0, 4361910109.0}
    };
    Evidence evidence = MultinomialModel.of(counts).withMode(3).evidence(500, 1, CONTEXT);
    // As release 0.1.0 gives it, with an error of 0.016.
    assertEquals(-16335217212.738, evidence.log(), 0.1);
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger polls = new AtomicInteger();
    RunContext context = CONTEXT.withCancellation(() -> polls.incrementAndGet() > 3000);
    MultinomialModel model = MultinomialModel.of(Tables.counts("tiny"));
    Sampling endless = SHORT.withIterations(0, Integer.MAX_VALUE);
    assertThrows(CancellationException.class, () -> model.sample(endless, context));
  }

  @Test
  void refusesWhatAreNotCounts() {
    for (double bad : new double[] {-1, 0.5, Double.NaN, 1e11}) {
      assertThrows(
          IllegalArgumentException.class, () -> MultinomialModel.of(new double[][] {{1, bad}}));
    }
    assertThrows(IllegalArgumentException.class, () -> MultinomialModel.of(new double[2][31]));
    assertThrows(
        IllegalArgumentException.class, () -> MultinomialModel.of(new double[2][3]).withMode(3));
  }
}
