package org.smallarea.nodes.map;

import java.util.List;
import org.smallarea.math.geometry.GridShapes;
import org.smallarea.nodes.view.MapView;
import org.smallarea.nodes.view.MapView.Layer;
import org.smallarea.nodes.view.MapView.LegendKey;
import org.smallarea.nodes.view.MapView.Sheet;

/** Draws a view's first figure as SVG. The shapes are stored once, however many maps there are. */
final class MapImage {
  static final int MOST_MAPS = 12;

  private static final int WIDEST = 900;
  private static final int NARROWEST = 560;
  private static final int MARGIN = 20;
  private static final int TALLEST_MAP = 700;
  private static final int TITLE_SIZE = 20;
  private static final int TEXT_SIZE = 13;
  private static final int SWATCH_WIDTH = 22;
  private static final int LEGEND_LINE = 21;
  private static final double HATCH_GAP = 4;

  /** Above this many areas, borders are drawn thinner, or they would hide the colours. */
  private static final int MANY_AREAS = 500;

  private final Svg svg = new Svg();
  private final MapView view;
  private final GridShapes grid;
  private final List<Sheet> sheets;
  private final int columns;
  private final int width;
  private final double cellWidth;
  private final double scale;

  private MapImage(MapView view, int count) {
    this.view = view;
    this.grid = view.shapes();
    this.sheets = view.figures().get(0).sheets().subList(0, count);
    this.columns = count == 4 ? 2 : Math.min(count, 3);
    long ofTallestMap = (long) TALLEST_MAP * grid.width() / grid.height() + 2 * MARGIN;
    this.width = count > 1 ? WIDEST : (int) Math.max(NARROWEST, Math.min(WIDEST, ofTallestMap));
    this.cellWidth = (double) (width - MARGIN) / columns - MARGIN;
    this.scale = Math.min(cellWidth / grid.width(), TALLEST_MAP / Math.sqrt(count) / grid.height());
  }

  /** The image of the first {@code count} maps. */
  static String of(MapView view, int count) {
    return new MapImage(view, count).draw(view.figures().get(0).title());
  }

  private String draw(String title) {
    define();
    boolean oneLegend = sheets.stream().map(Sheet::legend).distinct().count() == 1;
    double top = svg.heading(MARGIN, MARGIN, width - 2.0 * MARGIN, TITLE_SIZE, title) + 8;
    for (int first = 0; first < sheets.size(); first += columns) {
      double bottom = top;
      for (int i = first; i < Math.min(first + columns, sheets.size()); i++) {
        Sheet sheet = sheets.get(i);
        double left = MARGIN + (i - first) * (cellWidth + MARGIN);
        double y =
            sheets.size() == 1 ? top : svg.heading(left, top, cellWidth, TEXT_SIZE, sheet.name());
        y = map(sheet, left, y) + 12;
        bottom = Math.max(bottom, oneLegend ? y : legend(sheet.legend(), left, y, cellWidth) + 12);
      }
      top = bottom;
    }
    if (oneLegend) {
      top = legend(sheets.get(0).legend(), MARGIN, top, width - 2.0 * MARGIN);
    }
    return svg.document(title, width, (int) top + MARGIN / 2);
  }

  private void define() {
    svg.add("<defs>");
    hatch("hatch", LegendKey.DARK_INK, 1);
    for (String ink : List.of(LegendKey.DARK_INK, LegendKey.LIGHT_INK)) {
      hatch(hatchId(ink), ink, 1 / scale);
    }
    for (int area = 0; area < grid.shapes().size(); area++) {
      svg.add(
          "<path id=\"a%d\" d=\"%s\"><title>%s</title></path>",
          area, outline(grid.shapes().get(area)), Svg.escaped(view.names().get(area)));
    }
    svg.add("</defs>");
  }

  private static String hatchId(String ink) {
    return "hatch" + ink.substring(1);
  }

  private void hatch(String id, String ink, double unitsPerPixel) {
    double gap = HATCH_GAP * unitsPerPixel;
    svg.add(
        """
        <pattern id="%s" width="%.2f" height="%.2f" patternUnits="userSpaceOnUse" \
        patternTransform="rotate(45)"><rect width="%.2f" height="%.2f" fill="%s"/></pattern>\
        """,
        id, gap, gap, gap / 4, gap, ink);
  }

  /** In grid cells, with y downwards. */
  private String outline(GridShapes.GridShape shape) {
    StringBuilder path = new StringBuilder();
    for (int[][] polygon : shape.polygons()) {
      for (int[] ring : polygon) {
        path.append('M').append(ring[0]).append(' ').append(grid.height() - ring[1]).append('l');
        for (int i = 2; i < ring.length; i += 2) {
          path.append(ring[i] - ring[i - 2]).append(' ');
          path.append(ring[i - 1] - ring[i + 1]).append(i + 2 < ring.length ? ' ' : 'z');
        }
      }
    }
    return path.toString();
  }

  /** Gives the y below the map. */
  private double map(Sheet sheet, double left, double top) {
    Layer layer = sheet.layers().get(0);
    double pixels = (grid.shapes().size() > MANY_AREAS ? 0.15 : 0.5) / Math.sqrt(columns);
    svg.add(
        """
        <g transform="translate(%.1f %.1f) scale(%.6f)" stroke="#555555" stroke-width="%.2f" \
        stroke-linejoin="round">\
        """,
        left + (cellWidth - scale * grid.width()) / 2, top, scale, pixels / scale);
    for (int area = 0; area < layer.keys().length; area++) {
      LegendKey key = sheet.legend().get(layer.keys()[area]);
      use(area, key.colour());
      if (layer.hatched().get(area)) {
        use(area, "url(#" + hatchId(key.ink()) + ")");
      }
    }
    svg.add("</g>");
    return top + scale * grid.height();
  }

  private void use(int area, String fill) {
    svg.add("<use xlink:href=\"#a%d\" fill=\"%s\"/>", area, fill);
  }

  /** Gives the y below the legend. */
  private double legend(List<LegendKey> keys, double left, double top, double room) {
    double x = left;
    double y = top;
    for (LegendKey key : keys) {
      double needed = SWATCH_WIDTH + 5 + Svg.widthOf(key.label(), TEXT_SIZE);
      if (x > left && x + needed > left + room) {
        x = left;
        y += LEGEND_LINE;
      }
      svg.add(
          """
          <rect x="%.1f" y="%.1f" width="%d" height="%d" fill="%s" stroke="#555555" \
          stroke-width="0.5"/>\
          """,
          x,
          y,
          SWATCH_WIDTH,
          TEXT_SIZE + 1,
          key.style() == LegendKey.Style.HATCH ? "url(#hatch)" : key.colour());
      svg.text(x + SWATCH_WIDTH + 5, y + TEXT_SIZE - 1, TEXT_SIZE, false, key.label());
      x += needed + 10;
    }
    return y + LEGEND_LINE;
  }
}
