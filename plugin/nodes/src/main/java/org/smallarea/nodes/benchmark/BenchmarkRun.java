package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.benchmark.BenchmarkOptions.METHOD;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.smallarea.nodes.benchmark.BenchmarkOptions.SharingMethod;
import org.smallarea.nodes.benchmark.BenchmarkPopulation.Member;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** One execution of the benchmarking node. */
final class BenchmarkRun {
  private final NodeRun run;
  private final List<GivenEstimates> parts;
  private final Aggregation aggregation;
  private final BenchmarkPopulation population;
  private final List<AdjustedArea> adjusted = new ArrayList<>();
  private final List<GroupAdjustment> met = new ArrayList<>();

  BenchmarkRun(NodeRun run) {
    this.run = run;
    parts = EstimatesInput.ofOneQuantity(run, BenchmarkOptions.ESTIMATES);
    aggregation = aggregation(run, parts.get(0));
    population = new BenchmarkPopulation(run);
  }

  private static Aggregation aggregation(NodeRun run, GivenEstimates given) {
    if (given.aggregation() == Aggregation.NONE) {
      throw new InputException(
          """
          The quantity %s cannot be benchmarked: its value for a whole is neither the average nor \
          the sum of its values in the areas. Benchmark a mean, a proportion or a total instead.\
          """
              .formatted(quoted(given.quantity())));
    }
    return switch (run.get(BenchmarkOptions.AGGREGATION)) {
      case AUTO -> given.aggregation();
      case MEAN -> Aggregation.MEAN;
      case SUM -> Aggregation.SUM;
    };
  }

  NodeOutput output() {
    parts.forEach(this::adjust);
    if (met.isEmpty()) {
      throw new InputException(
          """
          No area has both an estimate and a target, so there is nothing to benchmark. Check the \
          estimate columns.\
          """);
    }
    if (aggregation == Aggregation.MEAN || run.get(METHOD) == SharingMethod.DIFFERENCE) {
      population.checkCounts(adjusted.stream().map(AdjustedArea::member).toList());
    }
    adjusted.sort(Comparator.comparingInt(area -> area.member().unit()));
    Table table =
        new BenchmarkTables(parts, aggregation).estimates(run, population.units(), adjusted);
    EstimateCharts charts = EstimateCharts.of(run, table);
    if (met.size() == 1 && aggregation == Aggregation.MEAN && population.groups().isEmpty()) {
      charts.withOverall(met.get(0).target());
    }
    return new NodeOutput(
            List.of(table),
            summary(),
            List.of(
                charts.sorted("Benchmarked estimate"),
                BenchmarkCharts.adjustments(population.units(), adjusted)))
        .withMethods(
            """
            The estimates were benchmarked by the %s method, so that their %s met %s (Rao and \
            Molina 2015). The square of each adjustment was added to the mean squared error.\
            """
                .formatted(
                    run.get(METHOD).key(),
                    aggregation == Aggregation.SUM ? "sum" : "population-weighted mean",
                    met.size() == 1 ? "the target" : "each of " + counted(met.size(), "target")));
  }

  private void adjust(GivenEstimates part) {
    List<Member> members = population.members(part);
    Targets targets = Targets.read(run, part, population.groups());
    part.failOnMissingEstimates(run);
    members.stream()
        .collect(Collectors.groupingBy(Member::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, own) -> adjust(targets.phrases().get(group), targets.values()[group], own));
  }

  private void adjust(String phrase, double target, List<Member> members) {
    run.context().checkCancelled();
    boolean hasTarget = !Double.isNaN(target);
    Predicate<Member> moves = member -> hasTarget && !Double.isNaN(member.estimate());
    members.stream()
        .filter(moves.negate())
        .forEach(member -> adjusted.add(AdjustedArea.unmoved(member, hasTarget)));
    List<Member> moving = members.stream().filter(moves).toList();
    if (!moving.isEmpty()) {
      GroupAdjustment group = new GroupAdjustment(run, phrase, target, moving, aggregation);
      double[] adjustments = group.adjustments();
      for (int k = 0; k < adjustments.length; k++) {
        adjusted.add(new AdjustedArea(moving.get(k), true, adjustments[k]));
      }
      met.add(group);
    }
  }

  private String summary() {
    String opening =
        "The estimates of %s were benchmarked to %s by the %s method."
            .formatted(
                quoted(parts.get(0).quantity()),
                counted(met.size(), "target"),
                run.get(METHOD).key());
    return met.size() > 1
        ? opening
        : "%s They came to %s and now come to %s."
            .formatted(opening, rounded(met.get(0).before()), rounded(met.get(0).target()));
  }
}
