package org.smallarea.nodes.ebp;

import static org.smallarea.nodes.ebp.EbpOptions.GROUP;
import static org.smallarea.nodes.ebp.EbpOptions.LINE;
import static org.smallarea.nodes.ebp.EbpOptions.LINE_SHARE;
import static org.smallarea.nodes.ebp.EbpOptions.LINE_WEIGHT;
import static org.smallarea.nodes.ebp.EbpOptions.RESPONSE;
import static org.smallarea.nodes.ebp.EbpOptions.SHIFT;
import static org.smallarea.nodes.ebp.EbpOptions.SIZE;
import static org.smallarea.nodes.ebp.EbpOptions.TRANSFORMATION;
import static org.smallarea.nodes.ebp.EbpOptions.WEIGHT;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.Census;
import org.smallarea.math.poverty.SampleIncomes;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeSample;
import org.smallarea.math.poverty.model.Transformation;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Extremes;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.RegressionTerms;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The survey and the census, checked and matched. */
final class EbpInput {
  /** Shares that were rounded for print still add up to within this of the whole. */
  private static final double PRINTED_SHARES = 0.02;

  final UsedRows rows;
  final Areas areas;
  final AreaGroups groups;
  final RegressionTerms terms;
  final IncomeSample sample;

  /** The weights of the sample's own figures. */
  final double[] personWeights;

  final double line;

  private final NodeRun run;
  private final ModelInput input;

  EbpInput(NodeRun run) {
    this.run = run;
    rows = weighted(run, ModelInput.sampleRows(run));
    double[] incomes = incomes(run, rows);
    double[] weights = rows.numbersOrOnes(run.get(WEIGHT), Values.ANY);
    personWeights = run.get(LINE_WEIGHT).map(name -> personWeights(rows, name)).orElse(weights);
    line =
        run.get(LINE).isPresent() ? run.get(LINE).get() : relativeLine(run, incomes, personWeights);
    input =
        ModelInput.read(
            run,
            rows,
            columns ->
                columns
                    .alsoReading(run.get(SIZE).stream().toList())
                    .cutBy(run.get(GROUP).stream().toList()));
    areas = input.areas();
    PopulationScan scan = input.population().orElseThrow();
    run.get(SIZE).ifPresent(name -> requireSizes(name, scan.extremes(name)));
    checkCounts(run, areas, scan);
    groups = AreaGroups.of(run, areas, scan);
    terms = RegressionTerms.of(run, input.coding());
    sample = new IncomeSample(terms.sample(), areas.ofSample(), areas.count(), incomes, weights);
  }

  /** Adds up the population for a fit. */
  Census census(IncomeFit fit, RunContext context) {
    Census census = new Census(fit);
    long[] held = {0, 0};
    input.addUp(
        batch -> {
          List<double[]> numbers = batch.covariates().numeric();
          int[] rowsHeld =
              census.add(
                  terms.layout().design(batch.covariates()),
                  batch.area(),
                  batch.count(),
                  run.get(SIZE).isPresent()
                      ? numbers.get(numbers.size() - 1)
                      : Vectors.filled(batch.rows(), 1));
          if (held[0] == 0 && rowsHeld.length > 0) {
            held[1] = batch.tableRow()[rowsHeld[0]];
          }
          held[0] += rowsHeld.length;
        },
        new double[0],
        context);
    if (held[0] > 0) {
      run.warn(EbpMessages.held(held[0], held[1]));
    }
    if (IntStream.range(0, areas.reported()).allMatch(area -> census.people(area) == 0)) {
      throw new InputException(
          """
          The population table has no people: every row's count or size is 0. Check those \
          columns.\
          """);
    }
    return census;
  }

  /** The areas in the order of their names, which that of the rows cannot change. */
  int[] sortedAreas() {
    return IntStream.range(0, areas.count())
        .boxed()
        .sorted(Comparator.comparing(areas::name, Labels.sortedOrder()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static UsedRows weighted(NodeRun run, UsedRows rows) {
    double[] weights = rows.numbersOrOnes(run.get(WEIGHT), Values.NOT_NEGATIVE);
    UsedRows kept = rows.where(row -> weights[row] > 0);
    if (kept.size() == 0) {
      throw weightless(run.column(WEIGHT));
    }
    if (kept.size() < rows.size()) {
      run.warn(
          "Skipped %s of the sample table whose weight in %s is zero."
              .formatted(
                  Phrases.counted(rows.size() - kept.size(), "row"), quoted(run.column(WEIGHT))));
    }
    return kept;
  }

  private static double[] personWeights(UsedRows rows, String column) {
    double[] weights = rows.numbers(column, Values.NOT_NEGATIVE);
    if (Vectors.sum(weights) == 0) {
      throw weightless(column);
    }
    return weights;
  }

  private static InputException weightless(String column) {
    return new InputException(
        "Every weight in %s is zero. Correct the weights, or choose no column."
            .formatted(quoted(column)));
  }

  private static double[] incomes(NodeRun run, UsedRows rows) {
    String name = run.column(RESPONSE);
    double[] incomes = Responses.numbers(rows, name, Values.ANY);
    Responses.requireVariation(name, incomes);
    Transformation family = run.get(TRANSFORMATION).family;
    if (family == Transformation.LOG || family == Transformation.BOX_COX) {
      double shift = run.get(SHIFT);
      for (int row = 0; row < incomes.length; row++) {
        if (incomes[row] + shift <= 0) {
          throw rows.badValue(name, row, EbpMessages.notPositive(shift, StatUtils.min(incomes)));
        }
      }
    }
    return incomes;
  }

  private static double relativeLine(NodeRun run, double[] incomes, double[] weights) {
    double median = new SampleIncomes(incomes, weights).quantile(0.5);
    if (median <= 0) {
      throw new InputException(
          "The median of %s is %s, so a share of it is no poverty line. Set %s."
              .formatted(
                  quoted(run.column(RESPONSE)), Phrases.exact(median), LINE.about().phrase()));
    }
    return run.get(LINE_SHARE) * median;
  }

  private static void requireSizes(String column, Extremes sizes) {
    if (sizes.least() < 0) {
      throw new InputException(
          "The value of %s in row %s of the population table is %s, but must be 0 or more."
              .formatted(quoted(column), sizes.rowOfLeast() + 1, Phrases.exact(sizes.least())));
    }
  }

  /** The errors and the Gini depend on how many units an area has, so shares will not do. */
  private static void checkCounts(NodeRun run, Areas areas, PopulationScan scan) {
    double[] sampled = IntStream.range(0, areas.count()).mapToDouble(areas::sampleSize).toArray();
    AreaSizes sizes = AreaSizes.of(areas, scan, sampled);
    double[] units = Arrays.stream(sizes.population()).filter(count -> count > 0).toArray();
    Optional<String> count = run.get(SharedOptions.COUNT);
    if (count.isEmpty() && Arrays.stream(units).allMatch(rows -> rows == 1)) {
      run.warn(EbpMessages.AREA_MEANS);
    } else if (!scan.hasWholeCounts() && (areShares(units, 1) || areShares(units, 100))) {
      throw new InputException(EbpMessages.sharesAsCounts(count.orElseThrow()));
    } else {
      sizes.checkCounts(run);
    }
  }

  private static boolean areShares(double[] units, double whole) {
    return Math.abs(Vectors.sum(units) / whole - 1) <= PRINTED_SHARES
        || Arrays.stream(units).allMatch(count -> Math.abs(count / whole - 1) <= PRINTED_SHARES);
  }
}
