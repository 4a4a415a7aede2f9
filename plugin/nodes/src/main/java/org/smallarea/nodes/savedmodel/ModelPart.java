package org.smallarea.nodes.savedmodel;

import java.util.Locale;
import org.smallarea.math.area.IntervalLaw;

/** The kinds of row in a model table. Their names are part of the format, and never change. */
enum ModelPart {
  FORMAT,
  CHECKSUM,
  /** Named by the family. */
  FAMILY,
  /** Named by the {@link IntervalLaw}. */
  INTERVAL,
  /** Named by the title. */
  ESTIMAND,
  FINITE_POPULATION,
  EXPOSURE,
  SIZE_TREND,
  CONVERGED,
  /** A row per caution about the fit, named by the text of its note. */
  NOTE,
  /** Likewise, named by the text of its warning. */
  WARNING,
  DISPERSION,
  AREA_VARIANCE,
  /** The correlation, the size, and the exposure per row. */
  CLUSTERS,
  /** A row per covariate, named by it: its least, largest and mean value, its centre and scale. */
  NUMERIC,
  /** Named by its column. */
  CATEGORY,
  /** A row per category and a column per level, named by that: its term. */
  LEVEL,
  COEFFICIENT,
  /** The lower triangle. */
  COVARIANCE,
  /** A row per area, named by it: its sample rows, its effect's mean and variance, its log size. */
  AREA,
  /** A row per sampled area: its effect's covariance with each coefficient. */
  AREA_COVARIANCE;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
