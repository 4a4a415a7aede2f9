package org.smallarea.nodes.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.benchmark.BenchmarkNode;
import org.smallarea.nodes.compare.CompareNode;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.ebp.EbpNode;
import org.smallarea.nodes.evaluate.EvaluateNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** The finishing nodes on the outputs of the poverty estimators. */
class PovertyTableTest {
  private static final Table SURVEY = Tables.of(Reference.shipped("poverty/survey.csv"));
  private static final Table CENSUS = Tables.of(Reference.shipped("poverty/census.csv"));

  private static final Table MODEL =
      estimator(new EbpNode())
          .input("population", CENSUS)
          .option("numeric", "x1,x2")
          .option("categorical", "school")
          .option("count", "count")
          .option("replicates", "20")
          .run()
          .table("estimates");

  private static NodeCall estimator(Node node) {
    return NodeCall.of(node)
        .input("sample", SURVEY)
        .option("area", "area")
        .option("response", "income")
        .option("line", "10000");
  }

  private static NodeCall finishing(Node node, String quantity) {
    return NodeCall.of(node).input("estimates", MODEL).option("quantity", quantity);
  }

  @Test
  void aHeadCountCanBeBenchmarkedAndARankedIndicatorCannot() {
    NodeCall call =
        finishing(new BenchmarkNode(), "head-count")
            .input("population", CENSUS)
            .option("area", "area")
            .option("count", "count")
            .option("target", "0.2");
    assertThat(call.run().report().summary()).endsWith("now come to 0.2.");
    for (String quantity : List.of("gini", "quintile-share", "p50")) {
      assertRefused(call.option("quantity", quantity), quantity, "cannot be benchmarked");
    }
  }

  @ParameterizedTest
  @CsvSource({"head-count,head-count", "gini,gini", "p50,quantiles"})
  void eachIndicatorMeetsItsDirectEstimateByName(String quantity, String choice) {
    NodeResult result =
        finishing(new EvaluateNode(), quantity)
            .input(
                "reference",
                estimator(new DirectNode()).option("quantity", choice).run().table("estimates"))
            .option("area", "area")
            .option("response", "estimate")
            .option("se", "se")
            .run();
    assertThat(Tables.lookUp(result.table("summary"), "areas", "value")).isEqualTo(21);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("the same thing"));
  }

  @Test
  void anyIndicatorIsRankedButIncomesAreNoPercentages() {
    Table ranks =
        finishing(new CompareNode(), "gini").option("threshold", "0.3").run().table("comparison");
    assertThat(ranks.numbers("rank")).hasSize(24).doesNotHaveDuplicates();
    NodeCall all = finishing(new PublishNode(), "");
    assertThat(all.run().table("published").texts("quantity")).isEqualTo(MODEL.texts("quantity"));
    assertRefused(all.option("scale", "percent"), "\"mean\"", "(quantity)");
  }
}
