package org.smallarea.nodes.estimates;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The port and the options by which a node takes an {@code estimates} table. */
public final class EstimatesInput {
  public static final InputPort PORT =
      InputPort.of(
              "estimates",
              "Estimates",
              """
              Any estimator's first output. It needs the columns area and estimate, and se, lower \
              and upper for errors and intervals.\
              """)
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, true),
              new ColumnUse("estimate", ColumnKind.NUMERIC, true),
              new ColumnUse("quantity", ColumnKind.LABEL, false),
              new ColumnUse("n", ColumnKind.NUMERIC, false),
              new ColumnUse("se", ColumnKind.NUMERIC, false),
              new ColumnUse("lower", ColumnKind.NUMERIC, false),
              new ColumnUse("upper", ColumnKind.NUMERIC, false),
              new ColumnUse("note", ColumnKind.LABEL, false),
              new ColumnUse("exact", ColumnKind.LABEL, false),
              new ColumnUse("aggregation", ColumnKind.LABEL, false));

  public static final TextOption QUANTITY =
      new TextOption(
          About.of(
              Section.DATA,
              "quantity",
              "Quantity, if there are several",
              """
              Which quantity to use where the estimates hold several, such as mean or the name of \
              a category.\
              """));

  public static final ColumnOption SPLIT_BY =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "split-by",
                  "Subgroup column",
                  """
                  For estimates with a row per area and subgroup, such as an age group: the column \
                  that names the subgroup. Each subgroup is treated apart.\
                  """),
              ColumnKind.LABEL,
              ColumnSource.in(PORT))
          .asOptional();

  /** More than this is an identifier that was chosen by mistake. */
  private static final int MOST_SUBGROUPS = 1_000;

  /** Mostly for matching an area's name in two tables. */
  private static final double BYTES_PER_ROW = 700;

  private EstimatesInput() {}

  /** The port, for a node that also reads these numeric columns if they are there. */
  public static InputPort portWith(String... numeric) {
    return portWith(ColumnKind.NUMERIC, numeric);
  }

  /** Likewise for columns of another kind. */
  public static InputPort portWith(ColumnKind kind, String... columns) {
    return PORT.withColumns(
        Stream.concat(
                PORT.fixedColumns().stream(),
                Stream.of(columns).map(name -> new ColumnUse(name, kind, false)))
            .toArray(ColumnUse[]::new));
  }

  /** The rows of the chosen or only quantity: one part per subgroup, or else a single part. */
  public static List<GivenEstimates> ofOneQuantity(NodeRun run, InputPort port) {
    return parts(run, QuantityRows.chosen(run, labelledRows(run, port)));
  }

  /** The same, but for every quantity if none is chosen. */
  public static List<GivenEstimates> ofEachQuantity(NodeRun run, InputPort port) {
    return QuantityRows.each(run, labelledRows(run, port)).stream()
        .flatMap(quantity -> parts(run, quantity).stream())
        .toList();
  }

  private static UsedRows labelledRows(NodeRun run, InputPort port) {
    return UsedRows.all(run, port)
        .completeIn(run, Stream.concat(Stream.of("area"), run.get(SPLIT_BY).stream()).toList());
  }

  private static List<GivenEstimates> parts(NodeRun run, QuantityRows quantity) {
    UsedRows rows = quantity.rows();
    Limits.requireMemory(
        BYTES_PER_ROW * rows.size(),
        "A table of " + counted(rows.size(), "area"),
        "Split it into regions");
    Optional<String> column = run.get(SPLIT_BY);
    if (column.isEmpty()) {
      return List.of(new GivenEstimates(quantity, Optional.empty()));
    }
    Labels levels = Labels.of(rows, column.get()).warnOfLookalikes(run);
    if (levels.count() > MOST_SUBGROUPS) {
      throw new InputException(
          "The column %s has %s, and at most %s subgroups can be treated. Check %s."
              .formatted(
                  levels.phrase(),
                  counted(levels.count(), "different value"),
                  grouped(MOST_SUBGROUPS),
                  SPLIT_BY.about().phrase()));
    }
    return IntStream.range(0, levels.count())
        .mapToObj(
            level ->
                new GivenEstimates(
                    quantity.where(row -> levels.codes()[row] == level),
                    Optional.of(new Subgroup(column.get(), levels, level))))
        .toList();
  }
}
