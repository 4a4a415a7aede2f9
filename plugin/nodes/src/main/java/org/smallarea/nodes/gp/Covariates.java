package org.smallarea.nodes.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.gp.Features;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.areas.FixedEffects;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/**
 * The covariates of both tables, less those that can tell the model nothing.
 *
 * @param numeric the names of the numeric columns that are kept
 */
record Covariates(
    List<String> numeric,
    List<Category> categories,
    Features sample,
    Optional<Features> population) {
  /** In widths of the sample's range. Farther out, a value is surely in other units or a code. */
  private static final double FARTHEST = 1e4;

  static Covariates of(NodeRun run, Areas areas, UsedRows sample, Optional<UsedRows> population) {
    List<Category> categories = categories(run, sample, population);
    List<String> chosen = run.columns(GpDeclarations.NUMERIC);
    requireFewTerms(chosen, categories);
    FixedEffects kept = FixedEffects.ofNumeric(run, chosen, sample, population);
    List<String> numeric = kept.covariates();
    population.ifPresent(rows -> numeric.forEach(name -> requireInReach(name, sample, rows)));
    return new Covariates(
        numeric,
        categories,
        new Features(
            kept.sample().covariates(),
            categories.stream().map(Category::ofSample).toList(),
            areas.ofSample()),
        kept.population()
            .map(
                design ->
                    new Features(
                        design.covariates(),
                        categories.stream().map(Category::ofPopulation).toList(),
                        areas.ofPopulation())));
  }

  List<String> categorical() {
    return categories.stream().map(Category::column).toList();
  }

  boolean isEmpty() {
    return numeric.isEmpty() && categories.isEmpty();
  }

  private static List<Category> categories(
      NodeRun run, UsedRows sample, Optional<UsedRows> population) {
    List<Category> kept = new ArrayList<>();
    List<String> constant = new ArrayList<>();
    for (String column : run.columns(GpDeclarations.CATEGORICAL)) {
      Category category = Category.of(run, column, sample, population);
      if (category.levels().size() == 1) {
        constant.add(column);
      } else {
        kept.add(category);
        warnOfUnsampled(run, category);
      }
    }
    FixedEffects.warnOfDropped(run, constant);
    return List.copyOf(kept);
  }

  private static void warnOfUnsampled(NodeRun run, Category category) {
    if (!category.unsampledLevels().isEmpty()) {
      run.warn(
          category.unsampledSentence()
              + " Such cells are taken to be like the average level, with wider errors. If it is a"
              + " matter of spelling, spell them alike.");
    }
  }

  private static void requireFewTerms(List<String> numeric, List<Category> categories) {
    FixedEffects.requireFewTerms(
        1L + numeric.size() + categories.stream().mapToLong(Category::sampledLevels).sum(),
        categories);
  }

  private static void requireInReach(String column, UsedRows sample, UsedRows population) {
    DoubleSummaryStatistics sampled =
        Arrays.stream(sample.numbers(column, Values.ANY)).summaryStatistics();
    double reach = FARTHEST * (sampled.getMax() - sampled.getMin());
    double[] values = population.numbers(column, Values.ANY);
    for (int i = 0; i < values.length; i++) {
      if (values[i] < sampled.getMin() - reach || values[i] > sampled.getMax() + reach) {
        throw population.badValue(
            column,
            i,
            "the sample's values lie between "
                + Phrases.rounded(sampled.getMin())
                + " and "
                + Phrases.rounded(sampled.getMax())
                + ". Use the same units in both tables.");
      }
    }
  }
}
