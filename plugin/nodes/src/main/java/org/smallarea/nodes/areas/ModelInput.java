package org.smallarea.nodes.areas;

import static org.smallarea.nodes.options.ReportingOptions.REPORT_BY;
import static org.smallarea.nodes.options.ReportingOptions.SPLIT_BY;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.Phrases;

/**
 * A sample and its population, matched and checked: where every unit-level model starts. Without a
 * population, the sample's own rows stand in for it.
 */
public final class ModelInput {
  private final NodeRun run;
  private final UsedRows sample;
  private final Optional<PopulationScan> population;
  private final Coding coding;
  private final SamplePlaces places;
  private final Geography geography;

  private ModelInput(NodeRun run, UsedRows sample, Optional<PopulationScan> population) {
    this.run = run;
    this.sample = sample;
    this.population = population;
    Areas areas = Areas.between(run, sample, population);
    if (run.get(SharedOptions.AREA).isPresent()) {
      areas.requireSeveralSampled();
    }
    coding = Coding.of(run, sample, population);
    places =
        population
            .map(scan -> SamplePlaces.of(sample, areas, coding, scan))
            .orElseGet(() -> SamplePlaces.inOwnAreas(areas));
    geography =
        new Geography(
            areas,
            population
                .map(PopulationScan::areaOfPiece)
                .orElseGet(() -> IntStream.range(0, areas.reported()).toArray()),
            cut(run, REPORT_BY, population),
            cut(run, SPLIT_BY, population),
            places.piece());
  }

  /**
   * The sample's complete rows. A missing subgroup or region skips none: the fit must not change.
   */
  public static UsedRows sampleRows(NodeRun run) {
    Configuration configuration = run.configuration();
    List<String> reporting = List.of(SPLIT_BY.key(), REPORT_BY.key());
    UsedRows all = UsedRows.all(run, SAMPLE);
    return all.completeIn(
        run,
        configuration.spec().choosers().stream()
            .filter(
                option ->
                    option.source().ports().contains(SAMPLE) && !reporting.contains(option.key()))
            .flatMap((ColumnChooser<?> option) -> option.chosen(configuration.settings()).stream())
            .filter(all::has)
            .distinct()
            .toList());
  }

  /**
   * Makes the population's first pass, which takes {@link PopulationScan#FIRST_PASS} of the run.
   */
  public static ModelInput read(NodeRun run, UsedRows sample) {
    return read(run, sample, UnaryOperator.identity());
  }

  /** Likewise, for a model that reads further columns of the population. */
  public static ModelInput read(
      NodeRun run, UsedRows sample, UnaryOperator<PopulationColumns> more) {
    if (!run.has(POPULATION)) {
      return new ModelInput(run, sample, Optional.empty());
    }
    List<String> keys =
        Stream.of(REPORT_BY, SPLIT_BY)
            .flatMap(option -> ReportingOptions.chosen(run.configuration(), option).stream())
            .toList();
    PopulationColumns columns = more.apply(PopulationColumns.chosen(run).cutBy(keys));
    ModelInput input = new ModelInput(run, sample, Optional.of(PopulationScan.of(run, columns)));
    keys.forEach(input::warnUnlessCovariate);
    if (input.places.piece().isEmpty() && !keys.isEmpty()) {
      run.warn(
          "The sample sizes (n) are missing, because "
              + input.places.unplaced().orElseThrow()
              + ".");
    }
    return input;
  }

  private static Optional<Geography.Cut> cut(
      NodeRun run, ColumnOption option, Optional<PopulationScan> population) {
    return ReportingOptions.chosen(run.configuration(), option)
        .flatMap(column -> population.map(scan -> Geography.Cut.of(scan, column)));
  }

  private void warnUnlessCovariate(String column) {
    PopulationColumns columns = population.orElseThrow().columns();
    if (!columns.categorical().contains(column)
        && !columns.numeric().contains(column)
        && !columns.area().equals(Optional.of(column))) {
      run.warn(
          """
          The model does not know %s, so its groups differ only through their areas and the other \
          covariates, and their intervals may be too narrow. Choose it for %s too.\
          """
              .formatted(Phrases.quoted(column), SharedOptions.CATEGORICAL.about().phrase()));
    }
  }

  public UsedRows sample() {
    return sample;
  }

  public Optional<PopulationScan> population() {
    return population;
  }

  public Areas areas() {
    return geography.areas();
  }

  public Coding coding() {
    return coding;
  }

  public Geography geography() {
    return geography;
  }

  /** Checks the population's counts against the sample, and applies the {@code target} option. */
  public ModelTarget target(SampledUnits units, boolean bayes) {
    return new ModelTarget(run, this, places, units, bayes);
  }

  /**
   * Hands the population's coded rows to a model.
   *
   * @param sampleSizes what each sample row counts for, should it have to stand in
   */
  public void addUp(Accumulator accumulator, double[] sampleSizes, RunContext context) {
    if (population.isEmpty()) {
      accumulator.add(sampleCells(IntStream.range(0, sample.size()).toArray(), sampleSizes));
      return;
    }
    population
        .get()
        .addUp(
            batch -> accumulator.add(batch.withCovariates(coding.apply(batch.covariates()))),
            context);
  }

  /** Each reported unit's sum of a value over its own sample rows; zeros if those are unknown. */
  public double[] sumByUnit(double[] ofSampleRow) {
    return geography.sumByUnit(ModelTarget.byPiece(this, places, ofSampleRow));
  }

  /** The rows must be ascending. */
  CellBatch sampleCells(int[] rows, double[] sizes) {
    return new CellBatch(
        rows.length == sample.size() ? coding.sample() : coding.sample().take(rows),
        Vectors.take(areas().ofSample(), rows),
        Vectors.take(places.piece().orElse(rows), rows),
        Vectors.take(sizes, rows),
        Arrays.stream(rows).mapToLong(sample::placeInTable).toArray());
  }
}
