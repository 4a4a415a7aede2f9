package org.smallarea.nodes.output;

/**
 * A reason why an estimate needs care.
 *
 * @param text a sentence for the row's {@code note}
 * @param warning a sentence for the node, without its full stop; the areas are added in brackets
 */
public record Note(String text, String warning) {
  public static final Note MODEL_ONLY =
      new Note(
          "No sample: estimated from the model alone.",
          "Areas with no sample are estimated from the model alone, with wider errors");

  public static final Note ZERO_ERROR =
      new Note(
          "The standard error cannot be estimated: it comes out as zero.",
          """
          Standard errors that come out as zero are left missing, since those estimates are not \
          known to be exact\
          """);

  public static final Note EMPTY_POPULATION =
      new Note(
          "The area's population count is zero.",
          "Areas whose population count is zero get no estimate");

  public static final Note INCOMPLETE_POPULATION =
      new Note(
          "Population rows were skipped for missing values.",
          """
          Areas with skipped population rows are estimated over their other rows only, if they \
          have any\
          """);

  public static final Note UNBOUNDED =
      new Note(
          "The model sets no finite bound here.",
          """
          Values for which the model sets no finite bound are left missing. Look for population \
          covariates far outside the sample's range\
          """);

  /** One that raises no warning, since the node gives its own. */
  public static Note quiet(String text) {
    return new Note(text, "");
  }

  static final Note NO_WIDTH =
      new Note(
          "The interval cannot be estimated: its ends come out equal.",
          """
          Intervals whose ends come out equal are left missing, since those estimates are not known \
          to be exact\
          """);

  public static final Note CENSUS =
      new Note(
          "Every unit was sampled, so the estimate has no sampling error.",
          "Areas that were sampled in full get their sample mean, with no standard error");
}
