package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The schools' shares against a fit in weight space, on a finer grid over the area variance. */
class BayesBinomialGpTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @Test
  void theActualSharesAreTheReferences() {
    Columns columns = new Columns(List.of("meals"), List.of("stratum"), "area");
    Csv sample = Reference.shipped("intervals/schools_sample.csv");
    Csv cells = Reference.shipped("intervals/schools_population.csv");
    BayesBinomialGp fit =
        BayesBinomialGp.fit(
            columns.features(sample), Columns.yesNo(sample, "target"), GpOptions.DEFAULT, CONTEXT);

    List<BayesBinomialGp.Share> shares =
        fit.actualShares(columns.population(cells, cells.numbers("count")), 0.95, CONTEXT);

    Csv expected = Reference.shipped("intervals/expected_estimates.csv").where("case", "gp_target");
    assertEquals(expected.size(), shares.size());
    for (Csv.Row row : expected.rows()) {
      BayesBinomialGp.Share share = shares.get(columns.areaCode(row.text("area")));
      double se = row.number("se");
      double oneSchool =
          1.000001 / Vectors.sum(cells.where("area", row.text("area")).numbers("count"));
      assertEquals(row.number("estimate"), share.estimate(), 0.1 * se);
      assertEquals(se, share.standardError(), 0.04 * se);
      assertEquals(row.number("lower"), share.lower(), Math.max(0.2 * se, oneSchool));
      assertEquals(row.number("upper"), share.upper(), Math.max(0.2 * se, oneSchool));
    }
  }

  /** Four equal rows in one cluster, with a correlation near 1, are worth little more than one. */
  @Test
  void copiesWithinAClusterAddLittle() {
    Simulated data = Simulated.of(12, 150, 1, 13);
    int[] rows = IntStream.range(0, 600).map(i -> i / 4).toArray();
    Answers once = data.items().get(0);
    Answers copies = Answers.byRow(Vectors.take(once.successes(), rows), Columns.ones(600));

    List<BayesBinomialGp.Share> expected =
        BayesBinomialGp.fit(data.sample(), once, GpOptions.DEFAULT, CONTEXT)
            .areaShares(data.population(), 0.95, CONTEXT);
    List<BayesBinomialGp.Share> actual =
        BayesBinomialGp.fit(
                Selection.select(data.sample(), rows),
                copies,
                Optional.empty(),
                Optional.of(rows),
                GpOptions.DEFAULT,
                CONTEXT)
            .areaShares(data.population(), 0.95, CONTEXT);

    for (int area = 0; area < expected.size(); area++) {
      assertEquals(1, actual.get(area).standardError() / expected.get(area).standardError(), 0.03);
    }
  }
}
