package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/** Finds covariates that foretell the answer without fail. The prior keeps such a fit finite. */
final class Separation {
  /** A level is unanimous by chance unless the overall rate would give it this many dissenters. */
  private static final double EXPECTED_DISSENT = 5;

  private Separation() {}

  /** The answers must have one entry for each row of the sample. */
  static void warn(NodeRun run, GpInput input, Answers answers) {
    GpCovariates covariates = input.covariates();
    List<String> culprits = new ArrayList<>();
    for (int d = 0; d < covariates.numeric().size(); d++) {
      if (splits(input.sample().numeric().get(d), answers)) {
        culprits.add(covariates.numeric().get(d));
      }
    }
    covariates.categories().forEach(category -> culprits.addAll(unanimous(category, answers)));
    if (!culprits.isEmpty()) {
      run.warn(
          """
          The answers are perfectly separated by %s. How close the estimates come to 0 or 1 \
          there depends on the model's prior, not on the data. Check that no covariate restates \
          the response.\
          """
              .formatted(Phrases.few(culprits)));
    }
  }

  private static boolean splits(double[] values, Answers answers) {
    DoubleSummaryStatistics yes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics no = new DoubleSummaryStatistics();
    for (int i = 0; i < values.length; i++) {
      if (answers.successes()[i] > 0) {
        yes.accept(values[i]);
      }
      if (answers.successes()[i] < answers.trials()[i]) {
        no.accept(values[i]);
      }
    }
    return yes.getMin() >= no.getMax() || no.getMin() >= yes.getMax();
  }

  private static List<String> unanimous(Category category, Answers answers) {
    double[] yes =
        Vectors.sumByGroup(answers.successes(), category.ofSample(), category.sampledLevels());
    double[] asked = Vectors.sumByGroup(answers.trials(), category.ofSample(), yes.length);
    double rate = Arrays.stream(yes).sum() / Arrays.stream(asked).sum();
    List<String> levels = new ArrayList<>();
    for (int level = 0; level < yes.length; level++) {
      double dissent = yes[level] == 0 ? rate : yes[level] == asked[level] ? 1 - rate : 0;
      if (dissent * asked[level] >= EXPECTED_DISSENT) {
        levels.add(category.column() + "=" + category.levels().get(level));
      }
    }
    return levels;
  }
}
