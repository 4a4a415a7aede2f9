package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.IrtGp;
import org.smallarea.math.gp.Marginals;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;

/** The IRT node's {@code estimates} table: each area's trait, followed by its items' shares. */
final class IrtEstimates {
  private static final Note NOT_ASKED =
      new Note(
          "No one here answered this item: estimated from the trait alone.",
          "Where no one answered an item, its share is estimated from the trait alone");

  /** One quantity's estimates, with each area's answers and raw share. */
  private record ByArea(
      String name, Scale scale, double[] values, double[] errors, double[] n, double[] direct) {
    ByArea(String name, Scale scale, Marginals estimates, double[] n, double[] direct) {
      this(name, scale, estimates.values(), estimates.standardErrors(), n, direct);
    }
  }

  private final NodeRun run;
  private final Areas areas;
  private final List<ByArea> quantities = new ArrayList<>();
  private final Table table;

  IrtEstimates(NodeRun run, GpInput input, ItemAnswers items, IrtGp.Prediction prediction) {
    this.run = run;
    areas = input.tables().areas();
    double[] none = Vectors.filled(areas.count(), Double.NaN);
    quantities.add(
        new ByArea(
            ItemAnswers.TRAIT, Scale.REAL, prediction.areas(), mostTrials(input, items), none));
    for (int item = 0; item < items.names().size(); item++) {
      Answers answers = items.answers().get(item);
      double[] trials = input.sumByArea(answers, answers.trials());
      double[] direct = input.sumByArea(answers, answers.successes());
      Arrays.setAll(direct, area -> direct[area] / trials[area]);
      quantities.add(
          new ByArea(
              items.names().get(item),
              Scale.PROPORTION,
              prediction.items().get(item),
              trials,
              direct));
    }
    table = write(prediction.omitted());
  }

  /** For each area, the trials of the item that has the most there. */
  static double[] mostTrials(GpInput input, ItemAnswers items) {
    double[] most = new double[input.tables().areas().count()];
    for (Answers answers : items.answers()) {
      double[] trials = input.sumByArea(answers, answers.trials());
      Arrays.setAll(most, area -> Math.max(most[area], trials[area]));
    }
    return most;
  }

  private Table write(double[] omitted) {
    Estimates estimates = new Estimates(run, areas);
    for (int area = 0; area < areas.reported(); area++) {
      boolean sampled = areas.sampleSize(area) > 0;
      for (ByArea quantity : quantities) {
        boolean empty = Double.isNaN(quantity.values()[area]);
        AreaEstimate row =
            estimates
                .add(area, quantity.name(), quantity.values()[area], quantity.errors()[area])
                .interval(quantity.scale())
                .sampleSize(Math.round(quantity.n()[area]))
                .noteIfEmpty(empty)
                .noteIf(!empty && !sampled, Note.MODEL_ONLY)
                .noteIf(!empty && sampled && quantity.n()[area] == 0, NOT_ASKED);
        GpMessages.noteIfCoarse(row, omitted[area]);
      }
    }
    return estimates.table();
  }

  Table table() {
    return table;
  }

  /** The charts of quantities {@code from} to {@code to - 1} of the table. */
  EstimateCharts charts(int from, int to) {
    return EstimateCharts.of(run, table.take(rows(from, to)));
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
