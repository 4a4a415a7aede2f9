package org.smallarea.nodes.poststratify;

import static org.smallarea.nodes.poststratify.PoststratifyOptions.AREA;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.CHAIN;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.CHAIN_NAMES;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.COUNT;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.DRAW;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.POPULATION;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.PREDICTION;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;

/** Decides whether a column named chain numbers a sampler's chains, or is a trait of the cells. */
final class ChainColumn {
  private static final double SAME_SIZE = 1e-9;

  private record Draw(String chain, String number) {}

  private ChainColumn() {}

  /** The column that tells draws of the same number apart, if there is one. */
  static Optional<String> of(NodeRun run) {
    if (run.get(DRAW).isEmpty() || run.get(CHAIN).isPresent()) {
      return run.get(CHAIN);
    }
    List<String> used =
        Stream.of(AREA, PREDICTION, COUNT, DRAW)
            .flatMap(option -> run.get(option).stream())
            .toList();
    return CHAIN_NAMES.stream()
        .filter(run.configuration().schema(POPULATION).orElseThrow()::has)
        .filter(name -> !used.contains(name))
        .findFirst()
        .filter(name -> separatesDraws(run, name));
  }

  private static boolean separatesDraws(NodeRun run, String column) {
    Map<Draw, Double> sizes = new HashMap<>();
    run.batches(POPULATION).forEach((batch, done) -> addSizes(run, batch, column, sizes));
    if (sizes.keySet().stream().map(Draw::number).distinct().count() == sizes.size()) {
      return false;
    }
    DoubleSummaryStatistics range =
        sizes.values().stream().mapToDouble(size -> size).summaryStatistics();
    boolean chains = range.getMax() - range.getMin() <= SAME_SIZE * range.getMax();
    run.warn(
        (chains
                ? """
                The draws are numbered within each value of %s, so those were taken as a sampler's \
                chains. To confirm that, choose the column for %s.\
                """
                : """
                The column %s was not taken for a sampler's chains, since its values cover different \
                numbers of units. If it does number them, the errors are too small: choose it for %s.\
                """)
            .formatted(quoted(column), CHAIN.about().phrase()));
    return chains;
  }

  private static void addSizes(NodeRun run, Table batch, String column, Map<Draw, Double> sizes) {
    Labels chains = Labels.of(POPULATION, batch.column(column));
    Labels numbers = Labels.of(POPULATION, batch.column(run.column(DRAW)));
    List<String> chainNames = List.copyOf(chains.levels());
    List<String> numberNames = List.copyOf(numbers.levels());
    double[] counts = run.get(COUNT).map(batch::numbers).orElse(null);
    for (int row = 0; row < batch.rows(); row++) {
      double count = counts == null ? 1 : counts[row];
      if (chains.codes()[row] >= 0 && numbers.codes()[row] >= 0 && !Double.isNaN(count)) {
        Draw draw =
            new Draw(chainNames.get(chains.codes()[row]), numberNames.get(numbers.codes()[row]));
        sizes.merge(draw, count, Double::sum);
      }
    }
  }
}
