package org.smallarea.nodes.compare;

import org.smallarea.nodes.estimates.GivenRow;

/**
 * What can be said of one area. NaN is a value that it lacks.
 *
 * @param gap the area less the whole population, where that is what it is compared with
 */
record ComparedArea(
    GivenRow given,
    double gap,
    double gapSe,
    double probabilityAbove,
    Verdict verdict,
    double rank,
    double rankLower,
    double rankUpper) {

  /** On which side of the threshold, or of the whole, the area lies. */
  enum Verdict {
    UNCLEAR("unclear", "Unclear"),
    ABOVE("above", "Above"),
    BELOW("below", "Below"),
    NONE("", "No verdict");

    private final String cell;
    private final String title;

    Verdict(String cell, String title) {
      this.cell = cell;
      this.title = title;
    }

    static Verdict of(double probabilityAbove, double confidence) {
      if (Double.isNaN(probabilityAbove)) {
        return NONE;
      }
      if (probabilityAbove > (1 + confidence) / 2) {
        return ABOVE;
      }
      return probabilityAbove < (1 - confidence) / 2 ? BELOW : UNCLEAR;
    }

    String cell() {
      return cell;
    }

    String title() {
      return title;
    }
  }
}
