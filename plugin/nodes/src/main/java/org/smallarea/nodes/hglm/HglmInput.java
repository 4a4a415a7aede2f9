package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;
import static org.smallarea.nodes.hglm.HglmOptions.FAMILY;
import static org.smallarea.nodes.hglm.HglmOptions.TRIALS;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.HglmSample;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.FixedEffects;
import org.smallarea.nodes.areas.PopulationRows;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;

/** The checked tables, as the model takes them. */
record HglmInput(UsedRows rows, Areas areas, FixedEffects fixed, HglmSample sample, Cells cells) {

  /** What the estimates average over: the population, or else the sample. */
  record Cells(Design design, int[] area, double[] weight) {}

  static HglmInput read(NodeRun run) {
    HglmResponse response = HglmResponse.read(run, UsedRows.complete(run, SAMPLE));
    UsedRows rows = response.rows();
    Optional<UsedRows> population = UsedRows.completeIfConnected(run, POPULATION);
    Areas areas = Areas.of(run, rows, population);
    areas.requireSeveralSampled();
    FixedEffects fixed = FixedEffects.of(run, rows, population);
    requireMemory(rows.size(), population.orElse(rows).size(), areas.count(), fixed.terms().size());
    HglmSample sample =
        new HglmSample(
            run.get(FAMILY).family(),
            fixed.sample(),
            areas.ofSample(),
            areas.count(),
            response.values(),
            response.sizes());
    Cells cells =
        population
            .map(used -> populationCells(run, used, areas, fixed.population().orElseThrow()))
            .orElse(new Cells(sample.design(), sample.area(), sample.size()));
    HglmInput input = new HglmInput(rows, areas, fixed, sample, cells);
    if (run.get(Target.WITH_POPULATION) == Target.FINITE_POPULATION) {
      double[] sampled = input.sampleTotals(sample.size());
      Target.requireSamplesWithinPopulations(run, areas, area -> sampled[area], input.areaSizes());
    }
    double[] units = input.sampledUnits();
    PopulationRows.warnIfCountIsLacking(run, input.areaSizes(), area -> units[area]);
    return input;
  }

  /** Each reported area's sample size: its trials for a binomial response, else its rows. */
  private double[] sampledUnits() {
    return sample.family() == Family.BINOMIAL
        ? sampleTotals(sample.size())
        : IntStream.range(0, areas.reported()).mapToDouble(areas::sampleSize).toArray();
  }

  /** Each reported area's sum of one value per sample row. */
  double[] sampleTotals(double[] values) {
    return totals(sample.area(), values);
  }

  /** Each reported area's sum of its cells' weights. */
  double[] areaSizes() {
    return totals(cells.area(), cells.weight());
  }

  private double[] totals(int[] area, double[] values) {
    return Arrays.copyOf(Vectors.sumByGroup(values, area, areas.count()), areas.reported());
  }

  private static Cells populationCells(NodeRun run, UsedRows used, Areas areas, Design design) {
    if (run.get(COUNT).isEmpty()) {
      run.get(TRIALS)
          .or(() -> run.get(EXPOSURE))
          .filter(run.configuration().schema(POPULATION).orElseThrow()::has)
          .ifPresent(
              column ->
                  run.warn(
                      "Every row of the population table counts the same. To weight them by "
                          + quoted(column)
                          + ", choose it for "
                          + COUNT.about().phrase()
                          + "."));
    }
    return new Cells(
        design, areas.ofPopulation(), used.numbersOrOnes(run.get(COUNT), Values.NOT_NEGATIVE));
  }

  private static void requireMemory(int rows, int cells, int areas, int terms) {
    double perRow = terms + 12;
    double perArea = 4.0 * terms + 80;
    double matrices = (8.0 + Math.min(rows / 2048.0, 8e6 / terms / terms)) * terms * terms;
    Limits.requireMemory(
        Double.BYTES * (perRow * rows + 4.0 * cells + perArea * areas + matrices),
        "A model of " + counted(terms, "term") + " on " + counted(rows, "row"),
        "Choose fewer covariates, or group equal rows and give their trials or exposure");
  }
}
