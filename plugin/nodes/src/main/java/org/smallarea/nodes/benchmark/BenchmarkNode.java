package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.spec.Phrases.quoted;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Schema;

/** The Benchmarking node. */
public final class BenchmarkNode implements Node {
  /** How the gap to the target is shared. */
  enum Method implements Choice {
    @Shown(
        title = "Ratio",
        description =
            "Multiply all estimates by one factor. They must all have the target's sign, or be"
                + " zero.")
    RATIO,
    @Shown(
        title = "Difference",
        description =
            "Add one amount to all means. A total gets that amount for each unit of its area.")
    DIFFERENCE,
    @Shown(
        title = "Variance-weighted",
        description =
            "Move large areas with large errors most. Every estimate needs a standard error, except"
                + " that of an area sampled in full, which is left as it is.")
    VARIANCE_WEIGHTED
  }

  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              "A row per unit, cell or area. It gives each area's size, and its group if there are"
                  + " several targets.");

  static final InputPort TARGETS =
      InputPort.of(
              "targets",
              "Targets",
              "A row per group, with its target in a column named estimate. The group's column has"
                  + " the same name as in the population or, as in an estimator's output, is called"
                  + " area.")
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

  static final OptionalNumberOption TARGET =
      new OptionalNumberOption(
          About.of(
                  Section.MODEL,
                  "target",
                  "Target for all areas together",
                  "The published figure for all areas together: their overall mean if the estimates"
                      + " are means, and their sum if they are totals.")
              .when(new Condition.Connected(TARGETS).negated()),
          Range.ANY);

  static final ColumnOption GROUP =
      ColumnOption.of(
              About.of(
                      Section.MODEL,
                      "group",
                      "Group column",
                      "The population's column that says which target each area counts towards,"
                          + " such as its region. Without it, the targets table has one row, for"
                          + " all areas.")
                  .when(new Condition.Connected(TARGETS)),
              ColumnKind.LABEL,
              ColumnSource.inAny(POPULATION, TARGETS))
          .asOptional();

  static final ChoiceOption<Method> METHOD =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "method",
              "How to share the gap",
              "How the gap to the target is shared among the areas."),
          Method.RATIO);

  private static final NodeSpec SPEC =
      NodeSpec.builder("benchmark", "Benchmarking", NodeSpec.Role.FINISHING)
          .summary("Adjusts area estimates so that they add up to a published figure.")
          .description(
              "Model estimates seldom agree exactly with the figure that has been published for the"
                  + " whole country or for each region. This node moves them until they do. Means"
                  + " and proportions are averaged with the areas' population sizes as weights. The"
                  + " quantities total, size and share are added up.",
              "The square of each adjustment is added to the estimate's mean squared error. Its"
                  + " interval moves with it and widens in proportion, so it keeps the estimator's"
                  + " confidence level. The target is taken as exact.",
              "If all estimates lie from 0 to 1 they are taken as proportions, and the node warns"
                  + " of any that the adjustment moves outside. The output holds only the chosen"
                  + " quantity.")
          .references(
              "Wang, J., Fuller, W. A. and Qu, Y. (2008). Small area estimation under a"
                  + " restriction. Survey Methodology 34, 29-36.",
              "Rao, J. N. K. and Molina, I. (2015). Small Area Estimation, 2nd edition. Wiley.")
          .keywords(
              "SAE",
              "calibration",
              "raking",
              "ratio adjustment",
              "coherence",
              "consistency",
              "control total")
          .inputs(EstimatesInput.PORT, POPULATION, TARGETS)
          .options(
              AREA, COUNT, EstimatesInput.QUANTITY, TARGET, GROUP, METHOD, SharedOptions.MISSING)
          .distinct(AREA, COUNT)
          .outputs(
              Estimates.port(OutputColumn.number("adjustment", "What was added to the estimate.")))
          .view(
              "The benchmarked estimates with their intervals, and each adjustment against the"
                  + " estimate that it changed.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    if (configuration.schema(TARGETS).isEmpty() && configuration.get(TARGET).isEmpty()) {
      throw new InputException(
          "Give a number for "
              + TARGET.about().phrase()
              + ", or a targets table with a row for each value of "
              + GROUP.about().phrase()
              + ".");
    }
    configuration.get(GROUP).ifPresent(group -> checkGroup(configuration, group));
  }

  private static void checkGroup(Configuration configuration, String group) {
    if (!configuration.schema(POPULATION).orElseThrow().has(group)) {
      throw new InputException(
          "The column "
              + quoted(group)
              + " is not in "
              + POPULATION.phrase()
              + ". Set "
              + GROUP.about().phrase()
              + " to the column there that holds each area's group.");
    }
    Schema targets = configuration.schema(TARGETS).orElseThrow();
    if (!targets.has(group) && !targets.has("area")) {
      throw new InputException(
          "There is no column "
              + quoted(group)
              + " or \"area\" in "
              + TARGETS.phrase()
              + ". Give its group column one of those names.");
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new BenchmarkRun(run).output();
  }
}
