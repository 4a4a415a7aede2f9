package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.benchmark.BenchmarkOptions.AGGREGATION;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.AREA;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.COUNT;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.GROUP;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.METHOD;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.POPULATION;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.SPLIT_BY;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.TARGET;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.TARGETS;
import static org.smallarea.nodes.spec.Phrases.quoted;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Schema;

/** The Benchmarking node. */
public final class BenchmarkNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("benchmark", "Benchmarking", NodeSpec.Role.FINISHING)
          .summary("Adjusts area estimates so that they add up to a published figure.")
          .description(
              """
              Model estimates seldom agree exactly with the figure that has been published for the \
              whole country or for each region. This node moves them until they do. Means and \
              proportions are averaged with the areas' population sizes as weights, and totals are \
              added up. A median, a ratio or a Gini coefficient does neither, and is refused.\
              """,
              """
              The square of each adjustment is added to the estimate's mean squared error. Its \
              interval moves with it and widens in proportion, so it keeps the estimator's \
              confidence level. The target is taken as exact.\
              """,
              """
              If all estimates lie from 0 to 1 they are taken as proportions, and the node warns \
              of any that the adjustment moves outside. The output holds only the chosen quantity.\
              """)
          .references(
              """
              Wang, J., Fuller, W. A. and Qu, Y. (2008). Small area estimation under a \
              restriction. Survey Methodology 34, 29-36.\
              """,
              Literature.RAO_MOLINA)
          .keywords(
              "SAE",
              "calibration",
              "raking",
              "ratio adjustment",
              "coherence",
              "consistency",
              "control total")
          .inputs(BenchmarkOptions.ESTIMATES, POPULATION, TARGETS)
          .options(AREA, COUNT, EstimatesInput.QUANTITY, AGGREGATION, SPLIT_BY)
          .options(TARGET, GROUP, METHOD, SharedOptions.MISSING)
          .distinct(AREA, COUNT, SPLIT_BY)
          .outputs(BenchmarkTables.ESTIMATES)
          .view(
              """
              The benchmarked estimates with their intervals, and each adjustment against the \
              estimate that it changed.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    if (configuration.schema(TARGETS).isEmpty() && configuration.get(TARGET).isEmpty()) {
      throw new InputException(
          "Give a number for %s, or a targets table with a row for each value of %s."
              .formatted(TARGET.about().phrase(), GROUP.about().phrase()));
    }
    RowLabels.checkSubgroup(configuration);
    configuration.get(GROUP).ifPresent(group -> checkGroup(configuration, group));
  }

  private static void checkGroup(Configuration configuration, String group) {
    if (!configuration.schema(POPULATION).orElseThrow().has(group)) {
      throw new InputException(
          "The column %s is not in %s. Set %s to the column there that holds each area's group."
              .formatted(quoted(group), POPULATION.phrase(), GROUP.about().phrase()));
    }
    Schema targets = configuration.schema(TARGETS).orElseThrow();
    if (!targets.has(group) && !targets.has("area")) {
      throw new InputException(
          "There is no column %s or \"area\" in %s. Give its group column one of those names."
              .formatted(quoted(group), TARGETS.phrase()));
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new BenchmarkRun(run).output();
  }
}
