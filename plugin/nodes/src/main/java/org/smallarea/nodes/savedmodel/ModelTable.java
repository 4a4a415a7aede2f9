package org.smallarea.nodes.savedmodel;

import java.util.List;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;

/** The declaration of the {@code model} table, as an output and as an input. */
public final class ModelTable {
  /** Raised whenever a change would make an older release misread the table. */
  static final int FORMAT = 1;

  static final double BYTES_PER_ROW = 150;

  public static final OutputPort OUTPUT =
      OutputPort.of(
          "model",
          "Model",
          """
          The fit, for the node that predicts from a saved model. It needs the method bayes. It holds \
          the coefficients and each area's effect, but no sample row. Save it as it is: an edited \
          table is refused.\
          """,
          List.of(
              OutputColumn.text("part", "What the row holds. The first is the format's number."),
              OutputColumn.text(
                  "name", "A covariate, level, area or other text, in square brackets."),
              OutputColumn.whole("row", "The value's row within its part, from 0."),
              OutputColumn.whole("column", "Its column within that row, from 0."),
              OutputColumn.number("value", "The value.")));

  public static final InputPort INPUT =
      InputPort.of(
              "model",
              "Model",
              "The model output of the Hierarchical GLM or the Nested Error EBLUP, unchanged.")
          .withColumns(
              new ColumnUse("part", ColumnKind.LABEL, true),
              new ColumnUse("name", ColumnKind.LABEL, true),
              new ColumnUse("row", ColumnKind.NUMERIC, true),
              new ColumnUse("column", ColumnKind.NUMERIC, true),
              new ColumnUse("value", ColumnKind.NUMERIC, true));

  private ModelTable() {}
}
