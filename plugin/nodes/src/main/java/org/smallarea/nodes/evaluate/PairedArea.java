package org.smallarea.nodes.evaluate;

import org.smallarea.math.evaluation.GoodnessOfFit;
import org.smallarea.math.evaluation.Precision;
import org.smallarea.nodes.estimates.GivenRow;

/** An area's estimate beside its reference value. NaN is a value that the area lacks. */
record PairedArea(GivenRow given, double reference, double referenceSe) {
  double estimate() {
    return given.estimate();
  }

  double errorOrZero() {
    return given.se() > 0 ? given.se() : 0;
  }

  double difference() {
    return estimate() - reference;
  }

  boolean isCompared() {
    return !Double.isNaN(difference());
  }

  /** The difference over its error, which includes the reference's unless that is the truth. */
  double z(EvaluateOptions.Against against) {
    return switch (against) {
      case DIRECT -> GoodnessOfFit.z(estimate(), given.se(), reference, referenceSe);
      case TRUTH -> difference() / given.se();
    };
  }

  double cv() {
    return Precision.cv(estimate(), given.se());
  }

  double referenceCv() {
    return Precision.cv(reference, referenceSe);
  }

  /** 1 if the interval holds the reference and 0 if not; NaN without either. */
  double covered() {
    if (!isCompared() || !given.hasInterval()) {
      return Double.NaN;
    }
    return given.lower() <= reference && reference <= given.upper() ? 1 : 0;
  }
}
