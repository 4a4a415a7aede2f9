package org.smallarea.math.poverty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.poverty.AreaCensus.Move;
import org.smallarea.math.poverty.lattice.Masses;
import org.smallarea.math.poverty.model.IncomeModel;

/**
 * The indicators of every area and group under one model. Given the sample, a unit has t ~ N(η + û,
 * σe² + v), which gives the additive ones. The ranked ones are those of the area's distribution,
 * with variance σe², averaged over a common shift of variance v. It serves one thread.
 */
final class Evaluation {
  /** By area and then group, and then by indicator. NaN where there are no people. */
  final double[][] values;

  /** The same for {@link FiniteScatter}, or none if it was not asked for. */
  final double[][] scatter;

  private final Census census;
  private final Targets targets;
  private final IncomeModel model;
  private final IncomeGrid grid;
  private final Indicators indicators;
  private final Masses errors;
  private final @Nullable FiniteScatter finite;

  private Evaluation(
      Census census, Targets targets, IncomeModel model, Masses errors, boolean withScatter) {
    this.census = census;
    this.targets = targets;
    this.model = model;
    this.errors = errors;
    grid = new IncomeGrid(model);
    indicators = new Indicators(grid, targets);
    finite = withScatter ? new FiniteScatter(grid, targets, errors) : null;
    double[] missing = new double[targets.indicators()];
    Arrays.fill(missing, Double.NaN);
    values = new double[targets.areas() + targets.groups()][];
    Arrays.fill(values, missing);
    scatter = withScatter ? values.clone() : new double[0][];
  }

  /** The predictions of a fitted model. */
  static Evaluation predict(Census census, Targets targets, IncomeModel model, RunContext context) {
    return new Evaluation(census, targets, model, new IncomeGrid(model).normal(0), false)
        .run(context);
  }

  /** The truth in a world whose effects are known, and whose errors have any distribution. */
  static Evaluation truth(
      Census census,
      Targets targets,
      IncomeModel world,
      Masses errors,
      boolean withScatter,
      RunContext context) {
    return new Evaluation(census, targets, world, errors, withScatter).run(context);
  }

  private Evaluation run(RunContext context) {
    Groups groups = new Groups(targets.groupOfArea(), targets.groups());
    for (int group = 0; group < groups.count(); group++) {
      Pool pool = new Pool();
      for (int at = groups.start(group); at < groups.end(group); at++) {
        pool.people += census.people(groups.row(at));
      }
      for (int at = groups.start(group); at < groups.end(group); at++) {
        context.checkCancelled();
        AreaCensus sums = census.area(groups.row(at));
        if (sums != null) {
          evaluate(groups.row(at), sums, pool);
        }
      }
      if (pool.people > 0) {
        finish(
            targets.areas() + group,
            pool.values,
            pool.masses,
            pool.squares,
            pool.shiftVariance,
            pool.concentration);
      }
    }
    return this;
  }

  /** A group's areas, weighted by their shares a of its people. */
  private final class Pool {
    final double[] values = new double[targets.indicators()];
    final Masses masses = new Masses();
    final Masses squares = new Masses();
    double people;
    double shiftVariance;
    double concentration;
  }

  private void evaluate(int area, AreaCensus sums, Pool pool) {
    Move move = sums.move(model, model.effect(area));
    Masses predictors = move.apply(sums.masses, 1 / sums.people);
    Masses within = predictors.blurred(errors);
    double variance = model.effectVariance(area);
    double[] own = new double[targets.indicators()];
    indicators.setAdditive(variance == 0 ? within : predictors.blurred(grid.normal(variance)), own);

    // Of an area's shift, the part a·v moves the whole group, and the rest spreads it.
    double share = sums.people / pool.people;
    double spreading = (1 - share) * variance;
    pool.masses.add(spreading <= 0 ? within : predictors.blurred(grid.normal(spreading)), share);
    pool.shiftVariance += share * share * variance;
    double perSquare = 1 / (sums.people * sums.people);
    pool.concentration += share * share * sums.squares * perSquare;
    for (int k = 0; k < Indicator.GINI.index(); k++) {
      pool.values[k] += share * own[k];
    }
    Masses squares = new Masses();
    if (finite != null) {
      squares = move.apply(sums.squareMasses, perSquare);
      pool.squares.add(squares, share * share);
    }
    finish(area, own, within, squares, variance, sums.squares * perSquare);
  }

  private void finish(
      int row, double[] own, Masses people, Masses squares, double variance, double concentration) {
    indicators.addRanked(people, variance, concentration, own);
    values[row] = own;
    if (finite != null) {
      scatter[row] = finite.variances(squares, people, own);
    }
  }
}
