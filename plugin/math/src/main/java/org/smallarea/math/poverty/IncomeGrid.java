package org.smallarea.math.poverty;

import java.util.Arrays;
import org.smallarea.math.poverty.lattice.Masses;
import org.smallarea.math.poverty.model.IncomeModel;
import org.smallarea.math.poverty.model.IncomeScale;

/** A model's lattice, with the income at each node tabled as needed. It serves one thread. */
final class IncomeGrid {
  /** The nodes to one standard deviation of the unit errors. */
  private static final int RESOLUTION = 4;

  /** Where incomes are very unequal, up to four times as many keep a step this short in log y. */
  private static final double LONGEST_LOG_STEP = 0.18;

  private static final double REACH = 7;
  private static final int SPARE_NODES = 32;

  private final IncomeScale scale;
  private final double step;
  private final double errorVariance;
  private int first;
  private double[] table = new double[0];

  IncomeGrid(IncomeModel model) {
    scale = model.scale();
    step = stepOf(model);
    errorVariance = Math.pow(model.residualSd() / step, 2);
  }

  /** The distance between a model's nodes, on the scale of T. */
  static double stepOf(IncomeModel model) {
    double step = model.residualSd() / RESOLUTION;
    return model.scale() instanceof IncomeScale.Power
        ? Math.max(step / 4, Math.min(step, LONGEST_LOG_STEP))
        : step;
  }

  /** σe², in nodes. */
  double errorVariance() {
    return errorVariance;
  }

  double step() {
    return step;
  }

  double position(double income) {
    return scale.transformed(income) / step;
  }

  double income(double position) {
    return scale.income(position * step);
  }

  /** The normal kernel of the unit errors and a further variance, on the scale of T. */
  Masses normal(double furtherVariance) {
    double variance = errorVariance + furtherVariance / (step * step);
    // Under a log, the mean's integrand peaks as many deviations up as the deviation is large.
    double tilt = scale instanceof IncomeScale.Power ? step * Math.sqrt(variance) : 0;
    return Masses.normal(variance, REACH + Math.min(REACH, Math.max(0, tilt - 1)));
  }

  /** The incomes at the nodes of these masses. */
  double[] incomes(Masses masses) {
    cover(masses.first(), masses.first() + masses.length());
    int from = masses.first() - first;
    return Arrays.copyOfRange(table, from, from + masses.length());
  }

  /** The incomes at {@code shift} above each node, by cubic interpolation in the table. */
  double[] incomes(Masses masses, double shift) {
    if (shift == 0) {
      return incomes(masses);
    }
    Masses stencil = new Masses();
    stencil.spread(shift, 1);
    double[] w = stencil.values();
    int from = masses.first() + stencil.first();
    cover(from, from + masses.length() + 3);
    double[] incomes = new double[masses.length()];
    for (int i = 0, at = from - first; i < incomes.length; i++, at++) {
      incomes[i] =
          (w[0] * table[at] + w[1] * table[at + 1]) + (w[2] * table[at + 2] + w[3] * table[at + 3]);
    }
    return incomes;
  }

  private void cover(int from, int to) {
    if (table.length == 0) {
      first = from;
    }
    if (from < first || to > first + table.length) {
      int start = Math.min(first, from - SPARE_NODES);
      double[] wider = new double[Math.max(first + table.length, to + SPARE_NODES) - start];
      for (int i = 0; i < wider.length; i++) {
        int known = start + i - first;
        wider[i] = known >= 0 && known < table.length ? table[known] : income(start + i);
      }
      first = start;
      table = wider;
    }
  }
}
