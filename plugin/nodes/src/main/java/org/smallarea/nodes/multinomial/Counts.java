package org.smallarea.nodes.multinomial;

import static org.smallarea.math.multinomial.MultinomialModel.LARGEST_COUNT;
import static org.smallarea.math.multinomial.MultinomialModel.MOST_CATEGORIES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.multinomial.MultinomialModel;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;

/** The table of counts that both nodes take: how it is declared, checked and read. */
final class Counts {
  static final InputPort SAMPLE =
      SharedPorts.SAMPLE.describedAs(
          "A row per area, with a column of counts for each category. An area with no sample may"
              + " have a row of zeros.");

  static final ColumnOption AREA = SharedOptions.AREA.from(ColumnSource.in(SAMPLE));

  static final ColumnsOption COLUMNS =
      ColumnsOption.of(
              About.of(
                  Section.DATA,
                  "counts",
                  "Count columns",
                  "How many respondents fell in each category: from 2 to "
                      + MOST_CATEGORIES
                      + " columns of whole numbers. The categories' order is that of the columns in"
                      + " the table."),
              ColumnKind.NUMERIC,
              ColumnSource.in(SAMPLE))
          .atLeast(2);

  static final String REFERENCE =
      "Chen, X. and Nandram, B. Order-Restricted Bayesian Estimation of Multinomial Counts for"
          + " Small Areas.";

  private final List<String> categories;
  private final Areas areas;
  private final double[][] byArea;

  Counts(NodeRun run) {
    categories = run.columns(COLUMNS);
    UsedRows rows = UsedRows.complete(run, SAMPLE);
    warnOfEmptyCells(run);
    Limits.requireMemory(
        rows.size() * (300.0 + 50 * categories.size()),
        "A table of " + Phrases.counted(rows.size(), "area"),
        "Use fewer areas");
    areas = Areas.of(run, rows, Optional.empty());
    areas.requireOneSampleRowEach(rows);
    byArea = new double[areas.count()][categories.size()];
    for (int j = 0; j < categories.size(); j++) {
      double[] counts = wholeNumbers(rows, categories.get(j));
      for (int row = 0; row < counts.length; row++) {
        byArea[areas.ofSample()[row]][j] = counts[row];
      }
    }
    requireVariety();
    warnOfTotals(run);
  }

  static void check(Configuration configuration) {
    int chosen = configuration.columns(COLUMNS).size();
    if (chosen > MOST_CATEGORIES) {
      throw new InputException(
          "There are "
              + chosen
              + " columns in "
              + COLUMNS.about().phrase()
              + ", and the limit is "
              + MOST_CATEGORIES
              + ". Add neighbouring categories together.");
    }
  }

  /** For a model with an order: a list typed in another order may have been meant as the order. */
  void warnIfListedInAnotherOrder(NodeRun run) {
    if (!run.get(COLUMNS).equals(categories)) {
      run.warn(
          "The categories are taken in the order of the table's columns ("
              + String.join(", ", categories)
              + "), not as listed in "
              + COLUMNS.about().phrase()
              + ". If that is not their natural order, reorder the columns.");
    }
  }

  List<String> categories() {
    return categories;
  }

  Areas areas() {
    return areas;
  }

  long total(int area) {
    return (long) Arrays.stream(byArea[area]).sum();
  }

  /** The category's share of the area's own sample; NaN if it has none. */
  double share(int area, int category) {
    return byArea[area][category] / total(area);
  }

  /** The categories that were seen in no area. */
  List<String> unseenCategories() {
    return IntStream.range(0, categories.size())
        .filter(j -> Arrays.stream(byArea).allMatch(row -> row[j] == 0))
        .mapToObj(categories::get)
        .toList();
  }

  MultinomialModel model() {
    return MultinomialModel.of(byArea);
  }

  /** For summaries: {@code 3,120 observations in 5 categories and 35 areas}. */
  String phrase() {
    return Phrases.counted(
            IntStream.range(0, byArea.length).mapToLong(this::total).sum(), "observation")
        + " in "
        + categories.size()
        + " categories and "
        + Phrases.counted(byArea.length, "area");
  }

  /** Pivoting leaves a cell empty where a count is 0, and skipping those areas biases the rest. */
  private void warnOfEmptyCells(NodeRun run) {
    if (categories.stream()
        .flatMapToDouble(column -> Arrays.stream(run.table(SAMPLE).numbers(column)))
        .anyMatch(Double::isNaN)) {
      run.warn(
          "An area with an empty count is left out. If empty means that nobody fell in the"
              + " category, as after pivoting, replace the empty cells with 0.");
    }
  }

  /** A column of row totals would pass for a category, and halve every share. */
  private void warnOfTotals(NodeRun run) {
    for (int j = 0; j < categories.size(); j++) {
      int category = j;
      if (categories.size() > 2
          && IntStream.range(0, byArea.length)
              .allMatch(area -> 2 * byArea[area][category] == total(area))) {
        run.warn(
            "In every area "
                + Phrases.quoted(categories.get(j))
                + " is the sum of the other counts. If it is their total and not a category, the"
                + " results are wrong: remove it from "
                + COLUMNS.about().phrase()
                + ".");
      }
    }
  }

  private static double[] wholeNumbers(UsedRows rows, String column) {
    double[] counts = rows.numbers(column, Values.NOT_NEGATIVE);
    for (int row = 0; row < counts.length; row++) {
      if (counts[row] != Math.rint(counts[row])) {
        throw rows.badValue(
            column,
            row,
            "must be a whole number of respondents. For weighted data or percentages, use effective"
                + " counts: multiply each share by the area's effective sample size (its sample"
                + " size divided by the design effect), and round.");
      }
      if (counts[row] > LARGEST_COUNT) {
        throw rows.badValue(
            column,
            row,
            "the limit is "
                + Phrases.grouped((long) LARGEST_COUNT)
                + ". Check that the column counts respondents.");
      }
    }
    return counts;
  }

  private void requireVariety() {
    List<String> unseen = unseenCategories();
    List<String> seen = categories.stream().filter(name -> !unseen.contains(name)).toList();
    if (seen.size() < 2) {
      throw new InputException(
          (seen.isEmpty()
                  ? "Every count is zero"
                  : "Every count is zero except in " + Phrases.few(seen))
              + ", so there are no shares to estimate. Check "
              + COLUMNS.about().phrase()
              + ".");
    }
    int[] sampled = IntStream.range(0, byArea.length).filter(area -> total(area) > 0).toArray();
    if (sampled.length == 1) {
      throw new InputException(
          "The sample has counts for only one area, "
              + Phrases.quoted(areas.name(sampled[0]))
              + ", and the model needs at least two to learn how areas differ. Check any filter"
              + " before this node.");
    }
  }
}
