package org.smallarea.math.poverty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.lattice.Masses;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeModel;

/**
 * The bootstrap. A replicate draws every area's effect and the sample's incomes, refits, and
 * compares its predictions with the truth of that world. The population's own incomes are not
 * drawn: their scatter about the truth is a variance that a few replicates give well.
 */
final class Replicates {
  private static final int LEAST_WITH_SCATTER = 25;
  private static final int SHARE_WITH_SCATTER = 8;

  /** The replicates that a thread does before the results are added up and let go. */
  private static final int WAVE = 4;

  private record Replicate(Optional<Evaluation> predicted, Evaluation truth) {}

  private final Census census;
  private final Targets targets;
  private final Bootstrap bootstrap;
  private final IncomeFit fit;
  private final int[] rowOrder;
  private final double[] residuals;
  private final Masses errors;

  Replicates(Census census, Targets targets, Bootstrap bootstrap) {
    this.census = census;
    this.targets = targets;
    this.bootstrap = bootstrap;
    fit = census.fit();
    rowOrder = rowOrder(fit, bootstrap.drawOrder());
    residuals = standardised(Vectors.take(fit.residuals(), rowOrder));
    IncomeGrid grid = new IncomeGrid(fit.model());
    errors =
        bootstrap.residual() ? Masses.empirical(residuals, grid.errorVariance()) : grid.normal(0);
  }

  /** The errors by area and then group, and then by indicator. Sums are in replicate order. */
  ErrorSums[][] run(RunContext context) {
    ErrorSums[][] sums = new ErrorSums[targets.areas() + targets.groups()][targets.indicators()];
    for (ErrorSums[] row : sums) {
      Arrays.setAll(row, k -> new ErrorSums(Indicator.at(k)));
    }
    int count = bootstrap.replicates();
    int withScatter = Math.max(LEAST_WITH_SCATTER, count / SHARE_WITH_SCATTER);
    SplittableRandom random = new SplittableRandom(bootstrap.seed());
    for (int done = 0; done < count; done += WAVE * context.threads()) {
      context.progress((double) done / count);
      int first = done;
      int wave = Math.min(count - done, WAVE * context.threads());
      List<SplittableRandom> streams = Stream.generate(random::split).limit(wave).toList();
      List<Replicate> replicates =
          Parallel.map(wave, context, i -> draw(streams.get(i), first + i < withScatter, context));
      Parallel.forEach(
          sums.length, context, row -> replicates.forEach(each -> add(each, row, sums[row])));
    }
    return sums;
  }

  private Replicate draw(SplittableRandom random, boolean withScatter, RunContext context) {
    IncomeModel model = fit.model();
    double[] effects = new double[targets.areas()];
    for (int area : bootstrap.drawOrder()) {
      effects[area] = Math.sqrt(model.areaVariance()) * random.nextGaussian();
    }
    double[] incomes = new double[rowOrder.length];
    for (int row : rowOrder) {
      double error =
          bootstrap.residual() ? residuals[random.nextInt(incomes.length)] : random.nextGaussian();
      double t =
          fit.predictors()[row] + effects[fit.sample().area()[row]] + model.residualSd() * error;
      double income = model.scale().income(t);
      incomes[row] = model.scale().admits(income) ? income : fit.leastIncome();
    }
    IncomeModel world =
        new IncomeModel(
            model.scale(),
            model.coefficients(),
            model.residualSd(),
            0,
            effects,
            new double[effects.length]);
    return new Replicate(
        fit.refit(incomes).map(refit -> Evaluation.predict(census, targets, refit, context)),
        Evaluation.truth(census, targets, world, errors, withScatter, context));
  }

  private static void add(Replicate replicate, int row, ErrorSums[] sums) {
    for (int k = 0; k < sums.length; k++) {
      double truth = replicate.truth.values[row][k];
      sums[k].add(
          replicate.predicted.isPresent() ? replicate.predicted.get().values[row][k] : Double.NaN,
          truth);
      if (replicate.truth.scatter.length > 0) {
        sums[k].addScatter(truth, replicate.truth.scatter[row][k]);
      }
    }
  }

  /** The sample's rows by area, income and η, so that their given order changes no draw. */
  private static int[] rowOrder(IncomeFit fit, int[] drawOrder) {
    double[] rankOfArea = new double[drawOrder.length];
    for (int rank = 0; rank < drawOrder.length; rank++) {
      rankOfArea[drawOrder[rank]] = rank;
    }
    double[] areaRanks = Vectors.take(rankOfArea, fit.sample().area());
    int[] order = IntStream.range(0, areaRanks.length).toArray();
    for (double[] key :
        List.of(fit.sample().weight(), fit.predictors(), fit.sample().income(), areaRanks)) {
      order = Vectors.take(order, Sorting.ascending(Vectors.take(key, order)));
    }
    return order;
  }

  private static double[] standardised(double[] values) {
    double mean = StatUtils.mean(values);
    double sd = Math.sqrt(StatUtils.populationVariance(values, mean));
    return Arrays.stream(values).map(value -> (value - mean) / sd).toArray();
  }
}
