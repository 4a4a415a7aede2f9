package org.smallarea.math.poverty;

/** What is estimated for an area. In an array of values, the percentiles come last. */
public enum Indicator {
  MEAN,
  HEAD_COUNT,
  POVERTY_GAP,
  POVERTY_SEVERITY,
  GINI,
  QUINTILE_SHARE,
  PERCENTILE;

  private static final Indicator[] ALL = values();

  /** The kind of the value at an index. */
  public static Indicator at(int index) {
    return ALL[Math.min(index, PERCENTILE.index())];
  }

  /** Its place in an array of values; for percentiles, that of the first. */
  @SuppressWarnings("EnumOrdinal") // The constants are declared in the order of the arrays.
  public int index() {
    return ordinal();
  }

  /** Whether it is a mean over people, so that a group's is the weighted mean of its areas'. */
  public boolean isAdditive() {
    return this == MEAN || isPoverty();
  }

  /** Whether it is one of the three measures of Foster, Greer and Thorbecke. */
  public boolean isPoverty() {
    return this == HEAD_COUNT || this == POVERTY_GAP || this == POVERTY_SEVERITY;
  }
}
