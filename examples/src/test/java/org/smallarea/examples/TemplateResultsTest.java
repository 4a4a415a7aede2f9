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

/**
 * Each template runs, and shows what its annotations and docs/first-workflow.md say it does. Errors
 * and coverage are bounded on their bad side only, so that a better method passes.
 */
class TemplateResultsTest {
  private static final Path DATA = Reference.root().resolve("examples/data");

  @Test
  void countyEstimates() throws IOException {
    DryRun run = new DryRun(CountyEstimates.workflow(DATA));

    Table counties = run.table("Table of counties", "published");
    assertThat(counties.rows()).isEqualTo(57);
    assertThat(Arrays.stream(counties.numbers("n")).filter(n -> n == 0)).hasSize(17);
    assertThat(counties.texts("flag")).contains("ok").doesNotContain("suppressed");
    assertThat(run.table("Table by type", "published").texts("type"))
        .containsOnly("elementary", "middle", "high");
    assertThat(run.table("Table of regions", "published").texts("flag"))
        .hasSize(4)
        .containsOnly("ok");
    assertThat(run.summary("Against the survey", "median_cv")).isLessThan(0.035);
    assertThat(run.summary("Against the truth", "rmse")).isLessThan(27.5);
    assertThat(run.summary("Against the truth", "coverage")).isGreaterThanOrEqualTo(54.0 / 57);
  }

  @Test
  void theCountyTablesComeFromOneFit() throws IOException {
    DryRun run = new DryRun(CountyEstimates.workflow(DATA));

    double[] coefficients = run.table("Counties", "parameters").numbers("estimate");
    for (String other : List.of("Counties by type", "Regions")) {
      assertThat(run.table(other, "parameters").numbers("estimate"))
          .containsExactly(coefficients, within(1e-9));
    }
  }

  @Test
  void povertyTable() throws IOException {
    DryRun run = new DryRun(PovertyTable.workflow(DATA));

    Table districts = run.table("Table of districts", "published");
    assertThat(districts.texts("quantity")).hasSize(40).containsOnly("head-count");
    assertThat(Arrays.stream(districts.numbers("n")).filter(n -> n == 0)).hasSize(3);
    assertThat(Arrays.stream(run.table("Table of regions", "published").numbers("estimate")))
        .hasSize(4)
        .allMatch(percent -> percent > 10 && percent < 40);
    assertThat(run.summary("Against the truth", "rmse")).isLessThan(0.05);
    assertThat(run.summary("Against the truth", "coverage")).isGreaterThanOrEqualTo(0.85);
  }

  @Test
  void changeOverTime() throws IOException {
    DryRun run = new DryRun(ChangeOverTime.workflow(DATA));

    assertThat(run.table("Table of years", "published").rows()).isEqualTo(58 * 6);
    Table changes = run.table("Counties by year", "changes");
    assertThat(changes.numbers("from")).hasSize(58 * 5).containsOnly(2019);
    // The simulation falls by half a point a year, so by 1.5 on average over the five later years.
    assertThat(Arrays.stream(changes.numbers("estimate")).average().orElseThrow())
        .isCloseTo(-1.5, within(0.75));
    assertThat(run.result("A map of each year").image().orElseThrow())
        .contains("simulated", "2019", "2024");
  }

  @Test
  void pollToDistricts() throws IOException {
    DryRun run = new DryRun(PollToDistricts.workflow(DATA));

    assertThat(run.table("One question", "estimates").rows()).isEqualTo(60);
    assertThat(run.summary("Against the truth", "coverage")).isGreaterThanOrEqualTo(0.85);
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

    assertThat(run.table("Are there enough draws?", "diagnostics").texts("ok"))
        .containsOnly("true");
    assertThat(run.table("Do the chains agree?", "diagnostics").texts("ok")).containsOnly("true");
  }
}
