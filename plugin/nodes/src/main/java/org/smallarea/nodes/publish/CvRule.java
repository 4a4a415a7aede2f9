package org.smallarea.nodes.publish;

import static org.smallarea.nodes.publish.PublishOptions.CAUTION_CV;
import static org.smallarea.nodes.publish.PublishOptions.SUPPRESS_CV;

import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Judges an estimate by its coefficient of variation. */
final class CvRule {
  private static final Reliability NO_ERROR = Reliability.suppressed("There is no standard error.");

  private final double cautionLimit;
  private final double suppressionLimit;
  private final Reliability caution;
  private final Reliability suppressed;

  CvRule(NodeRun run) {
    cautionLimit = run.get(CAUTION_CV);
    suppressionLimit = run.get(SUPPRESS_CV);
    caution = Reliability.caution(reason(cautionLimit));
    suppressed = Reliability.suppressed(reason(suppressionLimit));
    if (suppressionLimit > 1) {
      run.warn(
          "%s is %s, which means %s. If you meant a percentage, divide it by 100."
              .formatted(
                  SUPPRESS_CV.about().phrase(),
                  Phrases.exact(suppressionLimit),
                  Phrases.percent(suppressionLimit)));
    }
  }

  static void check(Configuration configuration) {
    if (configuration.get(CAUTION_CV) > configuration.get(SUPPRESS_CV)) {
      throw new InputException(
          "%s is %s, above the %s of %s. Lower the first, or raise the second."
              .formatted(
                  CAUTION_CV.about().phrase(),
                  Phrases.exact(configuration.get(CAUTION_CV)),
                  Phrases.exact(configuration.get(SUPPRESS_CV)),
                  SUPPRESS_CV.about().phrase()));
    }
  }

  private static String reason(double limit) {
    return "The coefficient of variation is %s or more.".formatted(Phrases.percent(limit));
  }

  Reliability judge(GivenRow row) {
    if (Double.isNaN(row.se())) {
      return NO_ERROR;
    }
    double cv = row.se() / Math.abs(row.estimate());
    if (Reliability.reaches(cv, suppressionLimit)) {
      return suppressed;
    }
    return Reliability.reaches(cv, cautionLimit) ? caution : Reliability.OK;
  }
}
