package org.smallarea.nodes.map;

import static org.smallarea.nodes.map.MapOptions.DIRECT;
import static org.smallarea.nodes.map.MapOptions.ESTIMATES;
import static org.smallarea.nodes.map.MapOptions.MAX_CV;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** Matches the estimates to the boundaries, and decides which of them are reliable. */
final class MapInput {
  /** For an area's values, its row of the output and its part of the view. */
  private static final double BYTES_PER_CELL = 400;

  private final NodeRun run;
  private final Labels areas;
  private final Set<String> unplaced = new LinkedHashSet<>();

  private MapInput(NodeRun run, Labels areas) {
    this.run = run;
    this.areas = areas;
  }

  /** A part for each quantity and subgroup, in the order of the estimates. */
  static List<PlacedEstimates> read(NodeRun run, Labels areas) {
    List<GivenEstimates> parts = EstimatesInput.ofEachQuantity(run, ESTIMATES);
    Limits.requireMemory(
        BYTES_PER_CELL * parts.size() * areas.count(),
        "Drawing %s of %s"
            .formatted(
                Phrases.counted(parts.size(), "map"), Phrases.counted(areas.count(), "area")),
        "Name one quantity, or filter the estimates");
    MapInput input = new MapInput(run, areas);
    DirectValues direct = new DirectValues(run, areas, parts);
    List<PlacedEstimates> placed = new ArrayList<>();
    for (GivenEstimates part : parts) {
      run.context().checkCancelled();
      placed.add(input.place(part, direct));
    }
    input.checkPlaces(parts);
    if (run.has(DIRECT)) {
      direct.check(placed);
    }
    return placed;
  }

  private PlacedEstimates place(GivenEstimates part, DirectValues directValues) {
    Pairing pairing = new Pairing(part.areas(), areas, "area", part.subgroup());
    IntStream.range(0, part.size())
        .filter(row -> !pairing.isPaired(row))
        .forEach(row -> unplaced.add(part.areas().levels().get(row)));
    int[] rowOfArea = pairing.firstOfSecond();
    BitSet suppressed = flagged(part, rowOfArea, "suppressed");
    UnaryOperator<double[]> censored =
        values -> {
          suppressed.stream().forEach(area -> values[area] = Double.NaN);
          return values;
        };
    UnaryOperator<double[]> placed = values -> censored.apply(pairing.inSecondOrder(values));
    double[] estimates = placed.apply(part.estimates());
    double[] cv = placed.apply(cvs(part));
    BitSet vouchedFor = flagged(part, rowOfArea, "ok");
    BitSet cautioned = flagged(part, rowOfArea, "caution");
    BitSet exact = part.exact();
    double limit = run.get(MAX_CV);
    BitSet unreliable = new BitSet();
    for (int area = 0; area < estimates.length; area++) {
      if (!Double.isNaN(estimates[area])) {
        boolean precise =
            Double.isNaN(cv[area])
                ? vouchedFor.get(area) || exact.get(rowOfArea[area])
                : cv[area] <= limit;
        unreliable.set(area, cautioned.get(area) || !precise);
      }
    }
    return new PlacedEstimates(
        part,
        estimates,
        placed.apply(part.lower()),
        placed.apply(part.upper()),
        cv,
        run.has(DIRECT)
            ? censored.apply(directValues.of(part))
            : placed.apply(part.numbers("direct", Values.ANY)),
        unreliable,
        suppressed);
  }

  private static double[] cvs(GivenEstimates part) {
    double[] estimates = part.estimates();
    double[] errors = part.errors();
    double[] stated = part.numbers("cv", Values.NOT_NEGATIVE);
    boolean isStated = part.rows().has("cv");
    double[] cv = new double[part.size()];
    Arrays.setAll(cv, row -> isStated ? stated[row] : errors[row] / Math.abs(estimates[row]));
    Arrays.setAll(
        cv,
        row -> Double.isFinite(cv[row]) && !Double.isNaN(estimates[row]) ? cv[row] : Double.NaN);
    return cv;
  }

  /** The areas that a published table gives this flag. */
  private static BitSet flagged(GivenEstimates part, int[] rowOfArea, String flag) {
    BitSet areas = new BitSet();
    if (part.rows().has("flag")) {
      Column flags = part.rows().column("flag").take(rowOfArea);
      IntStream.range(0, rowOfArea.length)
          .filter(area -> flags.text(area).strip().equalsIgnoreCase(flag))
          .forEach(areas::set);
    }
    return areas;
  }

  private void checkPlaces(List<GivenEstimates> parts) {
    if (parts.stream().allMatch(part -> unplaced.containsAll(part.areas().levels()))) {
      throw parts.get(0).areas().nothingInCommon(areas, "area");
    }
    if (!unplaced.isEmpty()) {
      run.warn(
          "Estimates for areas that have no boundary in %s are not on the map (%s)."
              .formatted(areas.phrase(), Phrases.countedFew(unplaced, "area")));
    }
  }
}
