package org.smallarea.nodes.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.smallarea.nodes.spec.Configuration;

/** What shared code can say of any node's run, whichever options the node declares. */
public final class RunFacts {
  /** A test holds this to the build's version. */
  public static final String VERSION = "0.2.0";

  private RunFacts() {}

  /** An option's value as it is typed; empty if it is undeclared, unset or does not apply. */
  public static Optional<String> valueInEffect(Configuration configuration, String key) {
    return configuration
        .spec()
        .option(key)
        .filter(configuration.settings()::applies)
        .map(option -> configuration.settings().text(option))
        .filter(text -> !text.isEmpty());
  }

  /** The level of the node's intervals, as {@code 95%}. */
  public static Optional<String> confidenceLevel(Configuration configuration) {
    return valueInEffect(configuration, "confidence")
        .map(level -> new BigDecimal(level).movePointRight(2).toPlainString() + "%");
  }
}
