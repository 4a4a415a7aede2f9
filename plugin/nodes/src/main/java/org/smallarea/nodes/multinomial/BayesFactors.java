package org.smallarea.nodes.multinomial;

import java.math.BigDecimal;
import java.math.MathContext;
import org.smallarea.math.multinomial.Evidence;
import org.smallarea.nodes.spec.Phrases;

/** How both nodes read and word a Bayes factor. */
final class BayesFactors {
  /** A factor of 20, which Kass and Raftery (1995) call strong evidence. */
  static final double STRONG = 3;

  private BayesFactors() {}

  /** Whether the evidence against the order is strong, beyond simulation error. */
  static boolean contradicts(Evidence ordered, Evidence unrestricted) {
    double error = Math.hypot(ordered.standardError(), unrestricted.standardError());
    return ordered.log() - unrestricted.log() + 2 * error < -STRONG;
  }

  /** {@code the counts are 36 times as likely without the order as with it}. */
  static String phrase(Evidence ordered, Evidence unrestricted) {
    double log = ordered.log() - unrestricted.log();
    return "the counts are "
        + times(Math.exp(Math.abs(log)))
        + " times as likely "
        + (log < 0 ? "without the order as with it" : "with the order as without it");
  }

  private static String times(double factor) {
    if (factor > 1e6) {
      return "over a million";
    }
    BigDecimal rounded = BigDecimal.valueOf(factor).round(new MathContext(2));
    return factor < 10
        ? Phrases.exact(rounded.doubleValue())
        : Phrases.grouped(rounded.longValue());
  }
}
