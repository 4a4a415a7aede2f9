package org.smallarea.nodes.output;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;

/** Collects the rows of the {@code parameters} table. */
public final class Parameters {
  public static final OutputPort PORT =
      OutputPort.of(
          "parameters",
          "Parameters",
          "The model's coefficients and variances.",
          List.of(
              OutputColumn.text(
                  "term", "The parameter's name. A category's coefficient is named column=level."),
              number("estimate", "Its estimate."),
              number("se", "Its standard error, where there is one."),
              number("z", "A coefficient's estimate divided by its error."),
              number("p", "The two-sided p-value of z, from the normal distribution.")));

  private record Row(String term, double estimate, double se, double z) {}

  private final List<Row> rows = new ArrayList<>();

  /** A regression coefficient, which is tested against zero. */
  public Parameters coefficient(String term, double estimate, double se) {
    rows.add(new Row(term, estimate, usable(se), estimate / usable(se)));
    return this;
  }

  /**
   * A variance or the like, for which a test against zero would be invalid. Its error may be NaN.
   */
  public Parameters untested(String term, double estimate, double se) {
    rows.add(new Row(term, estimate, usable(se), Double.NaN));
    return this;
  }

  private static double usable(double se) {
    return se > 0 && Double.isFinite(se) ? se : Double.NaN;
  }

  public Table table() {
    return Table.from(rows)
        .text("term", Row::term)
        .number("estimate", Row::estimate)
        .number("se", Row::se)
        .number("z", Row::z)
        .number("p", row -> StandardNormal.beyond(row.z()))
        .build();
  }
}
