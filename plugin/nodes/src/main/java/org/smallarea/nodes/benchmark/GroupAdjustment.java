package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.benchmark.BenchmarkOptions.METHOD;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.aggregation.Benchmarking;
import org.smallarea.nodes.benchmark.BenchmarkPopulation.Member;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** Shares the gap to one target among the areas that count towards it and have an estimate. */
final class GroupAdjustment {
  /** A target is taken to be of the other kind if that comes this many times closer to it. */
  private static final double MUCH_CLOSER = 2;

  private final NodeRun run;
  private final String phrase;
  private final double target;
  private final List<Member> members;
  private final double[] estimates;
  private final double[] sizes;
  private final Benchmarking benchmarking;

  /** {@code phrase} names the areas in a message. */
  GroupAdjustment(
      NodeRun run, String phrase, double target, List<Member> members, Aggregation aggregation) {
    this.run = run;
    this.phrase = phrase;
    this.target = target;
    this.members = members;
    estimates = members.stream().mapToDouble(Member::estimate).toArray();
    sizes = members.stream().mapToDouble(Member::size).toArray();
    if (Arrays.stream(sizes).allMatch(size -> size == 0)) {
      throw new InputException(
          "The population counts of %s add up to zero. Check %s."
              .formatted(phrase, BenchmarkOptions.COUNT.about().phrase()));
    }
    benchmarking = as(aggregation == Aggregation.SUM);
    if (run.get(BenchmarkOptions.AGGREGATION) == BenchmarkOptions.Combination.AUTO) {
      warnIfOfTheOtherKind(aggregation == Aggregation.SUM);
    }
  }

  private Benchmarking as(boolean totals) {
    return new Benchmarking(
        estimates, sizes, totals ? Benchmarking.Scale.TOTALS : Benchmarking.Scale.MEANS);
  }

  private void warnIfOfTheOtherKind(boolean totals) {
    double other = as(!totals).aggregate();
    double miss = Math.abs(Math.log(before() / target));
    if (miss > Math.log(MUCH_CLOSER)
        && Math.abs(Math.log(other / target)) < Math.log(MUCH_CLOSER) / 2) {
      run.warn(
          """
          The estimates were taken as %s, but a target is far closer to their %s. If they are %s, \
          set %s to %s.\
          """
              .formatted(
                  totals ? "totals" : "means",
                  totals ? "average" : "sum",
                  totals ? "means" : "totals",
                  BenchmarkOptions.AGGREGATION.about().phrase(),
                  totals ? "mean" : "sum"));
    }
  }

  /** What the estimates came to. */
  double before() {
    return benchmarking.aggregate();
  }

  double target() {
    return target;
  }

  /** What to add to each member's estimate. */
  double[] adjustments() {
    double[] mse =
        members.stream()
            .map(member -> member.given().orElseThrow())
            .mapToDouble(row -> row.exact() ? 0 : row.se() * row.se())
            .toArray();
    Benchmarking.Method method =
        switch (run.get(METHOD)) {
          case RATIO -> {
            requireOneSign();
            yield Benchmarking.Method.RATIO;
          }
          case DIFFERENCE -> Benchmarking.Method.DIFFERENCE;
          case VARIANCE_WEIGHTED -> {
            requireErrors(mse);
            yield Benchmarking.Method.VARIANCE_WEIGHTED;
          }
        };
    double[] moves = benchmarking.adjustments(target, method, mse);
    if (!Arrays.stream(moves).allMatch(Double::isFinite)) {
      throw new InputException(
          Arrays.stream(mse).allMatch(square -> square == 0)
              ? "The estimates of %s are all exact, so none can move. Check their target."
                  .formatted(phrase)
              : """
              The estimates or errors of %s are too extreme to be benchmarked. Check them, or \
              rescale them.\
              """
                  .formatted(phrase));
    }
    return moves;
  }

  private void requireOneSign() {
    DoubleSummaryStatistics range = Arrays.stream(estimates).summaryStatistics();
    boolean mixed = range.getMin() < 0 && range.getMax() > 0;
    double factor = target / before();
    if (mixed || !(factor > 0) || Double.isInfinite(factor)) {
      throw new InputException(
          "The estimates of %s cannot be scaled to their target: %s. Set %s to difference."
              .formatted(
                  phrase,
                  mixed
                      ? "some are negative and some positive"
                      : "they come to zero, or the target is zero or has the other sign",
                  METHOD.about().phrase()));
    }
  }

  private void requireErrors(double[] mse) {
    List<String> lacking =
        IntStream.range(0, mse.length)
            .filter(k -> Double.isNaN(mse[k]))
            .mapToObj(k -> members.get(k).given().orElseThrow().name())
            .toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          """
          Variance weighting needs a standard error for every estimate, but there is none for %s. \
          Set %s to ratio or difference.\
          """
              .formatted(countedFew(lacking, "area"), METHOD.about().phrase()));
    }
  }
}
