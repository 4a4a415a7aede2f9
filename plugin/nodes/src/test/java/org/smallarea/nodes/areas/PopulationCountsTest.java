package org.smallarea.nodes.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertWarns;

import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.cases.NodeCases;
import org.smallarea.nodes.run.NodeCall;

/** Doubtful counts, in the nodes and cases that the rules for every model do not reach. */
class PopulationCountsTest {
  private static final String UNCOUNTED = "counts as one unit";

  @Test
  void postStratificationNoticesCellsWithoutTheirCounts() {
    NodeCall call = NodeCases.of(Catalog.find("poststratify").orElseThrow());

    assertWarns(call.option("count", "").run(), UNCOUNTED, "(count)");
    assertThat(call.run().warnings()).noneMatch(warning -> warning.contains(UNCOUNTED));
  }

  @Test
  void benchmarkingTellsCellsFromUnitsByTheSampleSizes() {
    NodeCall call =
        NodeCall.of(Catalog.find("benchmark").orElseThrow())
            .input("population", Tables.parse("area", "a", "a", "b", "b", "b"))
            .option("area", "area")
            .option("target", "5");

    assertThat(
            call.input("estimates", Tables.parse("area,n,estimate", "a,2,4", "b,1,6"))
                .run()
                .warnings())
        .isEmpty();
    assertWarns(
        call.input("estimates", Tables.parse("area,n,estimate", "a,9,4", "b,1,6")).run(),
        UNCOUNTED,
        "in 1 area");
  }

  @Test
  void nestedErrorSaysWhenAnAreaHasTooFewUnitsForItsModelMean() {
    NodeCall call =
        NodeCall.of(Catalog.find("nested-error").orElseThrow())
            .input("sample", Tables.parse("area,y", "a,1", "a,4", "b,49", "b,47", "c,22", "c,26"))
            .input("population", Tables.parse("area,N", "a,3", "b,900", "c,900"))
            .option("area", "area")
            .option("response", "y")
            .option("count", "N");

    assertWarns(call.option("target", "model-mean").run(), "few units (1 area: \"a\")");
    assertThat(call.option("target", "finite-population").run().warnings()).isEmpty();
  }
}
