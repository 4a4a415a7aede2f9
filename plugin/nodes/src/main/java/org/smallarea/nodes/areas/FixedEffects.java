package org.smallarea.nodes.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.Design;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * The regression terms that the {@code numeric} and {@code categorical} options choose.
 *
 * @param terms their names, the intercept first, in the order of the designs
 */
public record FixedEffects(List<String> terms, Design sample, Optional<Design> population) {
  private static final String INTERCEPT = "(Intercept)";

  /** Codes the categories, and drops constant and collinear terms with a warning. */
  public static FixedEffects of(NodeRun run, UsedRows sample, Optional<UsedRows> population) {
    List<String> numeric = run.columns(SharedOptions.NUMERIC);
    List<Category> categories =
        run.columns(SharedOptions.CATEGORICAL).stream()
            .map(column -> Category.of(run, column, sample, population))
            .toList();
    categories.forEach(FixedEffects::requireSampledLevels);
    requireRoom(numeric, categories, sample, population);

    List<String> names = new ArrayList<>(numeric);
    List<String> constant = new ArrayList<>();
    for (Category category : categories) {
      category.levels().stream()
          .skip(1)
          .forEach(level -> names.add(category.column() + "=" + level));
      if (category.sampledLevels() == 1) {
        constant.add(category.column());
      }
    }
    warnOfDropped(run, constant);
    return withoutRedundant(
        run,
        names,
        design(sample, numeric, categories, Category::ofSample),
        population.map(rows -> design(rows, numeric, categories, Category::ofPopulation)));
  }

  /** As {@link #of}, for these numeric columns alone. */
  public static FixedEffects ofNumeric(
      NodeRun run, List<String> columns, UsedRows sample, Optional<UsedRows> population) {
    return withoutRedundant(
        run,
        columns,
        design(sample, columns, List.of(), Category::ofSample),
        population.map(rows -> design(rows, columns, List.of(), Category::ofPopulation)));
  }

  /** The terms without the intercept. */
  public List<String> covariates() {
    return terms.subList(1, terms.size());
  }

  /** Drops, with a warning, the named covariates that are constant or collinear in the sample. */
  public static FixedEffects withoutRedundant(
      NodeRun run, List<String> covariates, Design sample, Optional<Design> population) {
    List<Integer> redundant = sample.redundantCovariates(run.context().silent());
    warnOfDropped(run, redundant.stream().map(covariates::get).toList());
    Stream<String> kept =
        IntStream.range(0, covariates.size())
            .filter(j -> !redundant.contains(j))
            .mapToObj(covariates::get);
    return new FixedEffects(
        Stream.concat(Stream.of(INTERCEPT), kept).toList(),
        sample.without(redundant),
        population.map(design -> design.without(redundant)));
  }

  /** Names the covariates that were left out, if there are any. */
  public static void warnOfDropped(NodeRun run, List<String> dropped) {
    if (!dropped.isEmpty()) {
      run.warn(
          "Dropped "
              + Phrases.counted(dropped.size(), "covariate")
              + " that the sample shows as constant, or as collinear with earlier ones: "
              + Phrases.few(dropped)
              + ".");
    }
  }

  private static void requireSampledLevels(Category category) {
    if (!category.unsampledLevels().isEmpty()) {
      throw new InputException(
          category.unsampledSentence()
              + " A level's effect cannot be estimated without sample rows: merge it with another"
              + " level, or leave out the covariate.");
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
                      ", or merge levels: "
                          + Phrases.quoted(category.column())
                          + " has "
                          + Phrases.grouped(category.sampledLevels()))
              .orElse("");
      throw new InputException(
          "The model would have "
              + Phrases.grouped(terms)
              + " terms, and the limit is "
              + Phrases.grouped(Limits.MOST_TERMS)
              + ". Choose fewer covariates"
              + largest
              + ".");
    }
  }

  private static void requireRoom(
      List<String> numeric,
      List<Category> categories,
      UsedRows sample,
      Optional<UsedRows> population) {
    long sampleRows = sample.size();
    long populationRows = population.map(UsedRows::size).orElse(0);
    long indicators = categories.stream().mapToLong(category -> category.sampledLevels() - 1).sum();
    long terms = 1 + numeric.size() + indicators;
    requireFewTerms(terms, categories);
    // The indicator columns, the numeric ones if they must be copied to skip rows or to convert
    // them, a standardised copy of the sample's design, and its Gram matrix.
    double numbers =
        (double) indicators * (sampleRows + populationRows)
            + sample.cellsToCopy(numeric)
            + population.map(rows -> rows.cellsToCopy(numeric)).orElse(0L)
            + (double) terms * (sampleRows + terms);
    Limits.requireMemory(
        numbers * Double.BYTES,
        "A model of "
            + Phrases.counted(terms, "term")
            + " on "
            + Phrases.counted(sampleRows + populationRows, "row"),
        "Choose fewer covariates, merge levels, or group equal rows");
  }

  private static Design design(
      UsedRows rows,
      List<String> numeric,
      List<Category> categories,
      Function<Category, int[]> codesOf) {
    List<double[]> columns = new ArrayList<>();
    numeric.forEach(name -> columns.add(rows.numbers(name, Values.ANY)));
    for (Category category : categories) {
      double[][] indicators = new double[category.sampledLevels() - 1][rows.size()];
      int[] codes = codesOf.apply(category);
      for (int i = 0; i < codes.length; i++) {
        if (codes[i] > 0) {
          indicators[codes[i] - 1][i] = 1;
        }
      }
      columns.addAll(Arrays.asList(indicators));
    }
    return Design.withIntercept(rows.size(), columns);
  }
}
