package org.smallarea.nodes.publish;

import org.smallarea.nodes.estimates.GivenRow;

/** A row as it is published: scaled and rounded, and with NaN throughout if it is suppressed. */
record PublishedRow(
    GivenRow given, Reliability reliability, double estimate, double lower, double upper) {

  static PublishedRow of(
      GivenRow given, Reliability reliability, PublishOptions.Unit unit, int decimals) {
    if (reliability.flag() == Reliability.Flag.SUPPRESSED) {
      return new PublishedRow(given, reliability, Double.NaN, Double.NaN, Double.NaN);
    }
    return new PublishedRow(
        given,
        reliability,
        unit.round(given.estimate(), decimals),
        unit.round(given.lower(), decimals),
        unit.round(given.upper(), decimals));
  }

  Reliability.Flag flag() {
    return reliability.flag();
  }
}
