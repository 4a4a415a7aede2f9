package org.smallarea.nodes.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.smallarea.nodes.view.MapView.LegendKey;

/** The legend of maps that share their classes. It lists a grey or hatching only if one uses it. */
final class MapLegend {
  private static final LegendKey SUPPRESSED = LegendKey.fill("Suppressed", 0x9a9a9a);

  private final ValueClasses classes;
  private final LegendKey absent;
  private final List<LegendKey> keys = new ArrayList<>();

  /** {@code absence} names an area without a value. */
  MapLegend(ValueClasses classes, Palette palette, String unit, String absence) {
    this.classes = classes;
    this.absent = LegendKey.fill(absence, 0xdedede);
    List<String> labels = classes.labels(unit);
    for (int i = 0; i < labels.size(); i++) {
      keys.add(LegendKey.fill(labels.get(i), palette.colour(i, labels.size())));
    }
  }

  /** Adds the greys that these values of the maps need. */
  MapLegend covering(List<PlacedEstimates> maps, Function<PlacedEstimates, double[]> values) {
    for (LegendKey grey : List.of(absent, SUPPRESSED)) {
      if (!keys.contains(grey)
          && maps.stream().anyMatch(map -> needs(grey, map, values.apply(map)))) {
        keys.add(grey);
      }
    }
    return this;
  }

  private boolean needs(LegendKey grey, PlacedEstimates map, double[] values) {
    return IntStream.range(0, values.length)
        .anyMatch(area -> !isClassed(values[area]) && greyOf(map, area).equals(grey));
  }

  MapLegend hatching(List<PlacedEstimates> maps, String meaning) {
    if (maps.stream().anyMatch(map -> !map.unreliable().isEmpty())) {
      keys.add(new LegendKey(meaning, LegendKey.Style.HATCH, 0xffffff));
    }
    return this;
  }

  List<LegendKey> keys() {
    return List.copyOf(keys);
  }

  /** Each area's place in the legend. */
  int[] places(PlacedEstimates map, double[] values) {
    return IntStream.range(0, values.length)
        .map(
            area ->
                isClassed(values[area])
                    ? classes.classOf(values[area])
                    : keys.indexOf(greyOf(map, area)))
        .toArray();
  }

  private boolean isClassed(double value) {
    return Double.isFinite(value) && classes.count() > 0;
  }

  private LegendKey greyOf(PlacedEstimates map, int area) {
    return map.suppressed().get(area) ? SUPPRESSED : absent;
  }
}
