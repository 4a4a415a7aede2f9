package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.AREA;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.EFFECTIVE_SIZE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.ERRORS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE_SIZE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SMOOTHING;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Optional;
import org.smallarea.nodes.arealevel.AreaLevelOptions.Smoothing;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/**
 * Which of the sample's columns are read where no option names them, and the checks of the choice.
 */
public final class SampleColumns {
  private SampleColumns() {}

  static String area(Configuration configuration) {
    String chosen = configuration.column(AREA);
    return schema(configuration).has(chosen) ? chosen : "area";
  }

  /** The number of respondents. */
  static Optional<String> respondents(Configuration configuration) {
    return configuration
        .get(SAMPLE_SIZE)
        .or(() -> Optional.of("n").filter(name -> isEstimatesTable(configuration)));
  }

  /** The number of independent draws that a variance rests on. */
  static Optional<String> draws(Configuration configuration) {
    Schema schema = schema(configuration);
    if (configuration.get(SAMPLE_SIZE).isPresent() || !isEstimatesTable(configuration)) {
      return respondents(configuration);
    }
    if (isNumeric(schema, "psus")) {
      return Optional.of("psus");
    }
    // A register's rates have no psus, and a file reader takes an empty column for text.
    return schema.has("psus") && schema.has("exposure")
        ? Optional.empty()
        : respondents(configuration);
  }

  /**
   * Only in an estimator's output do {@code n}, {@code quantity} and the like have a known meaning.
   */
  static boolean isEstimatesTable(Configuration configuration) {
    Schema schema = schema(configuration);
    return schema.has("quantity") && schema.has("estimate") && isNumeric(schema, "n");
  }

  private static boolean isNumeric(Schema schema, String column) {
    return schema.typeOf(column).filter(ColumnType::isNumeric).isPresent();
  }

  private static Schema schema(Configuration configuration) {
    return configuration.schema(SAMPLE).orElseThrow();
  }

  public static void check(Configuration configuration) {
    boolean needsErrors = configuration.get(EFFECTIVE_SIZE).isEmpty();
    if (needsErrors) {
      ERRORS.required(configuration);
    }
    String area = configuration.column(AREA);
    if (configuration.schema(POPULATION).filter(schema -> !schema.has(area)).isPresent()) {
      throw new InputException(
          """
          The column %s is not in %s. Set %s to that table's area column; the sample's may have \
          the same name or be called "area".\
          """
              .formatted(quoted(area), POPULATION.phrase(), AREA.about().phrase()));
    }
    if (!schema(configuration).has(area(configuration))) {
      throw new InputException(
          "There is no column %s or \"area\" in %s. Give its area column one of those names."
              .formatted(quoted(area), SAMPLE.phrase()));
    }
    Smoothing smoothing = configuration.get(SMOOTHING);
    if (needsErrors
        && (smoothing == Smoothing.POOLED || smoothing == Smoothing.MODERATED)
        && draws(configuration).isEmpty()) {
      throw new InputException(
          "%s smoothing needs the areas' sample sizes. Choose a column for %s."
              .formatted(smoothing.title(), SAMPLE_SIZE.about().phrase()));
    }
  }
}
