package org.smallarea.nodes.areas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.smallarea.nodes.input.Numbering;

/**
 * Numbers the combinations of an area and the levels of some keys, in order of first appearance.
 * With no key, a piece has its area's number.
 */
final class PieceIndex {
  private final List<Numbering> steps;

  /** For each piece, its area and then its level of each key. */
  private final List<int[]> parts = new ArrayList<>();

  PieceIndex(int keys) {
    steps = Stream.generate(Numbering::new).limit(keys).toList();
  }

  int[] pieces(int[] area, List<int[]> levels) {
    int[] pieces = new int[area.length];
    for (int row = 0; row < area.length; row++) {
      int piece = area[row];
      for (int key = 0; key < levels.size(); key++) {
        piece = steps.get(key).numberOf((long) piece << Integer.SIZE | levels.get(key)[row]);
      }
      if (piece == parts.size()) {
        int[] part = new int[1 + levels.size()];
        part[0] = area[row];
        for (int key = 0; key < levels.size(); key++) {
          part[1 + key] = levels.get(key)[row];
        }
        parts.add(part);
      }
      pieces[row] = piece;
    }
    return pieces;
  }

  int count() {
    return parts.size();
  }

  int[] areas() {
    return parts.stream().mapToInt(part -> part[0]).toArray();
  }

  int[] levels(int key) {
    return parts.stream().mapToInt(part -> part[1 + key]).toArray();
  }
}
