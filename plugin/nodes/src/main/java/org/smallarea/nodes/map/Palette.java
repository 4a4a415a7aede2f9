package org.smallarea.nodes.map;

/** A ramp of colours from light to dark, as 0xRRGGBB. */
record Palette(int[] stops) {
  /**
   * Viridis, by van der Walt and Smith (CC0). It keeps its order in grey and for readers with any
   * common colour blindness.
   */
  static final Palette ESTIMATES =
      new Palette(
          new int[] {
            0xfde725, 0xaadc32, 0x5dc863, 0x27ad81, 0x21908c, 0x2c728e, 0x3b528b, 0x472d7b, 0x440154
          });

  /** Another hue, so that a map of errors is not taken for one of estimates. */
  static final Palette ERRORS = new Palette(new int[] {0xfdeccf, 0xf0923f, 0x7a2408});

  /** The colour of one of {@code count} evenly spaced classes. */
  int colour(int position, int count) {
    double place = (count == 1 ? 0.5 : (double) position / (count - 1)) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
      int from = (stops[below] >> shift) & 0xff;
      int to = (stops[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return rgb;
  }
}
