package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.EITHER;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Optional;
import org.smallarea.nodes.arealevel.AreaLevelOptions;
import org.smallarea.nodes.arealevel.SampleColumns;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;

/** The inputs and options that only the Spatial and Temporal Estimator has. */
final class SpaceTimeOptions {
  /** How the variances and correlations are treated. */
  enum Method implements Choice {
    @Shown(
        title = "Bayes",
        description =
            """
            Averages over their plausible values, without random draws. The errors allow for \
            them.\
            """)
    BAYES,
    @Shown(
        title = "REML",
        description =
            """
            Takes their restricted maximum likelihood estimates as known. This gives the estimates \
            of the R packages, but with few areas its intervals are too narrow.\
            """)
    REML
  }

  /** How neighbours resemble each other. */
  enum Spatial implements Choice {
    @Shown(
        title = "BYM2",
        description =
            """
            Each area's effect is partly its own, and partly close to the average of its \
            neighbours'.\
            """)
    BYM2,
    @Shown(
        title = "Simultaneous autoregression (SAR)",
        description = "The model of the R package sae. It is about as accurate, and slower.")
    SAR,
    @Shown(
        title = "None",
        description =
            "Use the neighbours only for Moran's test of whether they resemble each other.")
    NONE
  }

  /** How an area's periods resemble each other. */
  enum Temporal implements Choice {
    @Shown(
        title = "Autoregressive",
        description = "An area's departures from its usual level fade over time.")
    AR1,
    @Shown(title = "Random walk", description = "An area's changes last, and add up over time.")
    RANDOM_WALK
  }

  /** What all areas share over time. */
  enum Trend implements Choice {
    @Shown(
        title = "A level for each period",
        description = "Follows any common course, but cannot estimate a period with no data.")
    PERIODS,
    @Shown(
        title = "Linear",
        description =
            "A straight line. It can forecast, but leaves out shocks that are common to all areas.")
    LINEAR,
    @Shown(title = "None", description = "Only the covariates move all areas together.")
    NONE
  }

  /** From when a change is measured. */
  enum Baseline implements Choice {
    @Shown(title = "The previous period", description = "Compare each period with the one before.")
    PREVIOUS,
    @Shown(title = "The first period", description = "Compare each period with the first.")
    FIRST
  }

  static final InputPort SAMPLE =
      AreaLevelOptions.SAMPLE.describedAs(
          """
          A row per area and period, with its direct estimate and that estimate's standard error, \
          variance or margin of error. A row with a missing estimate is predicted.\
          """);

  static final InputPort POPULATION =
      AreaLevelOptions.POPULATION.describedAs(
          """
          The areas to estimate, with their covariates if the sample does not hold them. If it has \
          the period column, its pairs of area and period are estimated, and a later period is a \
          forecast. Otherwise each area is estimated in each of the sample's periods.\
          """);

  static final InputPort NEIGHBOURS =
      InputPort.of(
              "neighbours",
              "Neighbours",
              """
              A row per pair of neighbouring areas, in the columns area and neighbour, as Neighbours \
              from Boundaries gives it. One direction is enough. A missing neighbour declares an \
              island.\
              """)
          .asOptional()
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, true),
              new ColumnUse("neighbour", ColumnKind.LABEL, true));

  static final ColumnOption PERIOD =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "period",
                  "Period column",
                  """
                  The year, or another whole number that counts the periods. Without it, each area \
                  has one row.\
                  """),
              ColumnKind.NUMERIC,
              EITHER)
          .asOptional()
          .guessing(Fallback.NONE, "year", "period", "wave");

  static final ChoiceOption<Spatial> SPATIAL =
      new ChoiceOption<>(
          About.of(
                  Section.MODEL, "spatial", "Model in space", "How neighbours resemble each other.")
              .when(new Condition.Connected(NEIGHBOURS)),
          Spatial.BYM2);

  static final ChoiceOption<Temporal> TEMPORAL =
      new ChoiceOption<>(
          withPeriod(
              Section.MODEL,
              "temporal",
              "Model in time",
              "How an area's periods resemble each other."),
          Temporal.AR1);

  static final ChoiceOption<Trend> TREND =
      new ChoiceOption<>(
          withPeriod(Section.MODEL, "trend", "Common trend", "What all areas share over time."),
          Trend.PERIODS);

  static final NumberOption SAMPLING_CORRELATION =
      new NumberOption(
          withPeriod(
              Section.MODEL,
              "sampling-correlation",
              "Correlation of sampling errors",
              """
              For panels and overlapping samples: the correlation of an area's sampling errors in \
              successive periods. It is 0 if each period has a fresh sample.\
              """),
          0.0,
          new Range(0, 0.99, true));

  static final ChoiceOption<Baseline> BASELINE =
      new ChoiceOption<>(
          withPeriod(
              Section.OUTPUT,
              "baseline",
              "Measure changes from",
              "The period with which the table of changes compares each estimate."),
          Baseline.PREVIOUS);

  static final ChoiceOption<Method> METHOD =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "method",
              "Fitting method",
              "How the model's variances and correlations are estimated."),
          Method.BAYES);

  private SpaceTimeOptions() {}

  private static About withPeriod(Section section, String key, String title, String description) {
    return About.of(section, key, title, description).when(PERIOD.isChosen());
  }

  static void check(Configuration configuration) {
    SampleColumns.check(configuration);
    Optional<String> period = configuration.get(PERIOD);
    if (period.isPresent() && !configuration.schema(SAMPLE).orElseThrow().has(period.get())) {
      throw new InputException(
          "The column %s is not in %s. Set %s to the column that gives each direct estimate's period."
              .formatted(quoted(period.get()), SAMPLE.phrase(), PERIOD.about().phrase()));
    }
  }
}
