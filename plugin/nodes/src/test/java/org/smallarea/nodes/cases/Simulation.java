package org.smallarea.nodes.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/**
 * Seeded tables of every shape that a node takes. A column has one name and meaning in all of them.
 * Areas are {@code Area 1} and so on, and the last one of a population has no sample.
 */
final class Simulation {
  private static final int CHAINS = 4;

  private final Size size;
  private final SplittableRandom random;
  private final double[] effects;

  Simulation(Size size, long seed) {
    this.size = size;
    random = new SplittableRandom(seed);
    // The wave keeps the areas clearly apart, whatever the seed.
    effects = numbers("", size.areas() + 1, i -> Math.sin(2.0 * i) + 0.2 * normal()).values();
  }

  /** What the response of a survey measures. */
  enum Outcome {
    YES_NO,
    /** Out of {@code trials}. */
    SUCCESSES,
    AMOUNT
  }

  /** A row per respondent, with the response {@code y}. */
  Table survey(Outcome outcome) {
    Table people = covariates(size.rows(), size.rowsPerArea());
    int rows = people.rows();
    return switch (outcome) {
      case YES_NO -> people.with(numbers("y", rows, row -> successes(1, trait(people, row))));
      case SUCCESSES ->
          people
              .with(numbers("y", rows, row -> successes(5 + row % 3, trait(people, row))))
              .with(numbers("trials", rows, row -> 5 + row % 3));
      case AMOUNT ->
          people.with(
              numbers("y", rows, row -> 20 * Math.exp(0.2 * trait(people, row)) + normal()));
    };
  }

  /** Two strata, with clusters that cut across the areas. */
  Table withDesign(Table survey) {
    int rows = survey.rows();
    return survey
        .with(numbers("weight", rows, row -> 10 + random.nextInt(20)))
        .with(labels("stratum", "Stratum ", rows, row -> row % 2))
        .with(labels("psu", "Cluster ", rows, row -> row / 2 % 6))
        .with(numbers("fpc", rows, row -> 40));
  }

  /** A yes/no column per item. */
  Table answers() {
    Table people = covariates(size.rows(), size.rowsPerArea());
    return with(
        people,
        names("q").stream()
            .map(
                name -> numbers(name, people.rows(), row -> successes(1, 1.5 * trait(people, row))))
            .toList());
  }

  /** A row per group of answers to one {@code item}. */
  Table longAnswers() {
    return survey(Outcome.SUCCESSES)
        .with(labels("item", "q", size.rows(), row -> row % size.columns()));
  }

  /** Cells with their {@code count}. */
  Table census() {
    int perArea = Math.max(size.levels(), 6);
    Table cells = covariates((size.areas() + 1) * perArea, perArea);
    return cells.with(
        numbers("count", cells.rows(), row -> 100.0 * size.rowsPerArea() + random.nextInt(900)));
  }

  /** A row per area, with its covariates, {@code count} and {@code region}. */
  Table areaFacts() {
    int rows = size.areas() + 1;
    return covariates(rows, 1)
        .with(numbers("count", rows, row -> 1000 + random.nextInt(9000)))
        .with(labels("region", "Region ", rows, row -> row % 2));
  }

  static Table hyperparameters() {
    return Tables.parse(
        "term,estimate",
        "sd_const,2",
        "sd_linear,0.5",
        "sd_cat:group,0.5",
        "sd_area,0.8",
        "sd_se,0.3",
        "length:x1,2");
  }

  Table regionTargets() {
    return Table.of(
        labels("region", "Region ", 2, row -> row),
        numbers("estimate", 2, row -> 20.1 + row / 4.0));
  }

  /** The sampled areas as an estimator gives them. */
  Table estimates() {
    int rows = size.areas();
    double[] values = numbers("", rows, area -> 20 + 3 * effects[area] + normal()).values();
    double[] errors = numbers("", rows, area -> 0.6 + random.nextDouble()).values();
    return Table.of(
        areas(rows, area -> area),
        new TextColumn("quantity", new int[rows], List.of("mean")),
        numbers("n", rows, area -> 5 + random.nextInt(20)),
        new NumberColumn("estimate", values),
        new NumberColumn("se", errors),
        numbers("lower", rows, area -> values[area] - 1.96 * errors[area]),
        numbers("upper", rows, area -> values[area] + 1.96 * errors[area]));
  }

