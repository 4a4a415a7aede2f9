package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallarea.math.Design;
import org.smallarea.nodes.areas.AreaRows;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.areas.FixedEffects;
import org.smallarea.nodes.areas.PopulationRows;
import org.smallarea.nodes.eblup.AreaAverages;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * The Fay-Herriot node's covariates, with a value per area: the population's average where it has
 * the column and the area, else the sample's cell, else NaN. A category becomes its levels' shares.
 */
final class AreaCovariates {
  /** The rows of one table that have a value in one column. */
  private record Source(UsedRows rows, AreaAverages averages) {}

  /** A value per area. */
  private record Term(String name, double[] values) {}

  private record Levels(String column, List<Term> shares) {}

  private final NodeRun run;
  private final int areas;
  private final AreaRows sample;
  private final Optional<AreaRows> population;
  private final List<Term> numeric = new ArrayList<>();
  private final List<Levels> categories = new ArrayList<>();
  private final BitSet unknown = new BitSet();
  private final BitSet incomplete;

  AreaCovariates(NodeRun run, Areas areas, UsedRows sampleRows, Optional<UsedRows> populationRows) {
    this.run = run;
    this.areas = areas.count();
    List<String> inPopulation =
        populationRows
            .map(rows -> columns(run).stream().filter(rows::has).toList())
            .orElse(List.of());
    List<String> inSampleOnly =
        columns(run).stream().filter(column -> !inPopulation.contains(column)).toList();
    List<String> populationNeeds =
        Stream.concat(inPopulation.stream(), run.get(FayHerriotOptions.COUNT).stream()).toList();
    sample = new AreaRows(sampleRows, areas.ofSample()).completeIn(run, inSampleOnly);
    Optional<AreaRows> listed =
        populationRows.map(rows -> new AreaRows(rows, areas.ofPopulation()));
    population = listed.map(rows -> rows.completeIn(run, populationNeeds));
    incomplete =
        population
            .map(rows -> rows.areasShortOf(listed.orElseThrow(), areas.count()))
            .orElseGet(BitSet::new);
    listed
        .filter(rows -> !inPopulation.isEmpty())
        .map(rows -> Arrays.stream(rows.sizes(areas.count())).asDoubleStream().toArray())
        .ifPresent(rows -> PopulationRows.warnIfCountIsLacking(run, rows, area -> Double.NaN));
    requireRoom(1L + run.columns(FayHerriotOptions.NUMERIC).size(), "Choose fewer covariates");
    run.columns(FayHerriotOptions.NUMERIC).forEach(this::addNumeric);
    run.columns(FayHerriotOptions.CATEGORICAL).forEach(this::addCategory);
  }

  static List<String> columns(NodeRun run) {
    return Stream.of(FayHerriotOptions.NUMERIC, FayHerriotOptions.CATEGORICAL)
        .flatMap(option -> run.columns(option).stream())
        .toList();
  }

  /** The sample's, then the population's, where they have the column. */
  private List<Source> sources(String column) {
    List<Source> sources = new ArrayList<>();
    if (sample.rows().has(column)) {
      sources.add(source(sample.having(column), Optional.empty()));
    }
    population
        .filter(cells -> cells.rows().has(column))
        .ifPresent(cells -> sources.add(source(cells, run.get(FayHerriotOptions.COUNT))));
    return sources;
  }

  private Source source(AreaRows cells, Optional<String> count) {
    return new Source(
        cells.rows(),
        new AreaAverages(
            cells.area(), cells.rows().numbersOrOnes(count, Values.NOT_NEGATIVE), areas));
  }

  private void addNumeric(String column) {
    List<double[]> means = new ArrayList<>();
    for (Source source : sources(column)) {
      double[] values = source.rows().numbers(column, Values.ANY);
      means.add(source.averages().of(row -> values[row]));
    }
    numeric.add(new Term(column, lastKnown(means)));
  }

