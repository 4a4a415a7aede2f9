package org.smallarea.math.gp.profile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.Features;
import org.smallarea.math.numerics.Vectors;

/**
 * A sample added up by profile.
 *
 * @param successes by item, then profile
 * @param trials by item, then profile
 */
public record SampleProfiles(Features features, double[][] successes, double[][] trials) {

  /** Leaves out profiles without trials, and sorts the rest so that row order cannot matter. */
  public static SampleProfiles of(Features sample, List<Answers> items, RunContext context) {
    ProfileIndex index = new ProfileIndex(sample, context);
    int[] firstRows = index.firstRows();
    double[][] successes = new double[items.size()][firstRows.length];
    double[][] trials = new double[items.size()][firstRows.length];
    for (int item = 0; item < items.size(); item++) {
      Answers answers = items.get(item);
      for (int i = 0; i < answers.rows().length; i++) {
        int row = answers.rows()[i];
        if (row < 0 || row >= sample.rows()) {
          throw new IllegalArgumentException("the sample has no row " + row);
        }
        successes[item][index.profileOfRow()[row]] += answers.successes()[i];
        trials[item][index.profileOfRow()[row]] += answers.trials()[i];
      }
    }
    Features distinct = Selection.select(sample, firstRows);
    SampleProfiles all = new SampleProfiles(distinct, successes, trials);
    double[] weights = all.weights();
    int[] answered =
        Arrays.stream(Selection.range(0, all.size())).filter(i -> weights[i] > 0).toArray();
    if (answered.length == 0) {
      throw new IllegalArgumentException("the sample has no trials");
    }
    Comparator<Integer> order =
        (i, j) -> {
          context.checkCancelled();
          return ProfileIndex.compare(distinct, i, distinct, j);
        };
    return all.select(
        Arrays.stream(answered).boxed().sorted(order).mapToInt(Integer::intValue).toArray());
  }

  public int size() {
    return features.rows();
  }

  public int items() {
    return trials.length;
  }

  /** Each profile's trials over all items. */
  public double[] weights() {
    double[] weights = new double[size()];
    for (double[] ofItem : trials) {
      Vectors.addScaled(weights, 1, ofItem, 0, weights.length);
    }
    return weights;
  }

  /** The log odds of an item over the whole sample, kept finite by half an answer each way. */
  public double logOdds(int item) {
    double yes = Vectors.sum(successes[item]);
    return Math.log((yes + 0.5) / (Vectors.sum(trials[item]) - yes + 0.5));
  }

  public SampleProfiles select(int[] rows) {
    return new SampleProfiles(
        Selection.select(features, rows),
        Selection.select(successes, rows),
        Selection.select(trials, rows));
  }
}
