package org.smallarea.nodes.map;

import static org.smallarea.nodes.map.MapOptions.DIRECT;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.estimates.QuantityRows;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** Finds in the {@code direct} port the values that go with each map. */
final class DirectValues {
  private final NodeRun run;
  private final Labels areas;
  private final Optional<UsedRows> all;
  private final boolean oneQuantity;

  DirectValues(NodeRun run, Labels areas, List<GivenEstimates> parts) {
    this.run = run;
    this.areas = areas;
    this.all =
        run.has(DIRECT)
            ? Optional.of(UsedRows.all(run, DIRECT).completeIn(run, List.of("area")))
            : Optional.empty();
    this.oneQuantity = parts.stream().map(GivenEstimates::quantity).distinct().count() == 1;
  }

  /** A value or NaN for each area of the boundaries. */
  double[] of(GivenEstimates part) {
    UsedRows ofQuantity = rowsOf(all.orElseThrow(), part.quantity());
    UsedRows rows =
        ofQuantity.size() == 0
            ? ofQuantity
            : part.subgroup().map(level -> level.rowsIn(ofQuantity)).orElse(ofQuantity);
    if (rows.size() == 0) {
      return Vectors.filled(areas.count(), Double.NaN);
    }
    return new Pairing(Pairing.onePerRow(rows, "area", "area"), areas, "area", part.subgroup())
        .inSecondOrder(rows.numbers("estimate", Values.ANY));
  }

  /** Among several quantities, only one of the same name can be the same thing. */
  private UsedRows rowsOf(UsedRows rows, String quantity) {
    if (oneQuantity) {
      return QuantityRows.matching(run, quantity, rows);
    }
    if (!rows.has("quantity")) {
      return rows.where(row -> false);
    }
    Column names = rows.column("quantity");
    return rows.where(row -> names.text(row).strip().equalsIgnoreCase(quantity));
  }

  /** Warns of direct estimates that are not drawn, or that seem to be in other units. */
  void check(List<PlacedEstimates> parts) {
    DoubleSummaryStatistics direct = range(parts, PlacedEstimates::direct);
    DoubleSummaryStatistics model = range(parts, PlacedEstimates::estimates);
    if (direct.getCount() == 0) {
      run.warn(
          "Nothing in %s is drawn, since it has no estimate of a mapped area and quantity."
              .formatted(DIRECT.phrase()));
    } else if (model.getCount() > 0
        && (direct.getMax() < model.getMin() || direct.getMin() > model.getMax())) {
      run.warn(
          """
          The direct estimates run from %s to %s, and the others from %s to %s. Check that they \
          are in the same units.\
          """
              .formatted(
                  Phrases.rounded(direct.getMin()),
                  Phrases.rounded(direct.getMax()),
                  Phrases.rounded(model.getMin()),
                  Phrases.rounded(model.getMax())));
    }
  }

  private static DoubleSummaryStatistics range(
      List<PlacedEstimates> parts, Function<PlacedEstimates, double[]> values) {
    return parts.stream()
        .map(values)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
