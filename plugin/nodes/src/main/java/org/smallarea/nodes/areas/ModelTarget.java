package org.smallarea.nodes.areas;

import static org.smallarea.nodes.areas.SamplePlaces.NOWHERE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.Partition;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** Which means a unit-level model estimates, and which of their units the sample already knows. */
public final class ModelTarget {
  private final NodeRun run;
  private final ModelInput input;
  private final SampledUnits sample;
  private final Optional<AreaSizes> areaSizes;
  private final boolean finiteAreas;
  private final int[] knownRows;
  private final FiniteTarget means;

  ModelTarget(
      NodeRun run, ModelInput input, SamplePlaces places, SampledUnits sample, boolean bayes) {
    this.run = run;
    this.input = input;
    this.sample = sample;
    Areas areas = input.areas();
    Partition partition = input.geography().partition();
    double[] own = sample.sizes().clone();
    places.foreign().stream().forEach(row -> own[row] = 0);
    double[] sampled = Vectors.sumByGroup(own, areas.ofSample(), areas.count());
    areaSizes = input.population().map(scan -> AreaSizes.of(areas, scan, sampled));
    if (input.population().isEmpty()) {
      TargetRule.explainNoPopulation(run, bayes);
      finiteAreas = false;
      knownRows = new int[0];
      means = FiniteTarget.modelMeans(partition, sampled);
      return;
    }
    PopulationScan scan = input.population().get();
    finiteAreas =
        TargetRule.isFinite(
            run, bayes, areaSizes.orElseThrow(), TargetRule.Counts.of(scan, sample.exposure()));
    double[] sizes = scan.pieceSizes();
    double[] known = byPiece(input, places, sample.sizes());
    if (finiteAreas && piecesHoldTheirSample(run, input, places, sizes, known)) {
      places.warnOfForeign(run);
      int[] piece = places.piece().orElseThrow();
      knownRows =
          IntStream.range(0, piece.length)
              .filter(
                  row ->
                      piece[row] != NOWHERE && !places.foreign().get(row) && sizes[piece[row]] > 0)
              .toArray();
      means =
          FiniteTarget.actualMeans(
              partition, sizes, known, byPiece(input, places, sample.totals()));
    } else {
      knownRows = new int[0];
      means = FiniteTarget.modelMeans(partition, sizes);
    }
  }

  /** Each piece's sum of a value over the sample rows that are its own units. */
  static double[] byPiece(ModelInput input, SamplePlaces places, double[] values) {
    double[] sums = new double[input.geography().partition().pieces()];
    int[] piece = places.piece().orElse(new int[0]);
    for (int row = 0; row < piece.length; row++) {
      if (piece[row] != NOWHERE && !places.foreign().get(row)) {
        sums[piece[row]] += values[row];
      }
    }
    return sums;
  }

  /** Subgroups and regions can fail where their areas passed. */
  private static boolean piecesHoldTheirSample(
      NodeRun run, ModelInput input, SamplePlaces places, double[] sizes, double[] known) {
    Geography geography = input.geography();
    int[] unit = geography.partition().unitOfPiece();
    Optional<String> obstacle =
        places
            .unplaced()
            .or(
                new AreaSizes(
                        sizes,
                        known,
                        piece -> geography.name(unit[piece]),
                        piece -> geography.lostPopulationRows(unit[piece]))
                    ::oversampling);
    if (obstacle.isPresent()
        && places.piece().isPresent()
        && run.get(Target.OPTION) == Target.FINITE_POPULATION) {
      throw new InputException(
          "The actual means cannot be estimated, because %s. Check that both tables define the groups alike."
              .formatted(obstacle.get()));
    }
    obstacle.ifPresent(reason -> TargetRule.fallBack(run, reason));
    return obstacle.isEmpty();
  }

  /** The way from the model's moments to the estimates. */
  public FiniteTarget means() {
    return means;
  }

  /**
   * Each reported area's number of units, if the areas are taken as finite populations. A fit may
   * use them: they do not depend on how the estimates are split or grouped.
   */
  public Optional<double[]> finiteAreaSizes() {
    return areaSizes.filter(sizes -> finiteAreas).map(AreaSizes::population);
  }

  /** The sample rows to take out of the population's cells; none under the model mean. */
  public CellBatch known() {
    return input.sampleCells(knownRows, sample.sizes());
  }

  /** Each reported unit's plain mean in the sample; NaN where there is none. */
  public double[] sampleMeans() {
    double[] totals = input.sumByUnit(sample.totals());
    double[] sizes = input.sumByUnit(sample.sizes());
    Arrays.setAll(totals, unit -> totals[unit] / sizes[unit]);
    return totals;
  }

  /** As {@link TargetRule#warnIfUnitsVary}, where model means of areas were estimated. */
  public void warnIfUnitsVary(double[] errors, double[] unitVariances) {
    if (!means.isFinite() && input.geography().isByArea()) {
      areaSizes.ifPresent(sizes -> TargetRule.warnIfUnitsVary(run, sizes, errors, unitVariances));
    }
  }
}
