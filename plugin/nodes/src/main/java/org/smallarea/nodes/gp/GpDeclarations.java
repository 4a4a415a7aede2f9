package org.smallarea.nodes.gp;

import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Section;

/** The ports, options and words that both Gaussian-process nodes have. */
final class GpDeclarations {
  static final InputPort SAMPLE =
      SharedPorts.SAMPLE.describedAs(
          "The survey, with a row per respondent or with counts for groups of respondents.");

  static final InputPort HYPERPARAMETERS =
      InputPort.of(
              "hyperparameters",
              "Hyperparameters",
              "The parameters table of an earlier run, with its columns term and estimate. Its"
                  + " values are used as they are instead of being fitted, and a term that it does"
                  + " not list is left out of the model.")
          .asOptional()
          .withColumns(
              new ColumnUse("term", ColumnKind.LABEL, true),
              new ColumnUse("estimate", ColumnKind.NUMERIC, true));

  static final ColumnOption AREA =
      SharedOptions.AREA
          .asOptional()
          .describedAs(
              "The name or code of the county, district or group that each row belongs to. Without"
                  + " it there is one area, called all.");

  static final ColumnsOption NUMERIC =
      SharedOptions.NUMERIC.describedAs(
          "Columns of numbers that help to predict the answers, about the person or the area. Time"
              + " and map coordinates belong here. Their effects may be curved.");

  static final ColumnsOption CATEGORICAL =
      SharedOptions.CATEGORICAL.describedAs(
          "Columns of categories that help to predict the answers, such as sex, education or"
              + " region. Levels with few respondents are pulled towards the average.");

  static final ChoiceOption<KernelChoice> KERNEL =
      new ChoiceOption<>(
          About.of(
                  Section.MODEL,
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
              "Whether the model is computed exactly. Choose exact to check the approximation on a"
                  + " sample of a few thousand profiles."),
          PathChoice.AUTO);

  static final IntegerOption SEED =
      new IntegerOption(
          SharedOptions.SEED
              .about()
              .describedAs(
                  "Picks the profiles that the low-rank approximation starts from. The exact"
                      + " computation draws nothing at random."),
          SharedOptions.SEED.defaultValue(),
          Integer.MIN_VALUE,
          Integer.MAX_VALUE);

  static final OutputPort PARAMETERS =
      Parameters.PORT.describedAs(
          "The hyperparameters, which can be fed back in to fix them. Those named sd are the"
              + " typical size of an effect: sd_const the intercept, sd_linear a slope,"
              + " sd_cat:COLUMN a level, sd_area an area, sd_se the smooth surface, sd_nugget a"
              + " single profile. A short length:COLUMN means that the surface changes quickly"
              + " along that column.");

  static final String ON_SIZE =
      "A profile is a distinct combination of area and covariates. Up to 2,000 profiles the model"
          + " is computed exactly. With more, or with a very large population, a low-rank"
          + " approximation starts by itself, which handles tens of thousands of profiles and"
          + " thousands of areas. The fit table's low_rank says which ran.";

  static final String ON_ERRORS =
      "Errors allow for what an area's cells have in common. They take the hyperparameters and the"
          + " population counts as known. Survey weights are not used: include the variables that"
          + " the weights were built from as covariates.";

  static final String TALK =
      "Dasanaike, Montgomery, Moy and Olivella (2021). Small-area estimation using Gaussian Process"
          + " grouped IRT regression and post-stratification. A talk.";

  static final String TEXTBOOK =
      "Rasmussen, C. E. and Williams, C. K. I. (2006). Gaussian Processes for Machine Learning. MIT"
          + " Press.";

  private GpDeclarations() {}
}
