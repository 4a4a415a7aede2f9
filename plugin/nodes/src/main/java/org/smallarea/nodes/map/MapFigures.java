package org.smallarea.nodes.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.smallarea.nodes.view.MapView.Figure;
import org.smallarea.nodes.view.MapView.Layer;
import org.smallarea.nodes.view.MapView.Readout;
import org.smallarea.nodes.view.MapView.Sheet;

/**
 * The figures of the map's view.
 *
 * @param hatching what a hatched area means
 */
record MapFigures(List<ClassedMap> maps, String title, String hatching) {
  private static final String NO_ESTIMATE = "No estimate";

  /** The estimates first, and then those of the others that have something to show. */
  List<Figure> all() {
    List<Figure> figures = new ArrayList<>(List.of(estimates()));
    if (hasAny(PlacedEstimates::cv)) {
      figures.add(errors());
    }
    if (hasAny(PlacedEstimates::direct) && hasAny(PlacedEstimates::estimates)) {
      figures.add(directBesideModel());
    }
    return figures;
  }

  private boolean hasAny(Function<PlacedEstimates, double[]> values) {
    return maps.stream()
        .flatMapToDouble(map -> Arrays.stream(values.apply(map.placed())))
        .anyMatch(Double::isFinite);
  }

  private Figure estimates() {
    return new Figure(
        title,
        """
        Darker areas have higher estimates. Two areas of different colours may not truly differ: \
        point at them to see their intervals.\
        """,
        sheets(
            group -> estimatesLegend(group).hatching(group.members(), hatching),
            (map, legend) -> List.of(modelLayer("Estimate", map, legend))));
  }

  private Figure errors() {
    return new Figure(
        "Precision",
        """
        The coefficient of variation (CV) is the standard error as a percentage of the estimate. \
        Darker areas are less precise.\
        """,
        sheets(
            group ->
                new MapLegend(group.cvClasses(), Palette.ERRORS, "%", "No CV")
                    .covering(group.members(), MapFigures::percent),
            (map, legend) -> List.of(plainLayer("CV (%)", map, percent(map), legend))));
  }

  private Figure directBesideModel() {
    return new Figure(
        "Direct beside model",
        """
        Both maps use the model's classes. A direct estimate beyond them takes the lightest or the \
        darkest colour.\
        """,
        sheets(
            group ->
                estimatesLegend(group)
                    .covering(group.members(), PlacedEstimates::direct)
                    .hatching(group.members(), hatching),
            (map, legend) ->
                List.of(
                    plainLayer("Direct estimate", map, map.direct(), legend),
                    modelLayer("Model estimate", map, legend))));
  }

  private List<Sheet> sheets(
      Function<ClassedMap.Group, MapLegend> legendOf,
      BiFunction<PlacedEstimates, MapLegend, List<Layer>> layersOf) {
    IdentityHashMap<ClassedMap.Group, MapLegend> legends = new IdentityHashMap<>();
    List<Sheet> sheets = new ArrayList<>();
    for (ClassedMap map : maps) {
      MapLegend legend = legends.computeIfAbsent(map.group(), legendOf);
      sheets.add(new Sheet(map.name(), layersOf.apply(map.placed(), legend), legend.keys()));
    }
    return sheets;
  }

  private static MapLegend estimatesLegend(ClassedMap.Group group) {
    return new MapLegend(group.classes(), Palette.ESTIMATES, "", NO_ESTIMATE)
        .covering(group.members(), PlacedEstimates::estimates);
  }

  private static Layer modelLayer(String name, PlacedEstimates map, MapLegend legend) {
    return new Layer(
        name,
        legend.places(map, map.estimates()),
        map.unreliable(),
        List.of(
            Readout.of(name, map.estimates()),
            new Readout("Interval", map.lower(), map.upper()),
            Readout.of("CV (%)", percent(map))),
        List.of());
  }

  private static Layer plainLayer(
      String name, PlacedEstimates map, double[] values, MapLegend legend) {
    return new Layer(
        name,
        legend.places(map, values),
        new BitSet(),
        List.of(Readout.of(name, values)),
        List.of());
  }

  private static double[] percent(PlacedEstimates map) {
    return Arrays.stream(map.cv()).map(cv -> 100 * cv).toArray();
  }
}
