package org.smallarea.math.multinomial.posterior;

/** The rough integrals do not describe this posterior: it must be fitted with the full ones. */
public final class TooRoughException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooRoughException(double logTau) {
    super("no peak at log tau = " + logTau);
  }
}
