package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.smallarea.math.hglm.SortedSample.Block;

/**
 * Takes the area effects out of the joint information, whose area block is diagonal, so that only a
 * terms × terms system is left. With Sᵢ = Σw over area i: Dᵢ = Sᵢ + cᵢ and Gᵢ = Σwx/Dᵢ.
 *
 * <p>{@link #reduce} finds these too, block by block, so that it reads the covariates from memory
 * once.
 */
final class Elimination {
  /** Rows whose centred covariates stay in the first-level cache together. */
  private static final int TILE = 256;

  private final SortedSample sample;
  private final double[] w;

  /** cᵢ. */
  final double[] curvature;

  /** Sᵢ. */
  final double[] weightSum;

  /** Dᵢ. */
  final double[] diagonal;

  /** Gᵢ, by term and then area. It is minus the derivative in β of the effect's mode. */
  final double[][] centre;

  Elimination(SortedSample sample, double[] w, double[] curvature) {
    this.sample = sample;
    this.w = w;
    this.curvature = curvature;
    weightSum = new double[sample.areas];
    diagonal = new double[sample.areas];
    centre = new double[sample.terms][sample.areas];
  }

  private void measure(int area) {
    weightSum[area] = sample.sum(area, w);
    diagonal[area] = weightSum[area] + curvature[area];
    centre[0][area] = weightSum[area] / diagonal[area];
    for (int k = 1; k < sample.terms; k++) {
      centre[k][area] = sample.dot(area, w, sample.x[k]) / diagonal[area];
    }
  }

  /** Gᵢᵀb. */
  double centreTimes(int area, double[] b) {
    double sum = 0;
    for (int k = 0; k < b.length; k++) {
      sum += centre[k][area] * b[k];
    }
    return sum;
  }

  /** {@link #reduce} with the weights w: XᵀWX − ΣDᵢGᵢGᵢᵀ, without that form's cancellation. */
  NormalEquations reduce(double[] score, double[] areaScore) {
    return reduce(w, score, areaScore, area -> {});
  }

  /**
   * With z = x − Gᵢ: the matrix Σ weight·zzᵀ + Σ cᵢGᵢGᵢᵀ and the vector Σ score·z + Σ areaScore·Gᵢ.
   *
   * @param prepare sets an area's weights and scores, once its Sᵢ, Dᵢ and Gᵢ are known
   */
  NormalEquations reduce(double[] weight, double[] score, double[] areaScore, IntConsumer prepare) {
    List<NormalEquations> ofBlocks =
        sample.mapBlocks(
            block -> {
              for (int area = block.firstArea(); area < block.endArea(); area++) {
                measure(area);
                prepare.accept(area);
              }
              return overRows(block, weight, score);
            });
    NormalEquations total = overAreas(centre, curvature, areaScore);
    ofBlocks.forEach(total::add);
    return total;
  }

  /** The sums over one observation per area; {@code z} is by term. */
  NormalEquations overAreas(double[][] z, double[] weight, double[] score) {
    NormalEquations sums = new NormalEquations(sample.terms);
    double[][] tile = new double[sample.terms][Math.min(TILE, sample.areas)];
    for (int from = 0; from < sample.areas; from += TILE) {
      int count = Math.min(TILE, sample.areas - from);
      for (int k = 0; k < sample.terms; k++) {
        System.arraycopy(z[k], from, tile[k], 0, count);
      }
      addTile(sums, tile, weight, score, from, count);
    }
    return sums;
  }

  private NormalEquations overRows(Block block, double[] weight, double[] score) {
    NormalEquations sums = new NormalEquations(sample.terms);
    double[][] tile = new double[sample.terms][Math.min(TILE, sample.rows)];
    int[] areaOfRow = new int[TILE];
    int area = block.firstArea();
    for (int from = block.from(); from < block.to(); from += TILE) {
      int count = Math.min(TILE, block.to() - from);
      for (int i = 0; i < count; i++) {
        while (sample.groups.end(area) <= from + i) {
          area++;
        }
        areaOfRow[i] = area;
      }
      for (int k = 0; k < sample.terms; k++) {
        subtract(sample.x[k], from, centre[k], areaOfRow, tile[k], count);
      }
      addTile(sums, tile, weight, score, from, count);
    }
    return sums;
  }

  private static void subtract(
      double[] x, int from, double[] centres, int[] areaOfRow, double[] z, int count) {
    for (int i = 0; i < count; i++) {
      z[i] = x[from + i] - centres[areaOfRow[i]];
    }
  }

  private void addTile(
      NormalEquations sums, double[][] tile, double[] weight, double[] score, int from, int count) {
    sample.context.checkCancelled();
    sums.add(
        tile,
        Arrays.copyOfRange(weight, from, from + count),
        Arrays.copyOfRange(score, from, from + count),
        count);
  }
}
