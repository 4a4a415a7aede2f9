package org.smallarea.benchmarks.mixture;

import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.CsvFiles;
import org.smallarea.nodes.mixture.MixtureStudyNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** The two populations of Wywiał's study that may be redistributed, with his sample sizes. */
enum StudyPopulation {
  ARTIFICIAL(
      "artificial", "test-support/reference/mixture/artificial_complete.csv", "15,45,75,150"),
  MUNICIPALITIES("mu281", "examples/data/mu281_complete.csv", "8,14,28");

  /** Its name in the reference files. */
  final String key;

  private final String file;
  private final String sizes;

  StudyPopulation(String key, String file, String sizes) {
    this.key = key;
    this.file = file;
    this.sizes = sizes;
  }

  List<String> sizes() {
    return List.of(sizes.split(",", -1));
  }

  Table table() {
    return CsvFiles.table(Bench.root().resolve(file));
  }

  /** The study at the published sizes, with the default options. */
  NodeCall study() {
    return NodeCall.of(new MixtureStudyNode())
        .input("population", table())
        .option("area", "domain")
        .option("response", "y")
        .option("numeric", "x")
        .option("sample-sizes", sizes);
  }

  /** A column's values for one estimator and area, by sample size. */
  static double[] bySize(Table efficiency, String estimator, String area, String column) {
    List<String> estimators = efficiency.texts("estimator");
    List<String> areas = efficiency.texts("area");
    return IntStream.range(0, efficiency.rows())
        .filter(row -> estimators.get(row).equals(estimator) && areas.get(row).equals(area))
        .mapToDouble(row -> efficiency.numbers(column)[row])
        .toArray();
  }
}
