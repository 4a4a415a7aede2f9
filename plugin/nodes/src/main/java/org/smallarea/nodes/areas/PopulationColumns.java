package org.smallarea.nodes.areas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.table.Schema;

/**
 * What a scan reads from the population.
 *
 * @param area empty for the one area {@code all}
 * @param keys columns of labels that cut the areas into pieces, such as a region or a period
 */
public record PopulationColumns(
    Optional<String> area,
    List<String> keys,
    Optional<String> count,
    List<String> numeric,
    List<String> categorical) {

  /** The area, count and covariates, as far as the node declares them and the table has them. */
  public static PopulationColumns chosen(NodeRun run) {
    return new PopulationColumns(
        run.get(SharedOptions.AREA),
        List.of(),
        ReportingOptions.chosen(run.configuration(), SharedOptions.COUNT),
        inPopulation(run, SharedOptions.NUMERIC),
        inPopulation(run, SharedOptions.CATEGORICAL));
  }

  private static List<String> inPopulation(NodeRun run, ColumnsOption option) {
    Schema schema = run.configuration().schema(SharedPorts.POPULATION).orElseThrow();
    return run.configuration().spec().option(option.key()).isEmpty()
        ? List.of()
        : run.columns(option).stream().filter(schema::has).toList();
  }

  public PopulationColumns cutBy(List<String> columns) {
    return new PopulationColumns(area, List.copyOf(columns), count, numeric, categorical);
  }

  /** With these after the numeric covariates, for a model that needs more of each row. */
  public PopulationColumns alsoReading(List<String> numbers) {
    return new PopulationColumns(
        area, keys, count, Stream.concat(numeric.stream(), numbers.stream()).toList(), categorical);
  }

  /** Those in which a row must have a value. */
  List<String> all() {
    return Stream.of(
            area.stream(), count.stream(), numeric.stream(), categorical.stream(), keys.stream())
        .flatMap(columns -> columns)
        .distinct()
        .toList();
  }
}
