package org.smallarea.math.poverty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.math.poverty.Country.AREAS;
import static org.smallarea.math.poverty.Country.CONTEXT;
import static org.smallarea.math.poverty.Country.UNITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeModel;
import org.smallarea.math.poverty.model.Transformation;

class PovertyMapTest {
  private static final Country COUNTRY = Country.lognormal(1);
  private static final Targets TARGETS = Country.targets(700);

  @Test
  void theThreadCountChangesNoDigit() {
    Census census = census(COUNTRY, COUNTRY.sampledRows(), COUNTRY.allRows());
    assertThat(all(census, 30, 1, CONTEXT.withThreads(3))).isEqualTo(all(census, 30, 1, CONTEXT));
  }

  @Test
  void theOrderOfRowsChangesOnlyTheRounding() {
    List<PovertyEstimate> given =
        all(census(COUNTRY, COUNTRY.sampledRows(), COUNTRY.allRows()), 30, 1, CONTEXT);
    Census other = census(COUNTRY, shuffled(COUNTRY.sampledRows()), shuffled(COUNTRY.allRows()));
    List<PovertyEstimate> found = all(other, 30, 1, CONTEXT);
    for (int i = 0; i < given.size(); i++) {
      assertEquals(1, found.get(i).value() / given.get(i).value(), 1e-6);
      assertEquals(1, found.get(i).se() / given.get(i).se(), 1e-5);
    }
  }

  @Test
  void estimatesDependOnNeitherSeedNorReplicates() {
    Census census = census(COUNTRY, COUNTRY.sampledRows(), COUNTRY.allRows());
    assertThat(all(census, 20, 7, CONTEXT).stream().map(PovertyEstimate::value).toList())
        .isEqualTo(all(census, 0, 1, CONTEXT).stream().map(PovertyEstimate::value).toList());
  }

  @ParameterizedTest
  @EnumSource(Transformation.class)
  void aReplicatesShortSearchEndsNearTheFullOne(Transformation family) {
    int[] rows = COUNTRY.sampledRows();
    double[] incomes = Country.lognormal(2).income();
    IncomeFit full =
        new Country(COUNTRY.design(), COUNTRY.area(), COUNTRY.size(), incomes).fit(family, rows);
    IncomeModel quick = COUNTRY.fit(family, rows).refit(full.sample().income()).orElseThrow();
    double sd = full.model().residualSd();
    assertEquals(1, quick.residualSd() / sd, 0.01);
    assertEquals(full.model().areaVariance(), quick.areaVariance(), 0.005 * sd * sd);
    for (int area = 0; area < AREAS; area++) {
      assertEquals(full.model().effect(area), quick.effect(area), 0.01 * sd);
    }
  }

  @Test
  void headCountsAreUnbiasedAndTheirIntervalsHoldTheTruth() {
    int runs = 25;
    double bias = 0;
    int held = 0;
    for (int run = 0; run < runs; run++) {
      Country country = Country.lognormal(100 + run);
      Census census = census(country, country.sampledRows(), country.allRows());
      PovertyMap map = PovertyMap.of(census, TARGETS, Country.bootstrap(40, run), CONTEXT);
      for (int area = 0; area < AREAS; area++) {
        double poor =
            IntStream.range(area * UNITS, (area + 1) * UNITS)
                .filter(row -> country.income()[row] < TARGETS.line())
                .mapToDouble(row -> country.size()[row])
                .sum();
        double truth = poor / census.people(area);
        PovertyEstimate found = map.ofArea(area).get(Indicator.HEAD_COUNT.index());
        bias += (found.value() - truth) / (runs * AREAS);
        held += found.lower() <= truth && truth <= found.upper() ? 1 : 0;
      }
    }
    assertEquals(0, bias, 0.012);
    assertThat((double) held / (runs * AREAS)).isGreaterThan(0.9);
  }

  @Test
  void stopsWhenCancelled() {
    Census census = census(COUNTRY, COUNTRY.sampledRows(), COUNTRY.allRows());
    AtomicBoolean begun = new AtomicBoolean();
    RunContext context =
        CONTEXT.withProgress(done -> begun.set(done > 0)).withCancellation(begun::get);
    assertThatThrownBy(() -> all(census, 1_000_000, 1, context))
        .isInstanceOf(CancellationException.class);
  }

  private static Census census(Country country, int[] sampled, int[] counted) {
    return country.census(country.fit(Transformation.LOG_SHIFT, sampled), counted);
  }

  private static List<PovertyEstimate> all(
      Census census, int replicates, long seed, RunContext context) {
    PovertyMap map = PovertyMap.of(census, TARGETS, Country.bootstrap(replicates, seed), context);
    List<PovertyEstimate> all = new ArrayList<>(map.ofGroup(1));
    IntStream.range(0, AREAS).forEach(area -> all.addAll(map.ofArea(area)));
    return all;
  }

  private static int[] shuffled(int[] rows) {
    List<Integer> list = new ArrayList<>(Arrays.stream(rows).boxed().toList());
    Collections.shuffle(list, new Random(1));
    return list.stream().mapToInt(Integer::intValue).toArray();
  }
}
