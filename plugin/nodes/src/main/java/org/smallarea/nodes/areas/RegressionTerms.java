package org.smallarea.nodes.areas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * The fixed effects of a regression on the covariates.
 *
 * @param names the intercept first
 * @param layout gives the design of any coded rows
 */
public record RegressionTerms(List<String> names, TermLayout layout, SparseDesign sample) {
  public static final String INTERCEPT = "(Intercept)";

  /** Refuses a level without a sample, and drops constant and collinear terms with a warning. */
  public static RegressionTerms of(NodeRun run, Coding coding) {
    coding.categories().forEach(Category::requireSampledLevels);
    requireFewTerms(
        1L
            + coding.ranges().size()
            + coding.categories().stream().mapToLong(each -> each.sampledLevels() - 1).sum(),
        coding.categories());
    warnOfDropped(
        run,
        coding.categories().stream()
            .filter(category -> category.sampledLevels() == 1)
            .map(Category::column)
            .toList());
    return withoutRedundant(run, coding, coding.categories());
  }

  /** Of the numeric covariates alone, for a model that treats the categories in its own way. */
  public static RegressionTerms ofNumeric(NodeRun run, Coding coding) {
    return withoutRedundant(run, coding, List.of());
  }

  private static RegressionTerms withoutRedundant(
      NodeRun run, Coding coding, List<Category> categories) {
    List<String> names = new ArrayList<>(List.of(INTERCEPT));
    names.addAll(coding.numeric());
    for (Category category : categories) {
      category.levels().stream()
          .skip(1)
          .forEach(level -> names.add(category.column() + "=" + level));
    }
    TermLayout full =
        TermLayout.of(
            coding.ranges().size(),
            categories.stream().mapToInt(Category::sampledLevels).toArray());
    Limits.requireMemory(
        Double.BYTES
            * ((double) full.terms() * full.terms()
                + (categories.size() + 1.0) * coding.sample().rows()),
        "A model of %s on %s of the sample table"
            .formatted(
                Phrases.counted(full.terms(), "term"),
                Phrases.counted(coding.sample().rows(), "row")),
        "Choose fewer covariates, merge levels, or group equal rows");
    SparseDesign design = full.design(coding.sample());
    List<Integer> redundant = design.redundantTerms(run.context().silent());
    warnOfDropped(run, redundant.stream().map(names::get).toList());
    TermLayout layout = full.without(redundant);
    return new RegressionTerms(
        IntStream.range(0, names.size())
            .filter(j -> !redundant.contains(j))
            .mapToObj(names::get)
            .toList(),
        layout,
        redundant.isEmpty() ? design : layout.design(coding.sample()));
  }

  /** The names without the intercept. */
  public List<String> covariates() {
    return names.subList(1, names.size());
  }

  /** Names the covariates that were left out, if there are any. */
  public static void warnOfDropped(NodeRun run, List<String> dropped) {
    if (!dropped.isEmpty()) {
      run.warn(
          "Dropped %s that the sample shows as constant, or as collinear with earlier ones: %s."
              .formatted(Phrases.counted(dropped.size(), "covariate"), Phrases.few(dropped)));
    }
  }

  /** Refuses a model with too many terms, naming its largest category. */
  public static void requireFewTerms(long terms, List<Category> categories) {
    if (terms > Limits.MOST_TERMS) {
      String largest =
          categories.stream()
              .max(Comparator.comparingInt(Category::sampledLevels))
              .map(
                  category ->
                      ", or merge levels: %s has %s"
                          .formatted(
                              Phrases.quoted(category.column()),
                              Phrases.grouped(category.sampledLevels())))
              .orElse("");
      throw new InputException(
          "The model would have %s terms, and the limit is %s. Choose fewer covariates%s."
              .formatted(Phrases.grouped(terms), Phrases.grouped(Limits.MOST_TERMS), largest));
    }
  }
}
