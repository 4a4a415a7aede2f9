package org.smallarea.nodes.benchmark;

import static org.smallarea.math.numerics.Vectors.take;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;
import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.aggregation.Benchmarking;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationRows;
import org.smallarea.nodes.estimates.Aggregation;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/**
 * One execution of the benchmarking node. Its arrays have a value for each of the population's
 * areas.
 */
final class BenchmarkRun {

  private final NodeRun run;
  private final GivenEstimates given;
  private final Areas areas;
  private final Pairing pairing;
  private final Targets targets;
  private final double[] sizes;
  private final double[] estimates;
  private final double[] errors;
  private final Benchmarking.Scale scale;

  BenchmarkRun(NodeRun run) {
    this.run = run;
    given = EstimatesInput.ofOneQuantity(run, EstimatesInput.PORT).get(0);
    List<String> columns =
        Stream.of(BenchmarkNode.AREA, BenchmarkNode.COUNT, BenchmarkNode.GROUP)
            .flatMap(option -> run.get(option).stream())
            .toList();
    UsedRows population = UsedRows.all(run, BenchmarkNode.POPULATION).completeIn(run, columns);
    Labels labels = Labels.of(population, run.column(BenchmarkNode.AREA));
    areas = Areas.of(run, labels);
    pairing = new Pairing(given.areas(), labels, "area", given.subgroup());
    pairing.warnOfFirstOnly(run, "have no size, so they are left out");
    estimates = pairing.inSecondOrder(given.estimates());
    errors =
        pairing.inSecondOrder(
            GivenRow.of(given).stream().mapToDouble(row -> row.exact() ? 0 : row.se()).toArray());
    targets = Targets.read(run, given, population, areas);
    scale =
        given.aggregation() == Aggregation.SUM
            ? Benchmarking.Scale.TOTALS
            : Benchmarking.Scale.MEANS;
    double[] counts = population.numbersOrOnes(run.get(BenchmarkNode.COUNT), Values.NOT_NEGATIVE);
    sizes = Vectors.sumByGroup(counts, labels.codes(), areas.count());
    if (scale == Benchmarking.Scale.MEANS
        || run.get(BenchmarkNode.METHOD) == BenchmarkNode.Method.DIFFERENCE) {
      warnIfCountIsLacking(population);
    }
  }

  private void warnIfCountIsLacking(UsedRows population) {
    double[] sampled = pairing.inSecondOrder(given.numbers("n", Values.SAMPLE_SIZE));
    PopulationRows.warnIfCountIsLacking(run, sizes, area -> sampled[area]);
    if (run.get(BenchmarkNode.COUNT).isEmpty() && population.size() == areas.count()) {
      run.warn(
          "The population has one row per area and no counts, so all areas weigh the same. If they"
              + " differ in size, set "
              + BenchmarkNode.COUNT.about().phrase()
              + ".");
    }
  }

  NodeOutput output() {
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      given.rows().completeIn(run, List.of("estimate"));
    }
    double[] adjustments =
        Arrays.stream(estimates).map(estimate -> Double.isNaN(estimate) ? Double.NaN : 0).toArray();
    Groups groups = new Groups(targets.groupOfArea(), targets.values().length);
    List<String> gaps = new ArrayList<>();
    for (int group = 0; group < groups.count(); group++) {
      run.context().progress((double) group / groups.count());
      int[] members =
          IntStream.range(groups.start(group), groups.end(group))
              .map(groups::row)
              .filter(area -> !Double.isNaN(estimates[area]))
              .toArray();
      if (members.length > 0 && !Double.isNaN(targets.values()[group])) {
        double before = adjust(group, members, adjustments);
        gaps.add(
            "They came to "
                + rounded(before)
                + " and now come to "
                + rounded(targets.values()[group])
                + ".");
      }
    }
    if (gaps.isEmpty()) {
      throw new InputException(
          "No area has both an estimate and a target, so there is nothing to benchmark. Check the"
              + " estimate columns.");
    }
    AdjustedEstimates adjusted = new AdjustedEstimates(given, areas, pairing, adjustments);
    Table table = adjusted.table(run, targets);
    String summary =
        "The estimates of "
            + quoted(given.quantity())
            + " were benchmarked to "
            + counted(gaps.size(), "target")
            + " by the "
            + run.get(BenchmarkNode.METHOD).key()
            + " method."
            + (gaps.size() == 1 ? " " + gaps.get(0) : "");
    return new NodeOutput(
        List.of(table),
        summary,
        List.of(new EstimateCharts(table).sorted("Benchmarked estimate"), adjusted.chart()));
  }

  /** Fills in the members' adjustments, and returns what their estimates came to before. */
  private double adjust(int group, int[] members, double[] adjustments) {
    String phrase = targets.phrases().get(group);
    double target = targets.values()[group];
    if (Arrays.stream(members).allMatch(area -> sizes[area] == 0)) {
      throw new InputException(
          "The population counts of "
              + phrase
              + " add up to zero. Check "
              + BenchmarkNode.COUNT.about().phrase()
              + ".");
    }
    Benchmarking benchmarking =
        new Benchmarking(take(estimates, members), take(sizes, members), scale);
    double[] mse =
        Arrays.stream(members).mapToDouble(area -> errors[area] * errors[area]).toArray();
    Benchmarking.Method method =
        switch (run.get(BenchmarkNode.METHOD)) {
          case RATIO -> {
            requireOneSign(phrase, members, target / benchmarking.aggregate());
            yield Benchmarking.Method.RATIO;
          }
          case DIFFERENCE -> Benchmarking.Method.DIFFERENCE;
          case VARIANCE_WEIGHTED -> {
            requireErrors(members);
            yield Benchmarking.Method.VARIANCE_WEIGHTED;
          }
        };
    double[] moves = benchmarking.adjustments(target, method, mse);
    for (int k = 0; k < members.length; k++) {
      if (!Double.isFinite(moves[k])) {
        throw new InputException(
            "The estimates or errors of "
                + phrase
                + " are too extreme to be benchmarked. Check them, or rescale them.");
      }
      adjustments[members[k]] = moves[k];
    }
    return benchmarking.aggregate();
  }

  private void requireOneSign(String phrase, int[] members, double factor) {
    DoubleSummaryStatistics range =
        Arrays.stream(members).mapToDouble(area -> estimates[area]).summaryStatistics();
    boolean mixed = range.getMin() < 0 && range.getMax() > 0;
    if (mixed || !(factor > 0) || Double.isInfinite(factor)) {
      throw new InputException(
          "The estimates of "
              + phrase
              + " cannot be scaled to their target: "
              + (mixed
                  ? "some are negative and some positive"
                  : "they come to zero, or the target is zero or has the other sign")
              + ". Set "
              + BenchmarkNode.METHOD.about().phrase()
              + " to difference.");
    }
  }

  private void requireErrors(int[] members) {
    List<String> lacking =
        Arrays.stream(members)
            .filter(area -> Double.isNaN(errors[area]))
            .mapToObj(areas::name)
            .toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          "Variance weighting needs a standard error for every estimate, but there is none for "
              + countedFew(lacking, "area")
              + ". Set "
              + BenchmarkNode.METHOD.about().phrase()
              + " to ratio or difference.");
    }
  }
}
