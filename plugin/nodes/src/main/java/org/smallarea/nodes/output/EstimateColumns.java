package org.smallarea.nodes.output;

import static org.smallarea.nodes.options.ReportingOptions.REPORT_BY;
import static org.smallarea.nodes.options.ReportingOptions.SPLIT_BY;
import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/** The declaration of an {@code estimates} table: the shared columns around a node's own. */
public final class EstimateColumns {
  public static final OutputColumn EXACT =
      OutputColumn.flag("exact", "Whether every unit was counted, so that there is no error.");

  public static final OutputColumn AGGREGATION =
      OutputColumn.text(
          "aggregation",
          "How the quantity combines over areas: mean, sum, or none for one such as a median.");

  private static final OutputColumn AREA =
      new OutputColumn(
          "area",
          "The area, as the population spells it.",
          configuration ->
              ReportingOptions.chosen(configuration, REPORT_BY)
                  .flatMap(region -> configuration.typeOf(REPORT_BY))
                  .or(() -> configuration.typeOf(SharedOptions.AREA))
                  .orElse(ColumnType.TEXT));

  private EstimateColumns() {}

  /** The port, with a node's own columns. */
  public static OutputPort port(OutputColumn... own) {
    return port(List.of(own), configuration -> List.of(own));
  }

  /**
   * The port, with own columns that depend on the options. If the node has the option {@code
   * split-by}, its column follows them.
   *
   * @param documented all that can occur
   */
  public static OutputPort port(
      List<OutputColumn> documented, Function<Configuration, List<OutputColumn>> own) {
    return OutputPort.of(
            "estimates",
            "Estimates",
            "A row per area and quantity, in the population's order, or else in the sample's.",
            around(AREA, documented))
        .withLayout(
            configuration -> Optional.of(schema(configuration, AREA, own.apply(configuration))));
  }

  /** The columns of one run, for a port that has another name or types its area differently. */
  public static Schema schema(
      Configuration configuration, OutputColumn area, List<OutputColumn> own) {
    List<OutputColumn> all = new ArrayList<>(own);
    Optional<String> split = ReportingOptions.chosen(configuration, SPLIT_BY);
    if (split.isPresent()) {
      if (around(area, own).stream().anyMatch(column -> column.name().equals(split.get()))) {
        throw new InputException(
            "The estimates have a column %s of their own. Rename the one chosen for %s."
                .formatted(Phrases.quoted(split.get()), SPLIT_BY.about().phrase()));
      }
      all.add(OutputColumn.like(split.get(), SPLIT_BY, ""));
    }
    return OutputPort.schemaOf(around(area, all), configuration);
  }

  /** The columns without a subgroup. */
  public static List<OutputColumn> around(OutputColumn area, List<OutputColumn> own) {
    List<OutputColumn> first =
        List.of(
            area,
            OutputColumn.text("quantity", "What is estimated. A proportion and a rate are means."),
            OutputColumn.whole("n", "The size of the area's sample."),
            number("estimate", "The estimate."),
            number("se", "Its root mean squared error, or posterior standard deviation."),
            number("lower", "The lower end of its interval."),
            number("upper", "The upper end of its interval."),
            number("cv", "The coefficient of variation: se divided by the size of the estimate."),
            OutputColumn.text("note", "Why this estimate needs care, if it does."));
    return Stream.of(first, own, List.of(EXACT, AGGREGATION)).flatMap(List::stream).toList();
  }
}
