package org.smallarea.math.area;

import java.util.stream.IntStream;

/** How pieces make up areas and reported units, and those the wholes. */
public record Partition(int[] areaOfPiece, int[] unitOfPiece, int[] wholeOfUnit, int wholes) {

  /** Each area is one piece and one reported unit. */
  public static Partition ofAreas(int areas) {
    int[] own = IntStream.range(0, areas).toArray();
    return new Partition(own, own, new int[areas], 1);
  }

  public int pieces() {
    return areaOfPiece.length;
  }

  public int units() {
    return wholeOfUnit.length;
  }

  /** One more than the last area that has a piece. */
  public int areas() {
    return IntStream.of(areaOfPiece).max().orElse(-1) + 1;
  }

  public int wholeOfPiece(int piece) {
    return wholeOfUnit[unitOfPiece[piece]];
  }
}
