package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.multinomial.CountsOptions.AREA;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY;
import static org.smallarea.nodes.multinomial.CountsOptions.COLUMNS;
import static org.smallarea.nodes.multinomial.CountsOptions.SAMPLE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.multinomial.MultinomialModel;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The table of counts that both nodes take: read and checked. */
final class CountsInput {
  private final List<String> categories;
  private final About source;
  private final Areas areas;
  private final double[][] byArea;

  /**
   * Reads any of the sample's three forms.
   *
   * @param ordered whether the order of the categories is part of the model
   */
  CountsInput(NodeRun run, boolean ordered) {
    UsedRows rows = UsedRows.complete(run, SAMPLE);
    areas = Areas.of(run, Labels.of(rows, run.column(AREA)));
    CategoryCounts counts =
        run.get(CATEGORY).isPresent()
            ? CategoryCounts.ofRows(run, rows, areas, ordered)
            : CategoryCounts.ofColumns(run, rows, areas, ordered);
    categories = counts.categories();
    byArea = counts.byArea();
    source = run.get(CATEGORY).isPresent() ? CATEGORY.about() : COLUMNS.about();
    requireVariety();
    warnOfTotals(run);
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

  /** A column of row totals would pass for a category, and halve every share. */
  private void warnOfTotals(NodeRun run) {
    for (int j = 0; j < categories.size(); j++) {
      int category = j;
      if (categories.size() > 2
          && IntStream.range(0, byArea.length)
              .allMatch(area -> 2 * byArea[area][category] == total(area))) {
        run.warn(
            """
            In every area %s is the sum of the other counts. If it is their total and not a \
            category, the results are wrong: remove it from %s.\
            """
                .formatted(Phrases.quoted(categories.get(j)), source.phrase()));
      }
    }
  }

  private void requireVariety() {
    List<String> unseen = unseenCategories();
    List<String> seen = categories.stream().filter(name -> !unseen.contains(name)).toList();
    if (seen.size() < 2) {
      throw new InputException(
          "%s, so there are no shares to estimate. Check %s."
              .formatted(
                  seen.isEmpty()
                      ? "Every count is zero"
                      : "Every count is zero except in " + Phrases.few(seen),
                  source.phrase()));
    }
    int[] sampled = IntStream.range(0, byArea.length).filter(area -> total(area) > 0).toArray();
    if (sampled.length == 1) {
      throw new InputException(
          """
          The sample has counts for only one area, %s, and the model needs at least two to learn \
          how areas differ. Check any filter before this node.\
          """
              .formatted(Phrases.quoted(areas.name(sampled[0]))));
    }
  }
}
