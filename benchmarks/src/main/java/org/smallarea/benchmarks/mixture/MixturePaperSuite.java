package org.smallarea.benchmarks.mixture;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.nodes.table.Table;

/**
 * Prints Wywiał's tables beside ours, in Markdown, and checks ours against a separate program's.
 */
public final class MixturePaperSuite implements Suite {
  private static final String REFERENCE = "test-support/reference/mixture/";

  /** Cells within this many points agree. */
  private static final double AGREES = 3;

  /** Another draw of the artificial population can add about five points. */
  private static final double NEAR = AGREES + 5;

  @Override
  public String name() {
    return "mixture-paper";
  }

  @Override
  public String description() {
    return "the published mixture tables beside ours, from 10,000 samples of each size";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    for (StudyPopulation population : StudyPopulation.values()) {
      Table ours =
          population
              .study()
              .option("m-step", "within-only")
              .option("pool-small", "false")
              .run()
              .table("efficiency");
      bench.figure("all results", bench.csv(population.key + ".csv", ours).toString());
      checkAgainstReference(bench, population, ours);
      print(population, ours);
    }
    System.out.printf(
        Locale.ROOT,
        "Published / ours. Bold: within %.0f points. Italic: within %.0f.%n",
        AGREES,
        NEAR);
  }

  private static void print(StudyPopulation population, Table ours) {
    List<String> sizes = population.sizes();
    System.out.printf(
        "%n| statistic | estimator | area | n = %s |%n|%s%n",
        String.join(" | n = ", sizes), " --- |".repeat(3 + sizes.size()));
    for (CSVRecord row : CsvFiles.records(Bench.root().resolve(REFERENCE + "published.csv"))) {
      if (row.get("population").equals(population.key)) {
        String[] published = row.get("values").split(" ", -1);
        double[] values =
            StudyPopulation.bySize(
                ours, row.get("estimator"), row.get("area"), row.get("statistic"));
        System.out.printf(
            "| %s | %s | %s | %s |%n",
            row.get("statistic").replace('_', ' '),
            row.get("estimator").equals("mixture") ? "share" : row.get("estimator"),
            row.get("area"),
            IntStream.range(0, sizes.size())
                .mapToObj(i -> cell(published[i], values[i]))
                .collect(Collectors.joining(" | ")));
      }
    }
    System.out.println();
  }

  private static String cell(String published, double ours) {
    double gap = Math.abs(Double.parseDouble(published) - ours);
    String mark = gap <= AGREES ? "**" : gap <= NEAR ? "*" : "";
    return String.format(Locale.ROOT, "%s%s / %.1f%s", mark, published, ours, mark);
  }

  private static void checkAgainstReference(Bench bench, StudyPopulation population, Table ours) {
    int cells = 0;
    double worst = 0;
    for (CSVRecord row : CsvFiles.records(Bench.root().resolve(REFERENCE + "simulation.csv"))) {
      int size = population.sizes().indexOf(row.get("n"));
      String estimator =
          switch (row.get("estimator")) {
            case "p" -> "mixture";
            case "regression_mixvar" -> "regression-mixture-variance";
            default -> row.get("estimator");
          };
      // In the two smallest samples an own slope from two or three units has no finite variance.
      if (row.get("population").equals(population.key)
          && row.get("setting").equals("source")
          && !(estimator.equals("regression") && size < 2)) {
        String area = row.get("domain").replace("ALL", "all");
        double gap =
            StudyPopulation.bySize(ours, estimator, area, "efficiency")[size]
                - Double.parseDouble(row.get("efficiency_pct"));
        worst =
            Math.max(
                worst, Math.abs(gap) / (6 * Double.parseDouble(row.get("efficiency_mcse")) + 0.5));
        cells++;
      }
    }
    bench.check(
        population.key + ", efficiencies against the NumPy reference",
        cells > 0 && worst <= 1,
        String.format(
            Locale.ROOT, "%d cells; the largest gap is %.2f of its tolerance", cells, worst));
  }
}
