package org.smallarea.math.poverty;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.math.poverty.lattice.Cumulative;
import org.smallarea.math.poverty.lattice.Masses;
import org.smallarea.math.poverty.model.IncomeModel;

/** The estimates of every area and group. They depend on neither the seed nor the replicates. */
public final class PovertyMap {
  private final PovertyEstimate[][] estimates;
  private final int areas;
  private final IncomeGrid grid;
  private final double[] sharesAtLimit;
  private final Cumulative everyone;

  private PovertyMap(Census census, PovertyEstimate[][] estimates, int areas, RunContext context) {
    this.estimates = estimates;
    this.areas = areas;
    IncomeModel model = census.fit().model();
    grid = new IncomeGrid(model);
    sharesAtLimit = new double[areas];
    double people = 0;
    for (int area = 0; area < areas; area++) {
      people += census.people(area);
    }
    Masses all = new Masses();
    for (int area = 0; area < areas; area++) {
      context.checkCancelled();
      AreaCensus sums = census.area(area);
      if (sums != null) {
        Masses masses =
            sums.move(model, model.effect(area))
                .apply(sums.masses, 1 / sums.people)
                .blurred(grid.normal(model.effectVariance(area)));
        all.add(masses, sums.people / people);
        Cumulative below = new Cumulative(masses);
        sharesAtLimit[area] =
            below.at(model.scale().lowest() / grid.step())
                + (1 - below.at(model.scale().highest() / grid.step()));
      }
    }
    everyone = new Cumulative(all);
  }

  /** Predicts for a census that is complete. Its areas include all of the sample's. */
  public static PovertyMap of(
      Census census, Targets targets, Bootstrap bootstrap, RunContext context) {
    IncomeModel model = census.fit().model();
    double[][] values = Evaluation.predict(census, targets, model, context).values;
    PovertyEstimate[][] estimates = new PovertyEstimate[values.length][targets.indicators()];
    for (int row = 0; row < values.length; row++) {
      double[] own = values[row];
      Arrays.setAll(estimates[row], k -> PovertyEstimate.alone(own[k]));
    }
    if (bootstrap.replicates() > 0) {
      ErrorSums[][] errors = new Replicates(census, targets, bootstrap).run(context);
      double z = StandardNormal.criticalValue(bootstrap.confidence());
      boolean anyPoor = model.scale().admits(targets.line());
      for (int row = 0; row < values.length; row++) {
        for (int k = 0; k < targets.indicators(); k++) {
          if (anyPoor || !Indicator.at(k).isPoverty()) {
            estimates[row][k] = errors[row][k].around(values[row][k], z);
          }
        }
      }
    }
    return new PovertyMap(census, estimates, targets.areas(), context);
  }

  /** An area's estimates, in the order of {@link Indicator}. */
  public List<PovertyEstimate> ofArea(int area) {
    return List.of(estimates[area]);
  }

  public List<PovertyEstimate> ofGroup(int group) {
    return List.of(estimates[areas + group]);
  }

  /** The share of an area's people whose income is held at a limit of the transformation. */
  public double shareAtLimit(int area) {
    return sharesAtLimit[area];
  }

  /** The predicted share of all the people whose income is below this. */
  public double shareBelow(double income) {
    return Math.max(0, Math.min(1, everyone.at(grid.position(income))));
  }
}
