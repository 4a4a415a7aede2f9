package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.smallarea.testing.Csv;

/** Reads reference files as features, giving a level the same code in every file. */
final class Columns {
  private final List<String> numeric;
  private final List<String> categorical;
  private final String area;
  private final Map<String, List<String>> levels = new HashMap<>();

  /** The area column's name is empty if there is none. */
  Columns(List<String> numeric, List<String> categorical, String area) {
    this.numeric = numeric;
    this.categorical = categorical;
    this.area = area;
  }

  static Columns ofFixedCases() {
    return new Columns(List.of("x1", "x2"), List.of("group"), "area");
  }

  Features features(Csv table) {
    return new Features(
        numeric.stream().map(table::numbers).toList(),
        categorical.stream().map(column -> codes(table, column)).toList(),
        area.isEmpty() ? new int[table.size()] : codes(table, area));
  }

  Population population(Csv table, double[] counts) {
    Features cells = features(table);
    return new Population(cells, counts, area.isEmpty() ? 1 : levels.get(area).size());
  }

  Population eachOnce(Csv table) {
    return population(table, ones(table.size()));
  }

  int areaCode(String name) {
    return levels.get(area).indexOf(name);
  }

  private int[] codes(Csv table, String column) {
    List<String> known = levels.computeIfAbsent(column, unused -> new ArrayList<>());
    table.levels(column).stream().filter(level -> !known.contains(level)).forEach(known::add);
    return table.texts(column).stream().mapToInt(known::indexOf).toArray();
  }

  Hyperparameters hyperparameters(Csv table) {
    Map<Term, Double> values = new HashMap<>();
    for (Csv.Row row : table.filter(r -> !r.text("name").equals("standardise")).rows()) {
      values.put(term(row.text("name")), row.number("value"));
    }
    return new Hyperparameters(
        values, table.where("name", "standardise").only().number("value") > 0);
  }

  private Term term(String name) {
    String column = name.substring(name.indexOf(':') + 1);
    return switch (name.replace(":" + column, "")) {
      case "sd_const" -> Term.CONSTANT;
      case "sd_linear" -> Term.LINEAR;
      case "sd_cat" -> Term.category(categorical.indexOf(column));
      case "sd_area" -> Term.AREA;
      case "sd_se" -> Term.SQUARED_EXPONENTIAL;
      case "sd_nugget" -> Term.NUGGET;
      case "length" ->
          numeric.contains(column)
              ? Term.numericLength(numeric.indexOf(column))
              : Term.categoryLength(categorical.indexOf(column));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The items of a file with a row per profile and item, in sorted order. */
  static List<Answers> longForm(Csv table) {
    List<String> items = table.texts("item");
    List<Answers> answers = new ArrayList<>();
    for (String item : items.stream().distinct().sorted().toList()) {
      Csv own = table.where("item", item);
      int[] rows =
          IntStream.range(0, items.size()).filter(i -> items.get(i).equals(item)).toArray();
      answers.add(new Answers(rows, own.numbers("successes"), own.numbers("trials")));
    }
    return answers;
  }

  /** A yes/no column with gaps. */
  static Answers yesNo(Csv table, String column) {
    double[] values = table.numbers(column);
    return Answers.byRow(
        Arrays.stream(values).map(v -> Double.isNaN(v) ? 0 : v).toArray(),
        Arrays.stream(values).map(v -> Double.isNaN(v) ? 0 : 1).toArray());
  }

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  static double[] squares(double[] values) {
    return Arrays.stream(values).map(v -> v * v).toArray();
  }

  static double rmse(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum() / a.length);
  }
}