  /** A row per area, with counts that peak in the second category. */
  Table counts() {
    List<String> names = names("c");
    return with(
        Table.of(areas(size.areas(), area -> area)),
        IntStream.range(0, names.size())
            .mapToObj(
                j ->
                    numbers(
                        names.get(j),
                        size.areas(),
                        area -> successes(24, 1 - Math.abs(j - 1) + 0.5 * normal())))
            .toList());
  }

  /** Units whose auxiliaries tell their area. Of each {@code oneIn}, one has area and response. */
  Table units(int oneIn) {
    int rows = size.rows();
    IntUnaryOperator area = row -> row / size.rowsPerArea();
    List<NumberColumn> auxiliaries =
        covariateNames().stream()
            .map(name -> numbers(name, rows, row -> 10 + 3.0 * area.applyAsInt(row) + normal()))
            .toList();
    double[] first = auxiliaries.get(0).values();
    IntToDoubleFunction response = row -> first[row] + effects[area.applyAsInt(row)] + normal();
    return with(
        Table.of(
            areas(rows, row -> row % oneIn == 0 ? area.applyAsInt(row) : -1),
            numbers("y", rows, row -> row % oneIn == 0 ? response.applyAsDouble(row) : Double.NaN),
            numbers("id", rows, row -> row + 1),
            numbers("inclusion", rows, row -> (0.8 + 0.05 * (row % 3)) / oneIn)),
        auxiliaries);
  }

  /** Chains that have converged, each with as many draws as a survey has rows. */
  Table draws() {
    int rows = CHAINS * size.rows();
    return with(
        Table.of(
            labels("chain", "Chain ", rows, row -> row % CHAINS),
            numbers("iteration", rows, row -> Math.floorDiv(row, CHAINS))),
        names("theta").stream().map(name -> numbers(name, rows, row -> normal())).toList());
  }

  /** Two cells in each area, with a {@code prediction} in each {@code draw}. */
  Table predictions() {
    int perArea = 6 * size.rowsPerArea();
    int rows = size.areas() * perArea;
    return Table.of(
        areas(rows, row -> row / perArea),
        labels("draw", "Draw ", rows, row -> row % perArea / 2),
        numbers("count", rows, row -> 100 + 50 * (row % 2)),
        numbers("prediction", rows, row -> chance(effects[row / perArea] + 0.3 * normal())));
  }

  /** {@code q1}, {@code q2} and so on. */
  List<String> names(String stem) {
    return numbered(stem, size.columns());
  }

  List<String> covariateNames() {
    return numbered("x", size.covariates());
  }

  private Table covariates(int rows, int perArea) {
    return with(
        Table.of(
            areas(rows, row -> row / perArea),
            labels("group", "Group ", rows, row -> row % size.levels())),
        covariateNames().stream()
            .map(name -> numbers(name, rows, row -> 1 + random.nextInt(size.values())))
            .toList());
  }

  private double trait(Table people, int row) {
    double x = (people.numbers("x1")[row] - 0.5) / size.values();
    return effects[row / size.rowsPerArea()] + x - 0.5 + 0.3 * (row % 2);
  }

  private double successes(int trials, double logOdds) {
    double chance = chance(logOdds);
    int successes = 0;
    for (int trial = 0; trial < trials; trial++) {
      successes += random.nextDouble() < chance ? 1 : 0;
    }
    return successes;
  }

  private double normal() {
    return random.nextGaussian();
  }

  private static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static Table with(Table table, List<? extends Column> more) {
    List<Column> columns = new ArrayList<>(table.columns());
    columns.addAll(more);
    return Table.of(columns);
  }

  private static NumberColumn numbers(String name, int rows, IntToDoubleFunction cell) {
    double[] values = new double[rows];
    Arrays.setAll(values, cell);
    return new NumberColumn(name, values);
  }

  private static TextColumn areas(int rows, IntUnaryOperator area) {
    return labels("area", "Area ", rows, area);
  }

  private static TextColumn labels(String name, String stem, int rows, IntUnaryOperator level) {
    int[] codes = IntStream.range(0, rows).map(level).toArray();
    return new TextColumn(name, codes, numbered(stem, Arrays.stream(codes).max().orElse(0) + 1));
  }

  private static List<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
  }
}
