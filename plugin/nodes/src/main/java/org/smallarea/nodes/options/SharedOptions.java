package org.smallarea.nodes.options;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The options that mean the same in every node that has them. */
public final class SharedOptions {
  public static final ColumnOption AREA =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "area",
                  "Area column",
                  "The name or code of the county, district or group that each row belongs to."),
              ColumnKind.LABEL,
              ColumnSource.in(SAMPLE, POPULATION))
          .guessing(
              Fallback.FIRST_TEXT,
              "area",
              "domain",
              "county",
              "cname",
              "district",
              "municipality",
              "region",
              "state",
              "fips");

  public static final ColumnOption RESPONSE =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "response",
                  "Response column",
                  """
                  The variable to estimate: numbers, or yes and no as 0 and 1, true and false, \
                  or words.\
                  """),
              ColumnKind.RESPONSE,
              ColumnSource.in(SAMPLE))
          .guessing(Fallback.LAST_NUMERIC, "response", "y", "outcome", "successes", "estimate");

  /** For a node that expects yes and no, at least by default. */
  public static final ColumnOption YES_NO_RESPONSE =
      RESPONSE.guessing(Fallback.FIRST_YES_NO, "response", "y", "outcome", "successes", "yes");

  public static final TextOption POSITIVE =
      new TextOption(
          About.of(
              Section.DATA,
              "positive",
              "Value that counts as yes",
              """
              For a response with two values other than 0 and 1, yes and no, or true and false: \
              the one whose share is estimated.\
              """));

  public static final ColumnOption TRIALS =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "trials",
                  "Trials column",
                  """
                  For grouped rows: how many were asked. The response is then the number who \
                  said yes. Without it, each row is one answer.\
                  """),
              ColumnKind.NUMERIC,
              ColumnSource.in(SAMPLE))
          .asOptional()
          .guessing(Fallback.NONE, "trials");

  public static final ColumnOption COUNT =
      ColumnOption.of(
              About.of(
                      Section.DATA,
                      "count",
                      "Population count column",
                      """
                      How many units each row of the population stands for. Without it, each row \
                      is one unit.\
                      """)
                  .when(new Condition.Connected(POPULATION)),
              ColumnKind.NUMERIC,
              ColumnSource.in(POPULATION))
          .asOptional()
          .guessing(Fallback.NONE, "count", "n", "population");

  public static final ColumnsOption NUMERIC =
      ColumnsOption.of(
          About.of(
              Section.COVARIATES,
              "numeric",
              "Numeric covariates",
              "Columns of numbers that help to predict the response."),
          ColumnKind.NUMERIC,
          ColumnSource.in(SAMPLE, POPULATION));

  public static final ColumnsOption CATEGORICAL =
      ColumnsOption.of(
          About.of(
              Section.COVARIATES,
              "categorical",
              "Categorical covariates",
              """
              Columns of categories that help to predict the response. Each is compared with its \
              first level in sorted order.\
              """),
          ColumnKind.LABEL,
          ColumnSource.in(SAMPLE, POPULATION));

  public static final NumberOption CONFIDENCE =
      new NumberOption(
          About.of(
              Section.OUTPUT,
              "confidence",
              "Confidence level",
              "The probability that an interval is meant to cover, such as 0.95."),
          0.95,
          Range.between(0, 1));

  public static final ChoiceOption<Missing> MISSING =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "missing",
              "Rows with missing cells",
              "What to do with a row that lacks a value in a chosen column."),
          Missing.SKIP);

  public static final ChoiceOption<IfNotConverged> IF_NOT_CONVERGED =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "if-not-converged",
              "If the fit does not converge",
              "What to do when the fit ends before it has settled on an answer."),
          IfNotConverged.WARN);

  public static final IntegerOption SEED =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "seed",
              "Random seed",
              "The same input, options and seed give the same output."),
          1,
          Integer.MIN_VALUE,
          Integer.MAX_VALUE);

  private SharedOptions() {}
}
