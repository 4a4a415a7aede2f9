package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.DirectOptions.AREA;
import static org.smallarea.nodes.direct.DirectOptions.FPC;
import static org.smallarea.nodes.direct.DirectOptions.INTERVAL;
import static org.smallarea.nodes.direct.DirectOptions.POPULATION;
import static org.smallarea.nodes.direct.DirectOptions.PSU;
import static org.smallarea.nodes.direct.DirectOptions.SINGLE_PSU;
import static org.smallarea.nodes.direct.DirectOptions.SPLIT_BY;
import static org.smallarea.nodes.direct.DirectOptions.STRATUM;
import static org.smallarea.nodes.direct.DirectOptions.WEIGHT;
import static org.smallarea.nodes.direct.QuantityOptions.DENOMINATOR;
import static org.smallarea.nodes.direct.QuantityOptions.EXPOSURE;
import static org.smallarea.nodes.direct.QuantityOptions.LINE;
import static org.smallarea.nodes.direct.QuantityOptions.LINE_SHARE;
import static org.smallarea.nodes.direct.QuantityOptions.PERCENTILES;
import static org.smallarea.nodes.direct.QuantityOptions.QUANTITY;
import static org.smallarea.nodes.direct.QuantityOptions.STANDARD;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedOptions.RESPONSE;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.Set;
import org.smallarea.nodes.direct.QuantityOptions.DirectQuantity;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.DialogRule;
import org.smallarea.nodes.spec.NodeSpec;

/** The Direct Estimator. */
public final class DirectNode implements Node {
  private static final Set<DirectQuantity> PROPORTIONS =
      Set.of(DirectQuantity.MEAN, DirectQuantity.SHARES, DirectQuantity.HEAD_COUNT);

  private static final NodeSpec SPEC =
      NodeSpec.builder("direct", "Direct Estimator", NodeSpec.Role.ESTIMATOR)
          .summary(
              """
              Estimates each area's mean, total, rate, quantiles or poverty from its own sample, \
              by the survey's design.\
              """)
          .description(
              """
              Gives each area's weighted mean (Hájek) or total (Horvitz-Thompson), or a ratio, \
              shares, quantiles, a poverty measure or Gini's coefficient. It assumes no model, so \
              it is the yardstick for the other estimators and the input of the Fay-Herriot \
              Estimator.\
              """,
              """
              Errors come from the variation between primary sampling units (PSUs), and allow for \
              strata, clusters and a finite population. Or they come from the replicate weights \
              that public surveys provide. Every PSU of the design counts, so do not filter the \
              sample to the areas or the subgroup that you want: filter the estimates instead.\
              """,
              """
              An area with one PSU or a constant response has no usable error, and one with no \
              sample has no estimate. Normal intervals are too narrow in areas with only a few \
              PSUs, so choose the small-sample ones.\
              """)
          .references(
              Literature.RAO_MOLINA,
              """
              Korn, E. L. and Graubard, B. I. (1998). Confidence intervals for proportions with \
              small expected number of positive counts estimated from survey data. Survey \
              Methodology 24, 193-201.\
              """,
              """
              Woodruff, R. S. (1952). Confidence intervals for medians and other position \
              measures. Journal of the American Statistical Association 47, 635-646.\
              """,
              """
              Fay, M. P. and Feuer, E. J. (1997). Confidence intervals for directly standardized \
              rates: a method based on the gamma distribution. Statistics in Medicine 16, 791-801.\
              """)
          .keywords(
              "SAE",
              "survey",
              "weights",
              "domain",
              "design-based",
              "Horvitz-Thompson",
              "Hajek",
              "svyby",
              "replicate weights",
              "median",
              "poverty",
              "Gini",
              "age standardisation")
          .inputs(SAMPLE, POPULATION)
          .options(AREA, RESPONSE, POSITIVE, QUANTITY)
          .options(EXPOSURE, STANDARD, DENOMINATOR, PERCENTILES, LINE, LINE_SHARE, SPLIT_BY)
          .options(WEIGHT, STRATUM, PSU, FPC)
          .options(
              ReplicateOptions.WEIGHTS,
              ReplicateOptions.METHOD,
              ReplicateOptions.FAY,
              ReplicateOptions.CENTRE,
              ReplicateOptions.FACTORS,
              ReplicateOptions.SCALE)
          .options(CONFIDENCE, INTERVAL, SINGLE_PSU, MISSING)
          .distinct(
              AREA, RESPONSE, SPLIT_BY, EXPOSURE, STANDARD, DENOMINATOR, ReplicateOptions.WEIGHTS)
          .dialog(new DialogRule.GuessedOnlyWith(FPC, STRATUM))
          .outputs(DirectTables.ESTIMATES)
          .view(
              "The sorted estimates with their intervals, and their precision against sample size.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    QuantityOptions.check(configuration);
    ReplicateOptions.check(configuration);
    RowLabels.checkSubgroup(configuration);
    DirectQuantity quantity = configuration.get(QUANTITY);
    if (configuration.get(INTERVAL) == DirectOptions.IntervalMethod.KORN_GRAUBARD) {
      if (!PROPORTIONS.contains(quantity)) {
        throw DirectIntervals.notAProportion("the quantity is " + quantity.key());
      }
      if (configuration.get(EXPOSURE).isPresent()) {
        throw DirectIntervals.notAProportion("the exposure makes the estimates rates");
      }
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new DirectRun(run).output();
  }
}
