package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.Section;

/** The ports and options that both Gaussian-process nodes have. */
final class GpNodeOptions {
  static final InputPort SAMPLE =
      SharedPorts.SAMPLE.describedAs(
          "The survey, with a row per respondent or with counts for groups of respondents.");

  static final InputPort HYPERPARAMETERS =
      InputPort.of(
              "hyperparameters",
              "Hyperparameters",
              """
              The parameters table of an earlier run, with its columns term and estimate. Its \
              values are used as they are instead of being fitted, and a term that it does not \
              list is left out of the model.\
              """)
          .asOptional()
          .withColumns(
              new ColumnUse("term", ColumnKind.LABEL, true),
              new ColumnUse("estimate", ColumnKind.NUMERIC, true));

  static final ColumnOption AREA =
      SharedOptions.AREA
          .asOptional()
          .describedAs(
              """
              The name or code of the county, district or group that each row belongs to. \
              Without it there is one area, called all.\
              """);

  static final ColumnsOption NUMERIC =
      SharedOptions.NUMERIC.describedAs(
          """
          Columns of numbers that help to predict the answers, about the person or the area. \
          Time and map coordinates belong here. Their effects may be curved.\
          """);

  static final ColumnsOption CATEGORICAL =
      SharedOptions.CATEGORICAL.describedAs(
          """
          Columns of categories that help to predict the answers, such as sex, education or \
          region. Levels with few respondents are pulled towards the average.\
          """);

  static final ChoiceOption<KernelChoice> KERNEL =
      new ChoiceOption<>(
          About.of(
                  Section.ADVANCED,
                  "kernel",
                  "Model structure (kernel)",
                  "Which respondents the model takes to be alike, and so what it can learn.")
              .when(new Condition.Connected(HYPERPARAMETERS).negated()),
          KernelChoice.MULTILEVEL);

  static final ChoiceOption<PathChoice> PATH =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "path",
              "Computation",
              """
              Whether the model is computed exactly. Choose exact to check the approximation on \
              a sample of a few thousand profiles.\
              """),
          PathChoice.AUTO);

  static final IntegerOption SEED =
      new IntegerOption(
          SharedOptions.SEED
              .about()
              .describedAs(
                  """
                  Picks the profiles that the low-rank approximation starts from. The exact \
                  computation draws nothing at random.\
                  """),
          SharedOptions.SEED.defaultValue(),
          Integer.MIN_VALUE,
          Integer.MAX_VALUE);

  private GpNodeOptions() {}

  /** The columns whose values make up a profile. */
  static List<String> profileColumns(Configuration configuration) {
    List<String> columns = new ArrayList<>(configuration.get(AREA).stream().toList());
    columns.addAll(configuration.columns(NUMERIC));
    columns.addAll(configuration.columns(CATEGORICAL));
    return columns;
  }
}
