package org.smallarea.nodes.multinomial;

import java.util.List;
import org.smallarea.nodes.multinomial.ModelsTable.Row;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The Order Restriction Test's view. */
final class OrderTestCharts {
  private OrderTestCharts() {}

  static List<Chart> of(List<Row> modes) {
    List<String> names = modes.stream().map(Row::model).toList();
    double[] positions = Series.positions(modes.size());
    double[] probabilities = modes.stream().mapToDouble(Row::probability).toArray();
    // Hopeless peaks reach minus thousands, which would flatten the ones that matter.
    double[] logFactors =
        modes.stream().mapToDouble(row -> Math.max(row.logBayesFactor(), -30)).toArray();
    return List.of(
        Chart.of(
            "Probability of each peak",
            "Where the peak is, if all areas have the same one.",
            Axis.linear("Category"),
            Axis.linear("Probability"),
            Panel.of("Peaks", Series.of("Probability", Series.Mark.BARS, positions, probabilities))
                .withCategories(names)),
        Chart.of(
            "Evidence for each peak against no order",
            """
            Above 0 the data favour the order, and below 0 no order; beyond the dashed lines, \
            strongly. Bars are cut off at -30.\
            """,
            Axis.linear("Category"),
            Axis.linear("Log Bayes factor"),
            Panel.of(
                    "Peaks", Series.of("Log Bayes factor", Series.Mark.BARS, positions, logFactors))
                .withCategories(names)
                .withGuides(
                    Guide.horizontal(BayesFactors.STRONG, "3"),
                    Guide.horizontal(-BayesFactors.STRONG, "-3"))));
  }
}
