package org.smallarea.math.hglm.mode;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.model.AreaVectors;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.model.SortedSample.Block;

/**
 * Takes the area effects out of the joint information, whose area block is diagonal, so that only a
 * terms × terms system is left. With Sᵢ = Σw over area i: Dᵢ = Sᵢ + cᵢ and Gᵢ = Σwx/Dᵢ.
 *
 * <p>{@link #reduce} finds these too, block by block, so that it reads the covariates from memory
 * once.
 */
public final class Elimination {
  /** Rows whose centred covariates stay in the first-level cache together. */
  private static final int TILE = 256;

  private final SortedSample sample;
  private final double[] w;

  /** cᵢ. */
  public final double[] curvature;

  /** Sᵢ. */
  public final double[] weightSum;

  /** Dᵢ. */
  public final double[] diagonal;

  /** Gᵢ. It is minus the derivative in β of the effect's mode. */
  public final AreaVectors centre;

  public Elimination(SortedSample sample, double[] w, double[] curvature) {
    this.sample = sample;
    this.w = w;
    this.curvature = curvature;
    weightSum = new double[sample.areas];
    diagonal = new double[sample.areas];
    centre = new AreaVectors(sample);
  }

  private void measure(int area) {
    weightSum[area] = sample.sum(area, w);
    diagonal[area] = weightSum[area] + curvature[area];
    centre.setSum(sample, area, w, diagonal[area]);
  }

  /** Sᵢ/Dᵢ, the weight of each area's own rows in its effect. Shared. */
  public double[] shrinkage() {
    return centre.dense[0];
  }

  /** GᵢᵀCGᵢ for each area. */
  double[] quadratics(Covariance covariance) {
    return sample.perArea(
        area -> {
          sample.context.checkCancelled();
          return centre.quadratic(area, covariance.matrix());
        });
  }

  /** {@link #reduce} with the weights w: XᵀWX − ΣDᵢGᵢGᵢᵀ, without that form's cancellation. */
  public NormalEquations reduce(double[] score, double[] areaScore) {
    return reduce(w, score, areaScore, area -> {});
  }

  /**
   * With z = x − Gᵢ: the matrix Σ weight·zzᵀ + Σ cᵢGᵢGᵢᵀ and the vector Σ score·z + Σ areaScore·Gᵢ.
   *
   * @param prepare sets an area's weights and scores, once its Sᵢ, Dᵢ and Gᵢ are known
   */
  public NormalEquations reduce(
      double[] weight, double[] score, double[] areaScore, IntConsumer prepare) {
    return reduce(weight, score, curvature, areaScore, prepare);
  }

  /** The matrix of {@link #reduce} with other weights of both the rows and the areas. */
  public Covariance products(double[] weight, double[] areaWeight) {
    return Covariance.ofTriangle(reduce(weight, weight, areaWeight, areaWeight, area -> {}).lower);
  }

  private NormalEquations reduce(
      double[] weight,
      double[] score,
      double[] areaWeight,
      double[] areaScore,
      IntConsumer prepare) {
    List<NormalEquations> ofBlocks =
        sample.mapBlocks(
            block -> {
              for (int area = block.firstArea(); area < block.endArea(); area++) {
                measure(area);
                prepare.accept(area);
              }
              return overRows(block, weight, score);
            });
    NormalEquations total = new NormalEquations(sample.terms);
    addDense(total, centre.dense, areaWeight, areaScore);
    ofBlocks.forEach(total::add);
    new LevelProducts(sample, total).addReduced(centre, weight, score, areaWeight, areaScore);
    return total;
  }

  /** Adds Σ weight·bᵢbᵢᵀ over the areas to the matrix. */
  public void addOuterProducts(NormalEquations sums, AreaVectors b, double[] weight) {
    addDense(sums, b.dense, weight, new double[sample.areas]);
    new LevelProducts(sample, sums).addOuterProducts(b, weight);
  }

  /** Adds one observation per area; {@code z} is by dense term. */
  private void addDense(NormalEquations sums, double[][] z, double[] weight, double[] score) {
    double[][] tile = new double[z.length][Math.min(TILE, sample.areas)];
    for (int from = 0; from < sample.areas; from += TILE) {
      int count = Math.min(TILE, sample.areas - from);
      for (int k = 0; k < z.length; k++) {
        System.arraycopy(z[k], from, tile[k], 0, count);
      }
      addTile(sums, tile, weight, score, from, count);
    }
  }

  private NormalEquations overRows(Block block, double[] weight, double[] score) {
    NormalEquations sums = new NormalEquations(sample.x.length);
    double[][] tile = new double[sample.x.length][Math.min(TILE, sample.rows)];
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
      for (int k = 0; k < tile.length; k++) {
        subtract(sample.x[k], from, centre.dense[k], areaOfRow, tile[k], count);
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
