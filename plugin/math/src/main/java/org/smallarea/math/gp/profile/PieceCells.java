package org.smallarea.math.gp.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;
import org.smallarea.math.numerics.Vectors;

/**
 * Rows of a population or a sample, each in a piece: what one area has in one reported unit.
 *
 * @param counts how many units each row stands for
 */
public record PieceCells(Features cells, int[] piece, double[] counts) {
  /** Rows whose pieces are their areas. */
  public static PieceCells byArea(Features cells, double[] counts) {
    return new PieceCells(cells, cells.area(), counts);
  }

  static PieceCells joined(List<PieceCells> parts) {
    Features shape = parts.get(0).cells;
    return new PieceCells(
        new Features(
            IntStream.range(0, shape.numeric().size())
                .mapToObj(d -> numbers(parts, part -> part.cells.numeric().get(d)))
                .toList(),
            IntStream.range(0, shape.categorical().size())
                .mapToObj(c -> codes(parts, part -> part.cells.categorical().get(c)))
                .toList(),
            codes(parts, part -> part.cells.area())),
        codes(parts, PieceCells::piece),
        numbers(parts, PieceCells::counts));
  }

  private static double[] numbers(List<PieceCells> parts, Function<PieceCells, double[]> column) {
    return parts.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
  }

  private static int[] codes(List<PieceCells> parts, Function<PieceCells, int[]> column) {
    return parts.stream().map(column).flatMapToInt(Arrays::stream).toArray();
  }

  /** The features with the piece in place of the area, which it determines. */
  Features withPieces() {
    return new Features(cells.numeric(), cells.categorical(), piece);
  }

  /**
   * These rows less some sampled units. A unit is taken out of the rows with its profile and piece.
   * If there are none, or they are used up, it stays.
   */
  public PieceCells less(PieceCells sampled, RunContext context) {
    ProfileIndex index = new ProfileIndex(sampled.withPieces(), context);
    double[] toTake =
        Vectors.sumByGroup(sampled.counts, index.profileOfRow(), index.firstRows().length);
    int[] profiles = index.find(withPieces(), context);
    double[] rest = counts.clone();
    for (int row = 0; row < rest.length; row++) {
      int profile = profiles[row];
      if (profile >= 0) {
        double taken = Math.min(rest[row], toTake[profile]);
        rest[row] -= taken;
        toTake[profile] -= taken;
      }
    }
    return new PieceCells(cells, piece, rest);
  }

  /** Each piece's average of a value by row; NaN where its counts add up to 0. */
  public double[] averages(double[] ofRow, int pieces) {
    double[] weighted = new double[counts.length];
    Arrays.setAll(weighted, row -> counts[row] * ofRow[row]);
    double[] averages = Vectors.sumByGroup(weighted, piece, pieces);
    double[] totals = Vectors.sumByGroup(counts, piece, pieces);
    Arrays.setAll(averages, k -> averages[k] / totals[k]);
    return averages;
  }
}
