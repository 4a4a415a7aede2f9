package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TREND;

import org.smallarea.nodes.output.Note;

/** What an estimate rests on where it has no direct estimate of its own. */
final class SpaceTimeNotes {
  static final Note FROM_NEIGHBOURS =
      new Note(
          "No sample: estimated from the covariates and the neighbours.",
          """
          Areas with no sample are estimated from the covariates and their neighbours, with \
          wider errors\
          """);

  static final Note FROM_PERIODS =
      new Note(
          "No sample in this period: estimated from the covariates and the area's other periods.",
          """
          Periods in which an area has no sample are estimated from the covariates and its other \
          periods, with wider errors\
          """);

  static final Note FROM_NEIGHBOURS_AND_PERIODS =
      new Note(
          """
          No sample in this period: estimated from the covariates, the neighbours and the area's \
          other periods.\
          """,
          """
          Periods in which an area has no sample are estimated from the covariates, its neighbours \
          and its other periods, with wider errors\
          """);

  static final Note UNSAMPLED_COMPONENT =
      new Note(
          "No sample here or in any connected area: estimated from the regression alone.",
          """
          Groups of neighbours with no sample at all are estimated from the regression alone, with \
          wider errors\
          """);

  static final Note PERIOD_WITHOUT_DATA =
      new Note(
          "No area has a usable direct estimate in this period.",
          """
          A period with no usable direct estimate gets no estimates, since its level is unknown. To \
          predict it, set %s to linear\
          """
              .formatted(TREND.about().phrase()));

  private SpaceTimeNotes() {}
}
