package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Vectors;

/** What must not change a result, and the extremes of the input. */
class PropertiesTest {
  private static final RunContext CONTEXT = RunContext.standard();

  private final Simulated data = Simulated.of(10, 200, 2, 7);
  private final Answers answers = data.items().get(0);

  private static Marginals areas(Features sample, Answers answers, Population cells, Path path) {
    BinomialGp fit = BinomialGp.fit(sample, answers, GpOptions.DEFAULT.withPath(path), CONTEXT);
    assertTrue(fit.summary().converged());
    return fit.predict(cells, CONTEXT).areas();
  }

  private void assertUnchanged(Features sample, Answers changed, Population cells, Path path) {
    Marginals expected = areas(data.sample(), answers, data.population(), path);
    Marginals actual = areas(sample, changed, cells, path);
    assertArrayEquals(expected.values(), actual.values(), 1e-7);
    assertArrayEquals(expected.standardErrors(), actual.standardErrors(), 1e-7);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void respondentRowsInReverseGiveWhatGroupedCountsDo(Path path) {
    int size = 2 * data.sample().rows();
    int[] rows = new int[size];
    double[] yes = new double[size];
    Arrays.setAll(rows, i -> (size - 1 - i) / 2);
    Arrays.setAll(yes, i -> i % 2 < answers.successes()[rows[i]] ? 1 : 0);
    Answers single = Answers.byRow(yes, Columns.ones(size));
    assertUnchanged(Selection.select(data.sample(), rows), single, data.population(), path);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void unitsOfMeasureDoNotMatter(Path path) {
    UnaryOperator<Features> rescale =
        features ->
            new Features(
                List.of(
                    Arrays.stream(features.numeric().get(0)).map(x -> x * 1e-6).toArray(),
                    Arrays.stream(features.numeric().get(1)).map(x -> x * 1e9 + 3e9).toArray()),
                features.categorical(),
                features.area());
    Population cells = data.population();
    Population rescaled =
        new Population(rescale.apply(cells.cells()), cells.counts(), cells.areas());
    assertUnchanged(rescale.apply(data.sample()), answers, rescaled, path);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void aCellSplitOverScatteredRowsIsStillOneCell(Path path) {
    Population cells = data.population();
    int size = cells.counts().length;
    int[] rows = new int[2 * size];
    Arrays.setAll(rows, i -> i * 7 % size);
    Population split =
        new Population(
            Selection.select(cells.cells(), rows),
            Vectors.take(cells.counts(), rows),
            cells.areas());
    assertUnchanged(data.sample(), answers, split, path);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void threadsChangeNoBit(Path path) {
    Simulated larger = Simulated.of(40, 330, 2, 8);
    List<Marginals> results =
        List.of(CONTEXT.withThreads(1), CONTEXT.withThreads(3)).stream()
            .map(
                context ->
                    IrtGp.fit(
                            larger.sample(),
                            larger.items(),
                            0,
                            GpOptions.DEFAULT.withPath(path),
                            context)
                        .predict(larger.population(), context)
                        .items()
                        .get(1))
            .toList();
    assertArrayEquals(results.get(0).values(), results.get(1).values());
    assertArrayEquals(results.get(0).standardErrors(), results.get(1).standardErrors());
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void tensOfMillionsOfTrialsPinTheSampledCells(Path path) {
    Simulated census = Simulated.of(6, 150, 5e7, 9);
    Answers counts = census.items().get(0);
    BinomialGp fit =
        BinomialGp.fit(census.sample(), counts, GpOptions.DEFAULT.withPath(path), CONTEXT);
    Population sampled = new Population(census.sample(), counts.trials(), 6);

    assertTrue(fit.summary().converged());
    assertArrayEquals(
        Arrays.stream(counts.successes()).map(y -> y / 5e7).toArray(),
        fit.predict(sampled, CONTEXT).cells().values(),
        3e-4);
  }

  @Test
  void separatedDataGiveProbabilitiesInsideTheUnitInterval() {
    double[] trials = Arrays.stream(answers.trials()).map(n -> 500 * n).toArray();
    double[] yes =
        Arrays.stream(data.sample().categorical().get(1)).mapToDouble(s -> 1000 * s).toArray();
    Marginals areas =
        areas(data.sample(), Answers.byRow(yes, trials), data.population(), Path.EXACT);
    assertTrue(Arrays.stream(areas.values()).allMatch(p -> p > 0.35 && p < 0.65));
    assertTrue(Arrays.stream(areas.standardErrors()).allMatch(se -> se > 0 && se < 0.1));
  }

  @Test
  void anAreaWithoutPopulationHasNoEstimate() {
    double[] counts = data.population().counts().clone();
    Arrays.setAll(counts, i -> data.population().cells().area()[i] == 3 ? 0 : counts[i]);
    Population cells = new Population(data.population().cells(), counts, 11);
    double[] values = areas(data.sample(), answers, cells, Path.EXACT).values();
    assertArrayEquals(
        new int[] {3, 10},
        Arrays.stream(Selection.range(0, 11)).filter(a -> Double.isNaN(values[a])).toArray());
  }

  @Test
  void thePublishedKernelFitsOnlyLengthScales() {
    GpOptions options = GpOptions.DEFAULT.withKernel(GpOptions.KernelForm.SQUARED_EXPONENTIAL);
    Map<Term, Double> values =
        IrtGp.fit(data.sample(), data.items(), 0, options, CONTEXT)
            .summary()
            .hyperparameters()
            .values();
    assertEquals(6, values.size());
    assertEquals(1, values.get(Term.SQUARED_EXPONENTIAL));
    assertEquals(1, values.get(Term.NUGGET));
    assertEquals(
        4, values.keySet().stream().filter(t -> t.isLength() && values.get(t) != 2).count());
  }

  @Test
  void aCancelStopsTheFit() {
    AtomicInteger polls = new AtomicInteger();
    RunContext context = CONTEXT.withCancellation(() -> polls.incrementAndGet() > 20);
    assertThrows(
        CancellationException.class,
        () -> BinomialGp.fit(data.sample(), answers, GpOptions.DEFAULT, context));
  }

  @Test
  void aHugeAreaTakesTheLowRankPath() {
    assertEquals(Path.EXACT, new GpWorkload(data.sample(), 1, data.population()).path());
    Features many = Simulated.of(1200, 1, 1, 10).population().cells();
    Features oneArea = new Features(many.numeric(), many.categorical(), new int[many.rows()]);
    Population huge = new Population(oneArea, Columns.ones(many.rows()), 1);
    assertEquals(Path.LOW_RANK, new GpWorkload(data.sample(), 1, huge).path());
  }
}
