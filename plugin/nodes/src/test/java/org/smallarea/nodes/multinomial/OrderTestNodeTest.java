package org.smallarea.nodes.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertWarns;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.RenderedPage;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class OrderTestNodeTest {
  private static NodeCall call(Table sample, String counts) {
    return NodeCall.of(new OrderTestNode())
        .input("sample", sample)
        .option("area", "area")
        .option("counts", counts)
        .option("draws", "3000");
  }

  private static NodeResult counties() {
    return call(Tables.of(Reference.shipped("multinomial/bmi_printed5.csv")), "n1,n2,n3,n4,n5")
        .run();
  }

  @Test
  void theTableHoldsTheReferenceValues() {
    NodeResult result = counties();
    Csv expected = Reference.shipped("multinomial/expected_printed5_marginal_likelihood.csv");
    Table models = result.table("models");
    assertThat(models.texts("model")).containsExactly("unrestricted", "n1", "n2", "n3", "n4", "n5");
    assertThat(models.numbers("log_marginal"))
        .containsExactly(expected.numbers("log_marginal_likelihood"), within(0.1));
    assertThat(models.numbers("log_bayes_factor"))
        .containsExactly(expected.numbers("log_bf_vs_unrestricted"), within(0.1));
    assertThat(models.numbers("probability")[0]).isNaN();
    assertThat(models.take(IntStream.range(1, 6).toArray()).numbers("probability"))
        .containsExactly(
            expected
                .filter(row -> row.text("model").startsWith("mode"))
                .numbers("mode_probability"),
            within(0.001));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.report().summary()).contains("most likely \"n3\"", "strong evidence for it");
  }

  @Test
  void warnsWhenNoPeakFits() {
    Table valley = Tables.parse("area,a,b,c", "x,50,5,40", "y,45,8,44", "z,60,4,38");
    assertWarns(call(valley, "a,b,c").run(), "contradict every common peak");
  }

  @Test
  void warnsWhenTheDrawsAreTooFew() {
    Table sparse =
        Tables.parse(
            "area,a,b,c,d,e,f,g,h,i,j,k,l",
            "x,0,1,3,0,0,0,0,0,0,0,0,0",
            "y,1,0,2,1,0,0,0,0,0,0,0,0");
    assertWarns(
        call(sparse, "a,b,c,d,e,f,g,h,i,j,k,l").option("draws", "100").run(),
        "simulation error",
        "(draws)");
  }

  @Test
  void theViewDraws() throws Exception {
    RenderedPage page = RenderedPage.of("order-test", counties().report().toJson());
    assertThat(page.problems()).isEmpty();
    assertThat(page.charts()).hasSize(2).startsWith("Probability of each peak");
  }

  @Test
  void aListInAnotherOrderThanTheTablesIsPointedOut() {
    NodeCall call =
        NodeCall.of(new OrderTestNode())
            .input("sample", Tables.parse("area,high,low,mid", "a,3,5,9", "b,2,6,11"))
            .option("area", "area")
            .option("draws", "100");

    assertThat(call.option("counts", "low,mid,high").run().warnings())
        .anyMatch(warning -> warning.contains("(high, low, mid), not as listed"));
    assertThat(call.option("counts", "high,low,mid").run().warnings())
        .noneMatch(warning -> warning.contains("as listed"));
  }

  @Test
  void aColumnOfTotalsAmongTheCountsIsPointedOut() {
    NodeCall call =
        NodeCall.of(new OrderTestNode())
            .input("sample", Tables.parse("area,low,high,all,other", "a,3,5,8,8", "b,2,6,8,7"))
            .option("area", "area")
            .option("draws", "100");

    assertThat(call.option("counts", "low,high,all").run().warnings())
        .anyMatch(warning -> warning.contains("\"all\" is the sum"));
    assertThat(call.option("counts", "low,high,other").run().warnings())
        .noneMatch(warning -> warning.contains("is the sum"));
  }
}
