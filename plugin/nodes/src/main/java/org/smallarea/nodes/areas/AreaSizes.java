package org.smallarea.nodes.areas;

import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Schema;

/**
 * How many units each area has in the population and in the sample, and what that says about the
 * population's counts.
 *
 * @param sampled NaN where it is unknown
 * @param lostRows whether population rows of an area were skipped
 */
public record AreaSizes(
    double[] population, double[] sampled, IntFunction<String> name, IntPredicate lostRows) {

  /** Counts that are shares of a total may add up to a hair under the sample size. */
  private static final double ROUNDING = 1e-9;

  /** Shares that were rounded for print still add up to within this of the whole. */
  private static final double PRINTED_SHARES = 0.02;

  private static final Set<String> NAMES_OF_COUNTS =
      Set.of(
          "count",
          "counts",
          "n",
          "freq",
          "frequency",
          "pop",
          "population",
          "people",
          "persons",
          "units");

  /** Of the reported areas; {@code sampled} may go on to others. */
  public static AreaSizes of(Areas areas, PopulationScan scan, double[] sampled) {
    return new AreaSizes(
        scan.areaSizes(areas.reported()),
        Arrays.copyOf(sampled, areas.reported()),
        areas::name,
        areas::lostPopulationRows);
  }

  /** The areas with more sampled units than units. One that was skipped whole has no known size. */
  int[] oversampled() {
    return IntStream.range(0, population.length)
        .filter(area -> population[area] > 0 || !lostRows.test(area))
        .filter(area -> sampled[area] > population[area] * (1 + ROUNDING) + ROUNDING)
        .toArray();
  }

  /** A clause on the first of the {@link #oversampled} areas, if there are any. */
  Optional<String> oversampling() {
    int[] over = oversampled();
    return over.length == 0
        ? Optional.empty()
        : Optional.of(
            "the sample of the area %s is larger than its population: %s against %s%s"
                .formatted(
                    quoted(name.apply(over[0])),
                    counted(Math.round(sampled[over[0]]), "unit"),
                    Phrases.exact(population[over[0]]),
                    over.length > 1
                        ? ", and likewise in " + counted(over.length - 1, "more area")
                        : ""));
  }

  /** A sentence on how to mend the first of the {@link #oversampled} areas. */
  String remedy(NodeRun run) {
    if (lostRows.test(oversampled()[0])) {
      return "Fill in the missing values for which its population rows were skipped.";
    }
    return run.get(COUNT)
        .map(column -> "Check " + quoted(column) + " and the area codes.")
        .orElse(
            "Each population row counts as one unit: if it stands for more, set %s."
                .formatted(COUNT.about().phrase()));
  }

  /** Warns of a forgotten count column, and of one that holds neither units nor shares. */
  public void checkCounts(NodeRun run) {
    warnOfForgottenCount(run);
    if (run.get(COUNT).isPresent() && !areShares()) {
      oversampling()
          .ifPresent(
              clause ->
                  run.warn("The counts cannot be of units, since " + clause + ". " + remedy(run)));
    }
  }

  /** A table with a row per area passes, since nothing is averaged within its areas. */
  void warnOfForgottenCount(NodeRun run) {
    if (run.get(COUNT).isEmpty() && Arrays.stream(population).anyMatch(rows -> rows > 1)) {
      evidenceOfCells(run.configuration())
          .ifPresent(
              evidence ->
                  run.warn(
                      """
                      Each row of the population table counts as one unit, but %s. If its rows are \
                      cells, the estimates are wrongly weighted: set %s.\
                      """
                          .formatted(evidence, COUNT.about().phrase())));
    }
  }

  private Optional<String> evidenceOfCells(Configuration configuration) {
    long oversampled = Arrays.stream(oversampled()).filter(area -> population[area] > 0).count();
    if (oversampled > 0) {
      return Optional.of(
          "it has fewer rows than the sample has units in " + counted(oversampled, "area"));
    }
    double[] listed = Arrays.stream(population).filter(rows -> rows > 0).toArray();
    if (listed.length > 1 && Arrays.stream(listed).allMatch(rows -> rows == listed[0])) {
      return Optional.of("every area has the same number of rows");
    }
    Set<String> used =
        configuration.spec().columnUses(SharedPorts.POPULATION, configuration.settings()).stream()
            .map(ColumnUse::name)
            .collect(Collectors.toSet());
    return configuration.schema(SharedPorts.POPULATION).orElseThrow().fields().stream()
        .map(Schema.Field::name)
        .filter(column -> NAMES_OF_COUNTS.contains(column.toLowerCase(Locale.ROOT)))
        .filter(column -> !used.contains(column))
        .map(column -> "it has a column " + quoted(column))
        .findFirst();
  }

  /** Whether the counts add up to 1 or to 100, within each area or over all. */
  private boolean areShares() {
    return isWhole(Vectors.sum(population))
        || IntStream.range(0, population.length)
            .allMatch(
                area -> population[area] == 0 || lostRows.test(area) || isWhole(population[area]));
  }

  private static boolean isWhole(double sum) {
    return Math.abs(sum - 1) <= PRINTED_SHARES || Math.abs(sum / 100 - 1) <= PRINTED_SHARES;
  }
}
