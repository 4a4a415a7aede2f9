package org.smallarea.nodes.output;

import java.util.Locale;

/** How a quantity's values in areas combine into that of a larger area. */
public enum Aggregation {
  /** By an average weighted with the areas' sizes, as a mean, a proportion or a rate does. */
  MEAN,
  SUM,
  /** Not at all, as for a median or a Gini coefficient. */
  NONE;

  /** The form in the {@code aggregation} column. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
