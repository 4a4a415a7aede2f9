package org.smallarea.nodes.benchmark;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;

/** The benchmarking node's inputs and options. */
final class BenchmarkOptions {
  /** How the gap to the target is shared. */
  enum SharingMethod implements Choice {
    @Shown(
        title = "Ratio",
        description =
            """
            Multiply all estimates by one factor. They must all have the target's sign, or be \
            zero.\
            """)
    RATIO,
    @Shown(
        title = "Difference",
        description =
            "Add one amount to all means. A total gets that amount for each unit of its area.")
    DIFFERENCE,
    @Shown(
        title = "Variance-weighted",
        description =
            """
            Move large areas with large errors most. Every estimate needs a standard error, except \
            that of an area sampled in full, which is left as it is.\
            """)
    VARIANCE_WEIGHTED
  }

  /** How the areas' estimates make up the target. */
  enum Combination implements Choice {
    @Shown(
        title = "As the table says",
        description =
            """
            Follow the column aggregation. Without it, the quantities total, size and share are \
            added up, and others are averaged.\
            """)
    AUTO,
    @Shown(title = "Means", description = "Average them, weighted by the areas' sizes.")
    MEAN,
    @Shown(title = "Totals", description = "Add them up.")
    SUM
  }

  /** In a user's own table, a column called people may hold anything. */
  static final InputPort ESTIMATES = EstimatesInput.portWith(ColumnKind.RESPONSE, "people");

  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              """
              A row per unit, cell or area. It gives each area's size, and its group if there are \
              several targets.\
              """);

  static final InputPort TARGETS =
      InputPort.of(
              "targets",
              "Targets",
              """
              A row per group, with its target in a column named estimate. The group's column has \
              the same name as in the population or, as in an estimator's output, is called area.\
              """)
          .asOptional()
          .withColumns(
              new ColumnUse("estimate", ColumnKind.NUMERIC, true),
              new ColumnUse("area", ColumnKind.LABEL, false),
              new ColumnUse("quantity", ColumnKind.LABEL, false));

  static final ColumnOption AREA =
      SharedOptions.AREA
          .from(ColumnSource.in(POPULATION))
          .titled("Area column of the population")
          .describedAs("The population's column that matches the area column of the estimates.");

  static final ColumnOption COUNT = SharedOptions.COUNT.when(Condition.always());

  static final ColumnOption SPLIT_BY =
      EstimatesInput.SPLIT_BY
          .from(ColumnSource.in(ESTIMATES, POPULATION, TARGETS))
          .describedAs(
              """
              For estimates with a row per area and subgroup, such as an age group: the column \
              that names the subgroup. The population and the targets need it too, and each \
              subgroup meets its own targets.\
              """);

  static final ChoiceOption<Combination> AGGREGATION =
      new ChoiceOption<>(
          About.of(
              Section.DATA,
              "aggregation",
              "The estimates are",
              """
              Whether the estimates are means or totals, for a table that does not say so \
              rightly.\
              """),
          Combination.AUTO);

  static final OptionalNumberOption TARGET =
      new OptionalNumberOption(
          About.of(
                  Section.MODEL,
                  "target",
                  "Target for all areas together",
                  """
                  The published figure for all areas together: their overall mean if the estimates \
                  are means, and their sum if they are totals.\
                  """)
              .when(new Condition.Connected(TARGETS).negated()),
          Range.ANY);

  static final ColumnOption GROUP =
      ColumnOption.of(
              About.of(
                      Section.MODEL,
                      "group",
                      "Group column",
                      """
                      The population's column that says which target each area counts towards, \
                      such as its region. Without it, the targets table has one row, for all areas.\
                      """)
                  .when(new Condition.Connected(TARGETS)),
              ColumnKind.LABEL,
              ColumnSource.inAny(POPULATION, TARGETS))
          .asOptional();

  static final ChoiceOption<SharingMethod> METHOD =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "method",
              "How to share the gap",
              "How the gap to the target is shared among the areas."),
          SharingMethod.RATIO);

  private BenchmarkOptions() {}
}
