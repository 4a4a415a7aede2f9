package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.Marginals;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;

/** Lays out the {@code estimates} table of either model, with the raw shares beside it. */
final class AreaEstimates {
  /** The low-rank path's errors hold while it leaves out less of the smooth surface than this. */
  private static final double MOST_OMITTED = 0.5;

  private static final Note COARSE =
      new Note(
          "The low-rank approximation is coarse here: the error may be too small.",
          "The low-rank approximation is coarse where the population's covariates are unlike the"
              + " sample's or too many matter, so errors may be too small");

  private static final Note NOT_ASKED =
      new Note(
          "No one here answered this item: estimated from the trait alone.",
          "Where no one answered an item, its share is estimated from the trait alone");

  /** Each array is by area. */
  private record Quantity(
      String name, Scale scale, double[] values, double[] errors, double[] n, double[] direct) {}

  private final Areas areas;
  private final boolean finite;
  private final List<Quantity> quantities = new ArrayList<>();

  /** With {@code finite}, the shares are those of actual units, and may be known exactly. */
  AreaEstimates(Areas areas, boolean finite) {
    this.finite = finite;
    this.areas = areas;
  }

  void addShare(String name, Marginals estimates, Answers answers) {
    double[] trials = trialsByArea(answers);
    double[] direct = byArea(areas, answers, answers.successes());
    for (int area = 0; area < direct.length; area++) {
      direct[area] /= trials[area];
    }
    add(name, Scale.PROPORTION, estimates, trials, direct);
  }

  /** Its sample size is that of the item with the most answers in the area. */
  void addTrait(String name, Marginals estimates, List<Answers> items) {
    double[] most = mostTrials(areas, items);
    double[] none = new double[most.length];
    Arrays.fill(none, Double.NaN);
    add(name, Scale.REAL, estimates, most, none);
  }

  /** For each area, the trials of the item that has the most there. */
  static double[] mostTrials(Areas areas, List<Answers> items) {
    double[] most = new double[areas.count()];
    for (Answers answers : items) {
      double[] trials = byArea(areas, answers, answers.trials());
      Arrays.setAll(most, area -> Math.max(most[area], trials[area]));
    }
    return most;
  }

  private void add(String name, Scale scale, Marginals estimates, double[] n, double[] direct) {
    quantities.add(
        new Quantity(name, scale, estimates.values(), estimates.standardErrors(), n, direct));
  }

  double[] trialsByArea(Answers answers) {
    return byArea(areas, answers, answers.trials());
  }

  private static double[] byArea(Areas areas, Answers answers, double[] values) {
    double[] sums = new double[areas.count()];
    for (int i = 0; i < values.length; i++) {
      sums[areas.ofSample()[answers.rows()[i]]] += values[i];
    }
    return sums;
  }

  /** By area, and within an area in the order in which the quantities were added. */
  Table table(NodeRun run, double[] omitted) {
    Estimates estimates = new Estimates(run, areas);
    for (int area = 0; area < areas.reported(); area++) {
      boolean sampled = areas.sampleSize(area) > 0;
      for (Quantity quantity : quantities) {
        boolean empty = Double.isNaN(quantity.values()[area]);
        boolean census = finite && quantity.errors()[area] == 0;
        estimates
            .add(
                area,
                quantity.name(),
                quantity.values()[area],
                census ? Double.NaN : quantity.errors()[area])
            .interval(quantity.scale())
            .sampleSize(Math.round(quantity.n()[area]))
            .noteIf(census, Note.CENSUS)
            .noteIfEmpty(empty)
            .noteIf(!empty && !sampled, Note.MODEL_ONLY)
            .noteIf(!empty && sampled && quantity.n()[area] == 0, NOT_ASKED)
            .noteIf(omitted[area] > MOST_OMITTED, COARSE);
      }
    }
    return estimates.table();
  }

  /** The charts of quantities {@code from} to {@code to - 1} of the table. */
  EstimateCharts charts(Table table, int from, int to) {
    return new EstimateCharts(table.take(rows(from, to)));
  }

  /** The sample's raw share for each row of those charts. */
  double[] direct(int from, int to) {
    int count = quantities.size();
    return Arrays.stream(rows(from, to))
        .mapToDouble(row -> quantities.get(row % count).direct()[row / count])
        .toArray();
  }

  private int[] rows(int from, int to) {
    int count = quantities.size();
    return IntStream.range(0, areas.reported() * count)
        .filter(row -> row % count >= from && row % count < to)
        .toArray();
  }
}
