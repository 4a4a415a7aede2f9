package org.smallarea.nodes.areas;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;

/**
 * The covariates' ranges and levels, learnt from the sample and applied to the population.
 *
 * @param categories each with the code of every sample row, and of every population level
 * @param sample the sample's own rows
 */
public record Coding(List<CovariateRange> ranges, List<Category> categories, CodedRows sample) {

  /** Of the {@code numeric} and {@code categorical} options, in which no cell may be missing. */
  public static Coding of(NodeRun run, UsedRows sample, Optional<PopulationScan> population) {
    List<String> names = run.columns(SharedOptions.NUMERIC);
    List<double[]> numeric = names.stream().map(name -> sample.numbers(name, Values.ANY)).toList();
    List<CovariateRange> ranges =
        IntStream.range(0, names.size())
            .mapToObj(j -> CovariateRange.of(names.get(j), numeric.get(j)))
            .toList();
    population.ifPresent(
        scan -> ranges.forEach(range -> range.check(run, scan.extremes(range.column()))));
    List<Category> categories =
        run.columns(SharedOptions.CATEGORICAL).stream()
            .map(
                name ->
                    Category.of(
                        run,
                        name,
                        Labels.of(sample, name),
                        population.map(scan -> scan.levels(name))))
            .toList();
    return new Coding(
        ranges,
        categories,
        new CodedRows(
            sample.size(), numeric, categories.stream().map(Category::ofSample).toList()));
  }

  public List<String> numeric() {
    return ranges.stream().map(CovariateRange::column).toList();
  }

  /** Rows of a scan of the same covariates, with its levels turned into these codes. */
  public CodedRows apply(CodedRows scanned) {
    return new CodedRows(
        scanned.rows(),
        scanned.numeric(),
        IntStream.range(0, categories.size())
            .mapToObj(c -> Vectors.take(categories.get(c).ofPopulation(), scanned.codes().get(c)))
            .toList());
  }
}
