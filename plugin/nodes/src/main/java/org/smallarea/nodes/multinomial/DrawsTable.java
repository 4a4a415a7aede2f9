package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.multinomial.PosteriorParameters.LOG_TAU;
import static org.smallarea.nodes.multinomial.PosteriorParameters.profileTerm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.MultinomialFit;
import org.smallarea.math.multinomial.Sampling;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The {@code draws} table. */
final class DrawsTable {
  private static final OutputColumn CHAIN = OutputColumn.whole("chain", "The chain, from 1.");
  private static final OutputColumn ITERATION =
      OutputColumn.whole("iteration", "The draw's number within its chain, from 1.");

  static final OutputPort PORT =
      OutputPort.of(
              "draws",
              "Draws",
              "A row per kept draw. The diagnostic nodes take it as it is.",
              List.of(
                  CHAIN,
                  ITERATION,
                  OutputColumn.number(profileTerm("COLUMN"), "The common profile, by category."),
                  OutputColumn.number(LOG_TAU, "The natural logarithm of tau."),
                  OutputColumn.number(
                      shareTerm("AREA", "COLUMN"),
                      "Each area's share of each category, if the areas' draws are included.")))
          .withLayout(DrawsTable::layout);

  private DrawsTable() {}

  static Table of(MultinomialFit fit, CountsInput counts, Sampling sampling, RunContext context) {
    int length = sampling.draws();
    int rows = sampling.chains() * length;
    List<Column> columns = new ArrayList<>();
    columns.add(whole(CHAIN, LongStream.range(0, rows).map(row -> row / length + 1)));
    columns.add(whole(ITERATION, LongStream.range(0, rows).map(row -> row % length + 1)));
    List<String> categories = counts.categories();
    for (int j = 0; j < categories.size(); j++) {
      columns.add(pooled(profileTerm(categories.get(j)), fit.profileDraws(j)));
    }
    columns.add(pooled(LOG_TAU, fit.logTauDraws()));
    Set<String> taken = new HashSet<>();
    for (int area = 0; sampling.keepAreaDraws() && area < counts.areas().count(); area++) {
      context.checkCancelled();
      for (int j = 0; j < categories.size(); j++) {
        // Commas in the names of areas and categories can make two terms read alike.
        String term = shareTerm(counts.areas().name(area), categories.get(j));
        String name = Schema.freeName(term, taken::contains);
        taken.add(name);
        columns.add(pooled(name, fit.probabilityDraws(area, j)));
      }
    }
    return Table.of(columns);
  }

  private static Optional<Schema> layout(Configuration configuration) {
    if (configuration.get(MultinomialOptions.AREA_DRAWS)
        || configuration.get(CountsOptions.CATEGORY).isPresent()) {
      return Optional.empty();
    }
    List<OutputColumn> columns = new ArrayList<>(List.of(CHAIN, ITERATION));
    for (String category : CountsOptions.columnsInOrder(configuration)) {
      columns.add(OutputColumn.number(profileTerm(category), ""));
    }
    columns.add(OutputColumn.number(LOG_TAU, ""));
    return Optional.of(OutputPort.schemaOf(columns, configuration));
  }

  private static String shareTerm(String area, String category) {
    return "theta[" + area + "," + category + "]";
  }

  private static Column whole(OutputColumn column, LongStream values) {
    return WholeColumn.of(column.name(), ColumnType.LONG, values.toArray());
  }

  private static Column pooled(String name, double[][] chains) {
    int length = chains[0].length;
    double[] values = new double[chains.length * length];
    for (int chain = 0; chain < chains.length; chain++) {
      System.arraycopy(chains[chain], 0, values, chain * length, length);
    }
    return new NumberColumn(name, values);
  }
}
