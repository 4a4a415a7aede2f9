package org.smallarea.nodes.direct;

import org.smallarea.nodes.output.Note;

/** Why a direct estimate is missing, or needs care. */
final class DirectNotes {
  static final Note NO_SAMPLE =
      new Note("No sample.", "Areas with no sample have no direct estimate");

  static final Note NO_WEIGHT =
      new Note("All its weights are zero.", "Areas whose weights are all zero have no estimate");

  static final Note NEGATIVE_WEIGHT =
      new Note(
          "Its weights add up to zero or less.",
          "Areas whose weights add up to zero or less have no meaningful estimate");

  static final Note PART_OF_TOTAL =
      new Note(
          "Rows with missing cells were skipped, and add nothing to the total.",
          """
          Totals leave out the units that skipped rows stand for. Fill in the missing values, or \
          adjust the weights for nonresponse\
          """);

  static final Note NO_PROPORTION =
      new Note(
          "Negative weights put the proportion outside 0 to 1.",
          "Negative weights put some proportions outside 0 to 1");

  static final Note NO_DENOMINATOR =
      new Note(
          "The denominator adds up to zero.",
          "Areas whose denominator adds up to zero have no ratio");

  static final Note NO_EXPOSURE =
      new Note("It has no exposure.", "Areas with no exposure have no rate");

  static final Note OTHER_STANDARD =
      new Note(
          "Its rows cover only part of the standard population.",
          """
          Rates that cover only part of the standard population cannot be compared with the rest. \
          Give each area one row for every age group, even one with no events\
          """);

  static final Note NO_INCOME =
      new Note(
          "The response adds up to zero or less.",
          "Areas whose response adds up to zero or less have no Gini coefficient");

  static final Note ABOVE_ONE =
      new Note(
          "Negative values put the estimate above 1.",
          "Negative values put some estimates above 1");

  static final Note NO_QUANTILE_INTERVAL =
      new Note(
          "There are too few different values around this quantile for an interval.",
          "Quantiles with too few different values around them have no interval");

  static final Note NO_INTERVAL =
      new Note(
          "There are too few sampling units for an interval.",
          "Areas with too few sampling units have no interval");

  static final Note LOST_REPLICATES =
      new Note(
          "Replicates that give it no value were left out, so its error may be too small.",
          "Errors may be too small where some replicates give an area no value");

  private DirectNotes() {}
}
