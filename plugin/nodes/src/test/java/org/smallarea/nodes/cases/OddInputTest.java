package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** Inputs of kinds that a long random search has shown to need care, and that are rare in it. */
class OddInputTest {

  @Test
  void anErrorThatIsOnlyRoundingIsMissing() {
    NodeCall call =
        edited(
            "poststratify",
            "prediction",
            column -> Edits.numberAt(Edits.mapNumbers(column, value -> 0.3), 0, 0.3 + 1e-15));
    Table estimates = Outcomes.main(call);
    assertThat(estimates.numbers("se")).containsOnly(Double.NaN);
    assertThat(estimates.texts("note")).allMatch(note -> note.contains("comes out as zero"));
  }

  @Test
  void anIntervalWhoseEndsRoundToOneNumberIsMissing() {
    NodeCall call = edited("fay-herriot", "estimate", y -> Edits.mapNumbers(y, x -> x + 1e9));
    NodeResult result = Outcomes.run(call.option("confidence", "1e-9"));
    assertThat(result.table("estimates").numbers("lower")).containsOnly(Double.NaN);
    assertThat(result.table("estimates").numbers("se")).doesNotContain(Double.NaN);
    assertWarns(result, "ends come out equal", "9 areas");
  }

  @Test
  void aChainThatRepeatsItsMiddleDrawGivesNoIntervalOfZeroWidth() {
    NodeCall call =
        NodeCases.of(Catalog.find("multinomial").orElseThrow())
            .option("confidence", "1e-9")
            .option("chains", "1")
            .option("draws", "10");
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(seed -> Outcomes.run(call.option("seed", String.valueOf(seed)))))
        .anySatisfy(
            result -> assertThat(result.table("parameters").numbers("lower")).contains(Double.NaN));
  }

  @Test
  void aGivenIntervalThatIsUpsideDownIsNotShrunkToAPoint() {
    NodeCall call = edited("benchmark", "lower", lower -> Edits.numberAt(lower, 1, 40));
    Table estimates =
        Outcomes.main(Edits.everywhere(call, "upper", upper -> Edits.numberAt(upper, 1, 1)));
    assertThat(estimates.numbers("lower")[1]).isNaN();
    assertThat(estimates.column("note").text(1)).contains("interval");
  }

  @Test
  void aResultThatOverflowsIsRefusedWithItsArea() {
    NodeCall call = edited("benchmark", "se", se -> Edits.numberAt(se, 1, 1e-300));
    assertRefused(call.option("target", "1e30"), "\"Area 2\"", "too large");
  }

  @Test
  void aSampleSizeThatNoCountCanHoldIsRefused() {
    NodeCall call = edited("fay-herriot", "n", n -> Edits.numberAt(n, 2, 1e30));
    assertRefused(call.option("smoothing", "pooled"), "\"n\"", "row 3", "too large");
  }

  @Test
  void aSampleSizeNearZeroGivesNoPooledVariance() {
    NodeCall call = edited("fay-herriot", "n", n -> Edits.numberAt(n, 2, Double.MIN_VALUE));
    assertWarns(
        Outcomes.run(call.option("smoothing", "pooled")), "no sampling variance", "\"Area 3\"");
  }

  @Test
  void eventsBeyondExactWholeNumbersAreRefused() {
    NodeCall call = edited("hglm", "y", y -> Edits.numberAt(y, 4, 2e31));
    assertRefused(call.option("family", "poisson"), "\"y\"", "row 5", "too large");
  }

  @Test
  void anInfiniteAreaCodeIsRefusedWithItsRow() {
    NodeCall call =
        edited(
            "poststratify",
            "area",
            area -> Edits.numberAt(Edits.asCodes(area), 6, Double.POSITIVE_INFINITY));
    assertRefused(call, "\"area\"", "row 7", "finite");
  }

  @Test
  void aStudyWhoseDirectEstimatesAreAllExactSaysSo() {
    NodeCall study =
        NodeCases.of(
                Catalog.find("mixture-study").orElseThrow(),
                Size.SMALL.withAreas(2).withRowsPerArea(5))
            .option("sample-sizes", "8")
            .option("replicates", "2");
    NodeCall call =
        Edits.everywhere(study, "y", y -> Tables.numbers("y", 1, 3, 1, 3, 1, 3, 1, 3, 1, 3));
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(seed -> Outcomes.run(call.option("seed", String.valueOf(seed)))))
        .anyMatch(result -> result.report().summary().contains("cannot be compared"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"note", "vs_all"})
  void aSubgroupColumnWithTheNameOfAnOutputColumnIsRefused(String name) {
    NodeCall call = edited("hglm", "group", group -> group.renamed(name));
    assertRefused(
        call.option("method", "bayes").option("split-by", name), name, "Rename", "(split-by)");
  }

  private static NodeCall edited(String node, String column, UnaryOperator<Column> edit) {
    return Edits.everywhere(NodeCases.of(Catalog.find(node).orElseThrow()), column, edit);
  }
}
