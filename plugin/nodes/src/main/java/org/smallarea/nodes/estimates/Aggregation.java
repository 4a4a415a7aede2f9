package org.smallarea.nodes.estimates;

import java.util.Locale;

/** How a quantity combines over areas. */
public enum Aggregation {
  MEAN,
  SUM,
  NONE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
