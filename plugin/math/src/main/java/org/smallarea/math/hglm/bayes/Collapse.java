package org.smallarea.math.hglm.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.ScaledWeights;
import org.smallarea.math.bayes.VarianceGrid.Node;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.bayes.ModePath.Mode;
import org.smallarea.math.hglm.mode.Elimination;
import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/** Sums the normal laws of a grid's nodes into the one that has their means and covariances. */
final class Collapse {
  private final ModePath path;
  private final SortedSample sample;
  private final Weighting weighting;

  final double[] beta;
  final double[] effects;

  /** C, Kᵢ (empty without rows) and Tᵢ. */
  final double[][] covariance;

  final double[][] crossCovariance;
  final double[] effectVariance;

  /** The mean of ΣW/Dᵢ. */
  final double[] shrinkage;

  Collapse(ModePath path, Weighting weighting, List<Node<Mode>> nodes, RunContext context) {
    this.path = path;
    this.weighting = weighting;
    sample = path.sample;
    beta = new double[sample.terms];
    effects = new double[sample.areas];
    covariance = new double[sample.terms][sample.terms];
    crossCovariance = new double[sample.areas][];
    Arrays.setAll(crossCovariance, i -> new double[sample.groups.size(i) > 0 ? sample.terms : 0]);
    effectVariance = new double[sample.areas];
    shrinkage = new double[sample.areas];
    List<PosteriorMean> means = new ArrayList<>();
    for (Node<Mode> node : nodes) {
      means.add(addWithin(node));
      context.progress((double) means.size() / nodes.size());
    }
    for (int j = 0; j < nodes.size(); j++) {
      addBetween(nodes.get(j).weight(), means.get(j));
    }
  }

  private PosteriorMean addWithin(Node<Mode> node) {
    ModelState state = path.state;
    path.moveTo(node.fit());
    state.ratio = node.theta();
    Information information = Information.expected(state);
    Elimination elimination = information.elimination;
    double[] factors = weighting.ofAreas();
    PosteriorMean mean = PosteriorMean.of(state, information, factors, node.fit().dispersion());
    Vectors.addScaled(beta, node.weight(), mean.beta(), 0, beta.length);
    Vectors.addScaled(effects, node.weight(), mean.effects(), 0, effects.length);
    Vectors.addScaled(shrinkage, node.weight(), elimination.shrinkage(), 0, shrinkage.length);

    double scale = node.weight() * node.fit().dispersion();
    double[][] c =
        weighting
            .scaled()
            .map(w -> sandwich(information, w))
            .orElseGet(information::covariance)
            .matrix();
    for (int k = 0; k < c.length; k++) {
      Vectors.addScaled(covariance[k], scale, c[k], 0, c.length);
    }
    sample.forEachArea(
        area -> {
          sample.context.checkCancelled();
          double own = factors[area] / elimination.diagonal[area];
          effectVariance[area] += scale * (own + elimination.centre.quadratic(area, c));
          elimination.centre.addProductTo(crossCovariance[area], c, area, -scale);
        });
    return mean;
  }

  /** A⁻¹[Σcᵢ²(Σw*Wzzᵀ + GᵢGᵢᵀ/(θdᵢ))]A⁻¹. The state's weights hold one cᵢ already. */
  private Covariance sandwich(Information information, ScaledWeights scaled) {
    double[] weight = sample.groups.sorted(scaled.ofRows());
    double[] working = path.state.expectedWeight();
    sample.forEachArea(
        area -> {
          for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
            weight[j] *= scaled.ofAreas()[area] * working[j];
          }
        });
    Elimination elimination = information.elimination;
    Covariance middle =
        elimination.products(
            weight, MathArrays.ebeMultiply(scaled.ofAreas(), elimination.curvature));
    for (int k = 1; k < sample.terms; k++) {
      middle.matrix()[k][k] += path.state.ridge;
    }
    return information.covariance().around(middle, sample.context);
  }

  private void addBetween(double weight, PosteriorMean mean) {
    double[] offset = MathArrays.ebeSubtract(mean.beta(), beta);
    for (int k = 0; k < offset.length; k++) {
      Vectors.addScaled(covariance[k], weight * offset[k], offset, 0, offset.length);
    }
    sample.forEachArea(
        area -> {
          double own = mean.effects()[area] - effects[area];
          effectVariance[area] += weight * own * own;
          Vectors.addScaled(
              crossCovariance[area], weight * own, offset, 0, crossCovariance[area].length);
        });
  }
}
