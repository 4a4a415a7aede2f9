package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.List;
import org.smallarea.math.multinomial.Evidence;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Table;

/** The order test's {@code models} table. */
final class ModelsTable {
  static final OutputPort PORT =
      OutputPort.of(
          "models",
          "Models",
          "A row for the model with no order, then one for each category as the peak.",
          List.of(
              OutputColumn.text("model", "unrestricted, or the category that is the peak."),
              number("log_marginal", "The natural logarithm of the counts' probability."),
              number("log_marginal_se", "Its simulation error."),
              number(
                  "log_bayes_factor",
                  """
                  log_marginal less that of the unrestricted model. Above 3 is strong evidence for \
                  the order, and below -3 strong evidence against it.\
                  """),
              number(
                  "probability",
                  """
                  The probability that this is the peak, if the areas have a common one. Missing \
                  for the unrestricted model.\
                  """)));

  record Row(String model, Evidence evidence, double logBayesFactor, double probability) {}

  private ModelsTable() {}

  static Table of(List<Row> rows) {
    return Table.from(rows)
        .text("model", Row::model)
        .number("log_marginal", row -> row.evidence.log())
        .number("log_marginal_se", row -> row.evidence.standardError())
        .number("log_bayes_factor", Row::logBayesFactor)
        .number("probability", Row::probability)
        .build();
  }
}
