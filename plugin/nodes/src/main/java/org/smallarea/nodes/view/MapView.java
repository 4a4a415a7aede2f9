package org.smallarea.nodes.view;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.smallarea.math.geometry.GridShapes;

/**
 * A report's maps, which share one set of shapes. Arrays have an entry for each shape.
 *
 * @param sheetLabel what the reader chooses between, such as {@code Quantity}
 */
public record MapView(
    GridShapes shapes, List<String> names, String sheetLabel, List<Figure> figures) {

  /** A part of the page, which shows one of its sheets at a time. */
  public record Figure(String title, String caption, List<Sheet> sheets) {}

  /** Maps side by side, with one legend. */
  public record Sheet(String name, List<Layer> layers, List<LegendKey> legend) {}

  /**
   * One map.
   *
   * @param keys each area's place in the legend, which gives its colour
   */
  public record Layer(
      String title, int[] keys, BitSet hatched, List<Readout> readouts, List<Links> links) {}

  /**
   * A line of an area's tooltip, left out where the value is NaN.
   *
   * @param upper the other end, if the values start a range; otherwise empty
   */
  public record Readout(String label, double[] values, double[] upper) {
    public static Readout of(String label, double[] values) {
      return new Readout(label, values, new double[0]);
    }
  }

  /**
   * Lines between areas' centres.
   *
   * @param key their place in the legend
   * @param ends the two areas of each line in turn
   */
  public record Links(int key, int[] ends) {}

  /** An entry of a legend, with its colour as 0xRRGGBB. */
  public record LegendKey(String label, Style style, int rgb) {
    public static final String DARK_INK = "#333333";
    public static final String LIGHT_INK = "#ffffff";

    /** How an entry is drawn. */
    public enum Style {
      FILL,
      HATCH,
      LINE
    }

    public static LegendKey fill(String label, int rgb) {
      return new LegendKey(label, Style.FILL, rgb);
    }

    public String colour() {
      return hex(rgb);
    }

    public static String hex(int rgb) {
      return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    /** The colour of hatching that can be seen on this one. */
    public String ink() {
      double brightness = 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xff) + 0.11 * (rgb & 0xff);
      return brightness > 140 ? DARK_INK : LIGHT_INK;
    }
  }
}
