package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpNodeOptions.HYPERPARAMETERS;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** Writes hyperparameters as the {@code parameters} table, and reads that table back. */
final class HyperparameterTable {
  static final OutputPort PORT =
      Parameters.PORT.describedAs(
          """
          The hyperparameters, which can be fed back in to fix them. Those named sd are the \
          typical size of an effect: sd_const the intercept, sd_linear a slope, sd_cat:COLUMN a \
          level, sd_area an area, sd_se the smooth surface, sd_nugget a single profile. A short \
          length:COLUMN means that the surface changes quickly along that column.\
          """);

  /** A row of this name with the value 0 keeps numeric columns in their own units. */
  private static final String STANDARDISE = "standardise";

  private static final String LENGTH = "length:";
  private static final String CATEGORY = "sd_cat:";

  /** On the logit scale this is already no prior at all, and more would cost accuracy. */
  private static final double LARGEST_DEVIATION = 100;

  private static final double SHORTEST_LENGTH = 1e-12;

  private final NodeRun run;
  private final GpCovariates covariates;
  private final Map<String, Term> termOfName = new LinkedHashMap<>();

  HyperparameterTable(NodeRun run, GpCovariates covariates) {
    this.run = run;
    this.covariates = covariates;
    List<String> categorical = covariates.categorical();
    termOfName.put("sd_const", Term.CONSTANT);
    termOfName.put("sd_linear", Term.LINEAR);
    for (int c = 0; c < categorical.size(); c++) {
      termOfName.put(CATEGORY + categorical.get(c), Term.category(c));
    }
    if (run.get(GpNodeOptions.AREA).isPresent()) {
      termOfName.put("sd_area", Term.AREA);
    }
    termOfName.put("sd_se", Term.SQUARED_EXPONENTIAL);
    for (int d = 0; d < covariates.numeric().size(); d++) {
      termOfName.put(LENGTH + covariates.numeric().get(d), Term.numericLength(d));
    }
    for (int c = 0; c < categorical.size(); c++) {
      termOfName.put(LENGTH + categorical.get(c), Term.categoryLength(c));
    }
    termOfName.put("sd_nugget", Term.NUGGET);
  }

  /** Only the areas' standard deviation can have an error, which is NaN if it has none. */
  Table write(Hyperparameters hyperparameters, double areaError) {
    Parameters parameters = new Parameters();
    termOfName.forEach(
        (name, term) -> {
          Double value = hyperparameters.values().get(term);
          if (value != null) {
            parameters.untested(name, value, term.equals(Term.AREA) ? areaError : Double.NaN);
          }
        });
    if (!hyperparameters.standardized()) {
      parameters.untested(STANDARDISE, 0, Double.NaN);
    }
    return parameters.table();
  }

  Hyperparameters read() {
    UsedRows rows = UsedRows.all(run, HYPERPARAMETERS);
    Column names = rows.column("term");
    double[] numbers = rows.numbers("estimate", Values.NOT_NEGATIVE);
    Map<Term, Double> values = new HashMap<>();
    Set<String> seen = new HashSet<>();
    boolean standardized = true;
    for (int i = 0; i < numbers.length; i++) {
      String name = termOfName.containsKey(names.text(i)) ? names.text(i) : names.text(i).strip();
      if (name.isEmpty() || Double.isNaN(numbers[i])) {
        throw new InputException(
            "The term or its estimate is missing in %s. Fill it in, or remove the row."
                .formatted(rows.place(i)));
      }
      if (!seen.add(name)) {
        throw rows.badValue("term", i, "an earlier row has that term too. Keep one of them.");
      }
      Term term = termOfName.get(name);
      if (term != null) {
        values.put(term, inRange(rows, i, term, numbers[i]));
      } else if (name.equals(STANDARDISE)) {
        standardized = numbers[i] != 0;
      } else if (!isOfDroppedColumn(name)) {
        throw rows.badValue(
            "term",
            i,
            """
            this model's terms are %s. Choose the columns of the run that made the table, or \
            remove the row.\
            """
                .formatted(String.join(", ", termOfName.keySet())));
      }
    }
    checkCoverage(values);
    return new Hyperparameters(values, standardized);
  }

  private Stream<String> chosenColumns() {
    return Stream.concat(
        run.columns(GpNodeOptions.NUMERIC).stream(),
        run.columns(GpNodeOptions.CATEGORICAL).stream());
  }

  private boolean isOfDroppedColumn(String name) {
    return chosenColumns()
        .filter(this::isDropped)
        .anyMatch(column -> name.equals(LENGTH + column) || name.equals(CATEGORY + column));
  }

  private boolean isDropped(String column) {
    return !termOfName.containsKey(LENGTH + column);
  }

  private static double inRange(UsedRows rows, int i, Term term, double value) {
    if (term.isLength() && value < SHORTEST_LENGTH) {
      throw rows.badValue("estimate", i, "a length must be above 0. Correct or remove the row.");
    }
    if (!term.isLength() && value > LARGEST_DEVIATION) {
      throw rows.badValue(
          "estimate", i, "a standard deviation on the logit scale can be at most 100. Correct it.");
    }
    return value;
  }

  private void checkCoverage(Map<Term, Double> values) {
    Set<Term> active = new HashSet<>(values.keySet());
    active.removeIf(term -> values.getOrDefault(term, 0.0) == 0);
    if (covariates.numeric().isEmpty()) {
      active.remove(Term.LINEAR);
    }
    if (!active.contains(Term.SQUARED_EXPONENTIAL)) {
      active.removeIf(Term::isLength);
    }
    if (active.isEmpty()) {
      throw new InputException(
          """
          No standard deviation in %s is above 0 and applies to the chosen columns, so the model \
          could learn nothing. Use the parameters table of an earlier run.\
          """
              .formatted(HYPERPARAMETERS.phrase()));
    }
    List<String> idle = chosenColumns().filter(c -> !isDropped(c) && !isUsed(c, active)).toList();
    if (!idle.isEmpty()) {
      run.warn(
          "These covariates have no term in %s, and so no effect: %s."
              .formatted(HYPERPARAMETERS.phrase(), Phrases.few(idle)));
    }
  }

  private boolean isUsed(String column, Set<Term> active) {
    return active.contains(termOfName.get(LENGTH + column))
        || active.contains(termOfName.getOrDefault(CATEGORY + column, Term.LINEAR));
  }
}
