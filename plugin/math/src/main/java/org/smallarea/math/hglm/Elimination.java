package org.smallarea.math.hglm;

import java.util.Arrays;
import org.smallarea.math.hglm.SortedSample.Block;

/**
 * Takes the area effects out of the joint information, whose area block is diagonal, so that only a
 * terms × terms system is left. With Sᵢ = Σw over area i: Dᵢ = Sᵢ + cᵢ and Gᵢ = Σwx/Dᵢ.
 */
final class Elimination {
  /** Rows whose centred covariates stay in the first-level cache together. */
  private static final int TILE = 256;

  private final SortedSample sample;

  /** cᵢ. */
  final double[] curvature;

  /** Sᵢ. */
  final double[] weightSum;

  /** Dᵢ. */
  final double[] diagonal;

  /** Gᵢ, by term and then area. It is minus the derivative in β of the effect's mode. */
  final double[][] centre;

  Elimination(SortedSample sample, double[] weight, double[] curvature) {
    this.sample = sample;
    this.curvature = curvature;
    weightSum = new double[sample.areas];
    diagonal = new double[sample.areas];
    centre = new double[sample.terms][sample.areas];
    sample.forEachArea(
        area -> {
          weightSum[area] = sample.sum(area, weight);
          diagonal[area] = weightSum[area] + curvature[area];
          centre[0][area] = weightSum[area] / diagonal[area];
          for (int k = 1; k < sample.terms; k++) {
            centre[k][area] = sample.dot(area, weight, sample.x[k]) / diagonal[area];
          }
        });
  }

  /** Gᵢᵀb. */
  double centreTimes(int area, double[] b) {
    double sum = 0;
    for (int k = 0; k < b.length; k++) {
      sum += centre[k][area] * b[k];
    }
    return sum;
  }

  /**
   * With z = x − Gᵢ: the matrix Σ weight·zzᵀ + Σ cᵢGᵢGᵢᵀ and the vector Σ score·z + Σ areaScore·Gᵢ.
   * For the weights w the matrix is XᵀWX − ΣDᵢGᵢGᵢᵀ, without that form's cancellation.
   */
  NormalEquations reduce(double[] weight, double[] score, double[] areaScore) {
    NormalEquations total = overAreas(centre, curvature, areaScore);
    sample.mapBlocks(block -> overRows(block, weight, score)).forEach(total::add);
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