  private void addCategory(String column) {
    List<Source> sources = sources(column);
    Category category =
        Category.of(
            run,
            column,
            sources.get(0).rows(),
            sources.stream().skip(1).findFirst().map(Source::rows));
    int levels = category.levels().size();
    requireRoom(
        numeric.size()
            + levels
            + categories.stream().mapToLong(known -> known.shares().size() - 1).sum(),
        "Choose fewer covariates, or merge levels: "
            + quoted(column)
            + " has "
            + Phrases.grouped(levels));
    List<int[]> codes = List.of(category.ofSample(), category.ofPopulation());
    List<Term> shares = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      run.context().checkCancelled();
      List<double[]> ofSource = new ArrayList<>();
      for (int s = 0; s < sources.size(); s++) {
        ofSource.add(share(sources.get(s), codes.get(s), level));
      }
      shares.add(new Term(category.levels().get(level), lastKnown(ofSource)));
    }
    shares.sort(Comparator.comparing(Term::name, Labels.sortedOrder()));
    categories.add(new Levels(column, shares));
  }

  private static double[] share(Source source, int[] codes, int level) {
    return source.averages().of(row -> codes[row] == level ? 1 : 0);
  }

  /** Also records the areas that no source knows. */
  private double[] lastKnown(List<double[]> ofSource) {
    double[] first = ofSource.get(0);
    double[] last = ofSource.get(ofSource.size() - 1);
    double[] values = new double[areas];
    for (int area = 0; area < areas; area++) {
      values[area] = Double.isNaN(last[area]) ? first[area] : last[area];
      if (Double.isNaN(values[area])) {
        unknown.set(area);
      }
    }
    return values;
  }

  private void requireRoom(long terms, String advice) {
    if (terms > Limits.MOST_TERMS) {
      throw new InputException(
          "The model would have at least "
              + Phrases.grouped(terms)
              + " terms, and the limit is "
              + Phrases.grouped(Limits.MOST_TERMS)
              + ". "
              + advice
              + ".");
    }
    // Four copies of the design, and the matrices of the variance search.
    double numbers = terms * (4.0 * areas + 12.0 * terms);
    Limits.requireMemory(
        numbers * Double.BYTES,
        "A model of " + counted(terms, "term") + " on " + counted(areas, "area"),
        advice);
  }

  boolean lostPopulationRows(int area) {
    return incomplete.get(area);
  }

  boolean areKnown(int area) {
    return !unknown.get(area);
  }

  /**
   * Designs for the areas in the fit, as the sample, and for those to predict, as the population.
   */
  FixedEffects effects(int[] fitted, int[] predicted) {
    List<Term> terms = new ArrayList<>(numeric);
    for (Levels levels : categories) {
      List<Term> present = levels.shares().stream().filter(share -> occurs(share, fitted)).toList();
      requireFitted(levels, fitted, predicted);
      if (present.size() == 1) {
        // Under the column's own name, so that the warning about constant covariates names it.
        terms.add(new Term(levels.column(), new double[areas]));
      }
      present.stream()
          .skip(1)
          .forEach(
              share -> terms.add(new Term(levels.column() + "=" + share.name(), share.values())));
    }
    Design design = Design.withIntercept(areas, terms.stream().map(Term::values).toList());
    return FixedEffects.withoutRedundant(
        run,
        terms.stream().map(Term::name).toList(),
        AreaAverages.take(design, fitted),
        Optional.of(AreaAverages.take(design, predicted)));
  }

  private static void requireFitted(Levels levels, int[] fitted, int[] predicted) {
    List<String> unseen =
        levels.shares().stream()
            .filter(share -> !occurs(share, fitted) && occurs(share, predicted))
            .map(Term::name)
            .toList();
    if (!unseen.isEmpty()) {
      throw new InputException(
          "No area with a usable direct estimate has "
              + few(unseen)
              + " in "
              + quoted(levels.column())
              + ". A level's effect cannot be estimated without one: merge it with another level,"
              + " or leave out the covariate.");
    }
  }

  private static boolean occurs(Term share, int[] someAreas) {
    return Arrays.stream(someAreas).anyMatch(area -> share.values()[area] > 0);
  }
}
