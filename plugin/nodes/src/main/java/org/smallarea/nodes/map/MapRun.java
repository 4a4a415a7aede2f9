package org.smallarea.nodes.map;

import static org.smallarea.nodes.map.MapOptions.BREAKS;
import static org.smallarea.nodes.map.MapOptions.CLASSES;
import static org.smallarea.nodes.map.MapOptions.ESTIMATES;
import static org.smallarea.nodes.map.MapOptions.MAX_CV;
import static org.smallarea.nodes.map.MapOptions.QUANTITY;
import static org.smallarea.nodes.map.MapOptions.SPLIT_BY;
import static org.smallarea.nodes.map.MapOptions.TITLE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.smallarea.nodes.boundaries.Boundaries;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.view.MapView;

/** The steps of {@link MapNode}, and what it says. */
final class MapRun {
  /** Areas times maps. More would make the page slow, and the saved workflow large. */
  private static final int MOST_VIEWED_CELLS = 300_000;

  /** For the shapes on the grid, and their text in the image. */
  private static final double BYTES_PER_VERTEX = 10;

  private final NodeRun run;
  private final Boundaries boundaries;
  private final List<ClassedMap> maps;

  MapRun(NodeRun run) {
    this.run = run;
    this.boundaries = Boundaries.read(run, BYTES_PER_VERTEX, run.context().part(0, 0.6));
    this.maps = ClassedMap.of(run, MapInput.read(run, boundaries.areas()));
  }

  NodeOutput output() {
    if (total(MapRun::drawn) == 0) {
      run.warn("The map is all grey, since no area on it has an estimate that may be shown.");
    }
    int viewed = Math.min(maps.size(), Math.max(1, MOST_VIEWED_CELLS / boundaries.count()));
    int pictured = Math.min(viewed, MapImage.MOST_MAPS);
    if (pictured < maps.size()) {
      run.warn(
          "Of the %s maps, the image has the first %s%s. Name one in %s, or filter the estimates."
              .formatted(
                  grouped(maps.size()),
                  pictured,
                  viewed < maps.size() ? " and the view the first " + viewed : "",
                  QUANTITY.about().phrase()));
    }
    run.context().progress(0.7);
    MapView view =
        new MapView(
            boundaries.onGrid(run),
            boundaries.areas().levels(),
            run.get(SPLIT_BY).map(column -> "Map").orElse("Quantity"),
            new MapFigures(maps.subList(0, viewed), title(), hatching()).all());
    run.context().progress(0.9);
    return new NodeOutput(
            List.of(MapTables.areas(run, boundaries.areas(), maps)), summary(), List.of())
        .withMethods(classesMethod(), hatchingMethod(), projectionMethod())
        .withMap(view)
        .withImage(MapImage.of(view, pictured));
  }

  private String title() {
    String given = run.get(TITLE).strip();
    String which = maps.size() == 1 ? " (" + maps.get(0).name() + ")" : "";
    return given.isEmpty() ? "Estimates by area" + which : given;
  }

  /** Whether flags decide, as in the Publication Table's output, which has no errors. */
  private boolean isPublished() {
    Schema schema = run.table(ESTIMATES).schema();
    return schema.has("flag") && !schema.has("se") && !schema.has("cv");
  }

  private String limit() {
    return Phrases.percent(run.get(MAX_CV));
  }

  private String hatching() {
    return isPublished() ? "Use with caution" : "Unreliable: CV above " + limit() + " or unknown";
  }

  private static long drawn(PlacedEstimates map) {
    return Arrays.stream(map.estimates()).filter(Double::isFinite).count();
  }

  private long total(ToLongFunction<PlacedEstimates> count) {
    return maps.stream().map(ClassedMap::placed).mapToLong(count).sum();
  }

  private String summary() {
    long suppressed = total(map -> map.suppressed().cardinality());
    long absent = (long) maps.size() * boundaries.count() - total(MapRun::drawn) - suppressed;
    return "%s of %s, with %s. Hatched as unreliable: %s. Grey for lack of an estimate: %s.%s"
        .formatted(
            counted(maps.size(), "map"),
            counted(boundaries.count(), "area"),
            counted(total(MapRun::drawn), "estimate"),
            grouped(total(map -> map.unreliable().cardinality())),
            grouped(absent),
            suppressed == 0 ? "" : " Suppressed: " + grouped(suppressed) + ".");
  }

  private String classesMethod() {
    boolean shared = maps.stream().anyMatch(map -> map.group().members().size() > 1);
    return "The estimates were mapped in up to %s classes of %s%s."
        .formatted(
            run.get(CLASSES),
            run.get(BREAKS) == MapOptions.Breaks.QUANTILE
                ? "equal numbers of estimates (quantiles)"
                : "equal width",
            shared ? ", common to all periods" : "");
  }

  private String hatchingMethod() {
    return isPublished()
        ? "Estimates flagged for caution were hatched, and suppressed ones were not shown."
        : """
        Estimates were hatched if their coefficient of variation was above %s or unknown, unless \
        the area was counted in full.\
        """
            .formatted(limit());
  }

  private String projectionMethod() {
    return boundaries.inDegrees()
        ? "The map is in Lambert's azimuthal equal-area projection (Snyder 1987)."
        : "The boundaries were drawn in their own planar coordinates.";
  }
}
