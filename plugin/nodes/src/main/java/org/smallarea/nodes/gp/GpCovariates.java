package org.smallarea.nodes.gp;

import java.util.List;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.gp.Features;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.areas.Coding;
import org.smallarea.nodes.areas.RegressionTerms;
import org.smallarea.nodes.run.NodeRun;

/**
 * The covariates, less those that can tell the model nothing.
 *
 * @param numeric the names of the numeric columns that are kept
 */
record GpCovariates(Coding coding, List<String> numeric, List<Category> categories) {
  static GpCovariates of(NodeRun run, Coding coding) {
    List<Category> kept =
        coding.categories().stream().filter(each -> each.levels().size() > 1).toList();
    kept.forEach(category -> warnOfUnsampled(run, category));
    RegressionTerms.warnOfDropped(
        run,
        coding.categories().stream()
            .filter(each -> each.levels().size() == 1)
            .map(Category::column)
            .toList());
    RegressionTerms.requireFewTerms(
        1L + coding.numeric().size() + kept.stream().mapToLong(Category::sampledLevels).sum(),
        kept);
    return new GpCovariates(coding, RegressionTerms.ofNumeric(run, coding).covariates(), kept);
  }

  private static void warnOfUnsampled(NodeRun run, Category category) {
    if (!category.unsampledLevels().isEmpty()) {
      run.warn(
          """
          %s Such cells are taken to be like the average level, with wider errors. If it is a \
          matter of spelling, spell them alike.\
          """
              .formatted(category.unsampledSentence()));
    }
  }

  List<String> categorical() {
    return categories.stream().map(Category::column).toList();
  }

  boolean isEmpty() {
    return numeric.isEmpty() && categories.isEmpty();
  }

  /** The kept columns of rows that have all the chosen ones. */
  Features features(CodedRows rows, int[] area) {
    return new Features(
        numeric.stream().map(name -> rows.numeric().get(coding.numeric().indexOf(name))).toList(),
        categories.stream()
            .map(each -> rows.codes().get(coding.categories().indexOf(each)))
            .toList(),
        area);
  }

  Features features(CellBatch batch) {
    return features(batch.covariates(), batch.area());
  }
}
