package org.smallarea.nodes.multinomial;

import static org.smallarea.math.multinomial.MultinomialModel.LARGEST_COUNT;
import static org.smallarea.math.multinomial.MultinomialModel.MOST_CATEGORIES;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY_ORDER;
import static org.smallarea.nodes.multinomial.CountsOptions.COLUMNS;
import static org.smallarea.nodes.multinomial.CountsOptions.COUNT;
import static org.smallarea.nodes.multinomial.CountsOptions.SAMPLE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The counts by area and category, from a column per category or from a column of categories. */
record CategoryCounts(List<String> categories, double[][] byArea) {
  private static final String TOO_LARGE =
      "the limit is %s for an area and category. Check that the column counts respondents."
          .formatted(Phrases.grouped((long) LARGEST_COUNT));

  /** From a row per area. */
  static CategoryCounts ofColumns(NodeRun run, UsedRows rows, Areas areas, boolean ordered) {
    List<String> categories = CountsOptions.columnsInOrder(run.configuration());
    warnOfEmptyCells(run, categories);
    CategoryCounts counts = empty(categories, areas);
    areas.requireOneSampleRowEach(rows);
    for (int j = 0; j < categories.size(); j++) {
      double[] column = wholeNumbers(rows, categories.get(j));
      for (int row = 0; row < column.length; row++) {
        counts.byArea[areas.ofSample()[row]][j] = column[row];
      }
    }
    // A list that was typed in another order may have been meant as the order.
    if (ordered && run.get(CATEGORY_ORDER).isEmpty() && !run.get(COLUMNS).equals(categories)) {
      run.warn(
          """
          The categories are taken in the order of the table's columns (%s), not as listed in %s. \
          If that is not their natural order, set %s.\
          """
              .formatted(
                  String.join(", ", categories),
                  COLUMNS.about().phrase(),
                  CATEGORY_ORDER.about().phrase()));
    }
    return counts;
  }

  /** From a row per respondent, or per area and category. Rows of the same two are added. */
  static CategoryCounts ofRows(NodeRun run, UsedRows rows, Areas areas, boolean ordered) {
    Labels labels = Labels.of(rows, run.column(CATEGORY)).warnOfLookalikes(run);
    List<String> categories = inOrder(run, labels, ordered);
    int[] position = labels.levels().stream().mapToInt(categories::indexOf).toArray();
    double[] sizes =
        run.get(COUNT)
            .map(column -> wholeNumbers(rows, column))
            .orElseGet(() -> rows.numbersOrOnes(Optional.empty(), Values.ANY));
    CategoryCounts counts = empty(categories, areas);
    for (int row = 0; row < sizes.length; row++) {
      double[] ofArea = counts.byArea[areas.ofSample()[row]];
      int category = position[labels.codes()[row]];
      ofArea[category] += sizes[row];
      if (ofArea[category] > LARGEST_COUNT) {
        throw rows.badValue(run.column(COUNT), row, TOO_LARGE);
      }
    }
    if (run.get(COUNT).isEmpty()
        && Arrays.stream(counts.byArea).flatMapToDouble(Arrays::stream).allMatch(n -> n <= 1)) {
      run.warn(
          """
          No area has two rows in one category, yet each row counts as one respondent. If a row \
          stands for several, set %s.\
          """
              .formatted(COUNT.about().phrase()));
    }
    return counts;
  }

  private static List<String> inOrder(NodeRun run, Labels labels, boolean ordered) {
    if (labels.count() > MOST_CATEGORIES) {
      throw new InputException(
          """
          There are %s categories in %s, and the limit is %s. Merge neighbouring categories.\
          """
              .formatted(Phrases.grouped(labels.count()), labels.phrase(), MOST_CATEGORIES));
    }
    List<String> sorted = labels.levels().stream().sorted(Labels.sortedOrder()).toList();
    boolean numbered = sorted.stream().allMatch(level -> Labels.asNumber(level).isPresent());
    if (ordered && !numbered && sorted.size() > 1 && run.get(CATEGORY_ORDER).isEmpty()) {
      throw new InputException(
          """
          The order of the categories is part of this model, and their names (%s) do not give it. \
          List them from first to last in %s.\
          """
              .formatted(Phrases.few(sorted), CATEGORY_ORDER.about().phrase()));
    }
    return CATEGORY_ORDER.arrange(sorted, run.configuration());
  }

  private static CategoryCounts empty(List<String> categories, Areas areas) {
    Limits.requireMemory(
        areas.count() * (300.0 + 50 * categories.size()),
        "A table of " + Phrases.counted(areas.count(), "area"),
        "Use fewer areas");
    return new CategoryCounts(categories, new double[areas.count()][categories.size()]);
  }

  /** Pivoting leaves a cell empty where a count is 0, and skipping those areas biases the rest. */
  private static void warnOfEmptyCells(NodeRun run, List<String> categories) {
    if (categories.stream()
        .flatMapToDouble(column -> Arrays.stream(run.table(SAMPLE).numbers(column)))
        .anyMatch(Double::isNaN)) {
      run.warn(
          """
          An area with an empty count is left out. If empty means that nobody fell in the \
          category, as after pivoting, replace the empty cells with 0.\
          """);
    }
  }

  private static double[] wholeNumbers(UsedRows rows, String column) {
    double[] counts = rows.numbers(column, Values.NOT_NEGATIVE);
    for (int row = 0; row < counts.length; row++) {
      if (counts[row] != Math.rint(counts[row])) {
        throw rows.badValue(
            column,
            row,
            """
            must be a whole number of respondents. For weighted data or percentages, use effective \
            counts: multiply each share by the area's effective sample size (its sample size \
            divided by the design effect), and round.\
            """);
      }
      if (counts[row] > LARGEST_COUNT) {
        throw rows.badValue(column, row, TOO_LARGE);
      }
    }
    return counts;
  }
}
