package org.smallarea.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** Each template runs, and shows what its annotations and docs/first-workflow.md say it does. */
class TemplateResultsTest {
  private static final Path DATA = Reference.root().resolve("examples/data");

  @Test
  void countyEstimates() throws IOException {
    DryRun run = new DryRun(CountyEstimates.workflow(DATA));

    Table published = run.table("To the state's mean", "estimates");
    assertThat(published.rows()).isEqualTo(57);
    assertThat(Arrays.stream(published.numbers("n")).filter(n -> n == 0)).hasSize(17);
    assertThat(Arrays.stream(published.numbers("adjustment"))).allMatch(by -> Math.abs(by) < 1);
    assertThat(run.table("Whole state", "estimates").numbers("estimate"))
        .containsExactly(new double[] {662.3}, within(0.05));
    assertThat(run.summary("Against direct", "slope")).isCloseTo(1.12, within(0.005));
    assertThat(run.summary("Against direct", "goodness_of_fit_p")).isCloseTo(0.03, within(0.005));
    assertThat(run.summary("Against direct", "median_cv")).isCloseTo(0.032, within(0.0005));
    assertThat(run.summary("Against the truth", "rmse")).isCloseTo(25.8, within(0.05));
    assertThat(run.summary("Against the truth", "coverage")).isCloseTo(52.0 / 57, within(1e-9));
  }

  @Test
  void pollToDistricts() throws IOException {
    DryRun run = new DryRun(PollToDistricts.workflow(DATA));

    assertThat(run.table("One question", "estimates").rows()).isEqualTo(60);
    assertThat(run.summary("Against the truth", "coverage")).isBetween(0.7, 0.94);
    Table items = run.table("Five questions", "items");
    assertThat(items.numbers("discrimination")[items.texts("item").indexOf("new_motorway")])
        .isNegative();
    assertThat(run.table("By education", "estimates").texts("area")).contains("degree").hasSize(3);
  }

  @Test
  void orderedCategories() throws IOException {
    DryRun run = new DryRun(OrderedCategories.workflow(DATA));

    Table models = run.table("Is there one peak?", "models");
    int third = models.texts("model").indexOf("n3");
    assertThat(models.numbers("probability")[third]).isGreaterThan(0.99);
    assertThat(models.numbers("log_bayes_factor")[third]).isBetween(-3.0, 0.0);
    for (String check :
        List.of("Do the chains agree?", "Are there enough draws?", "Has each chain settled?")) {
      assertThat(run.table(check, "diagnostics").texts("ok")).as(check).containsOnly("true");
    }
  }

  @Test
  void domainMeans() throws IOException {
    DryRun run = new DryRun(DomainMeans.workflow(DATA));

    assertThat(run.table("Means, shares, sizes", "estimates").texts("area"))
        .containsOnly("D1", "D2", "D3");
    assertThat(run.table("Is it worth it?", "efficiency").texts("sample_size"))
        .containsOnly("14", "28", "56");
  }

  @Test
  void scheduledRun() throws IOException {
    DryRun run = new DryRun(ScheduledRun.workflow(DATA));

    assertThat(run.table("minimum_ess", "diagnostics").texts("ok")).containsOnly("true");
    assertThat(run.table("maximum_rhat", "diagnostics").texts("ok")).containsOnly("true");
  }
}
