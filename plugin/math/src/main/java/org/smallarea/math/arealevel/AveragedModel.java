package org.smallarea.math.arealevel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.VarianceGrid;

/**
 * The Fay-Herriot model averaged over the posterior of θ. The coefficients have a flat prior, and θ
 * the uniform shrinkage one, on the scale of the direct estimates' variance or their mean ψ.
 */
public final class AveragedModel implements AreaModel {
  private final AreaRegression regression;

  /** Each holds its log-likelihood alone, since a fit takes terms² of memory. */
  private final List<VarianceGrid.Node<Double>> nodes;

  private final Moments coefficients;
  private final Moments areaVariance;
  private final double[] residuals;
  private final int iterations;

  private AveragedModel(AreaRegression regression, RunContext context) {
    this.regression = regression;
    RunContext inner = context.silent();
    PlugInModel start =
        new PlugInModel(regression, PlugInModel.Criterion.REML, context.part(0, 0.6));
    double scale =
        Math.max(
            regression.totalSquares() / (regression.areas() - 1),
            Arrays.stream(regression.psi()).average().orElseThrow());
    // An area without sampling error would make the grid's unit zero.
    double[] psi = Arrays.stream(regression.psi()).map(v -> v > 0 ? v : 1e-4 * scale).toArray();
    VarianceGrid grid = new VarianceGrid(start.areaVariance().means()[0], psi, 1 / scale);
    nodes = grid.nodes(new Likelihood(regression, inner), context.part(0.6, 1));

    Moments.Mixture ofCoefficients = new Moments.Mixture(start.coefficients().means().length);
    Moments.Mixture ofVariance = new Moments.Mixture(1);
    double[] unseen = {nodes.size() == 1 ? grid.spread() * grid.spread() : 0};
    for (VarianceGrid.Node<Double> node : nodes) {
      ofCoefficients.add(node.weight(), regression.at(node.theta(), inner).coefficients(inner));
      ofVariance.add(node.weight(), new Moments(new double[] {node.theta()}, unseen));
    }
    coefficients = ofCoefficients.moments();
    areaVariance = ofVariance.moments();
    residuals = regression.at(areaVariance.means()[0], inner).standardisedResiduals();
    iterations = start.iterations() + nodes.size();
  }

  /**
   * Fits the model to the sampled areas, which must outnumber the terms.
   *
   * @throws ArithmeticException if the terms are collinear, or the values too extreme
   */
  public static AveragedModel fit(DirectValues values, RunContext context) {
    return new AveragedModel(new AreaRegression(values, context.silent()), context);
  }

  private record Likelihood(AreaRegression regression, RunContext context)
      implements VarianceGrid.Model<Double> {
    @Override
    public Double fitAt(double theta, @Nullable Double neighbour) {
      return regression.at(theta, context).logLikelihood(true);
    }

    @Override
    public double logLikelihood(Double fit) {
      return fit;
    }
  }

  @Override
  public Predictions predict(DirectValues areas, RunContext context) {
    AreaDesign design = regression.whitened(areas.design(), context);
    int count = areas.areas();
    Moments.Mixture mixture = new Moments.Mixture(count);
    Moments given = new Moments(new double[count], new double[count]);
    double[] gammas = new double[count];
    for (VarianceGrid.Node<Double> node : nodes) {
      AreaRegression.Fit fit = regression.at(node.theta(), context);
      for (int i = 0; i < count; i++) {
        context.checkCancelled();
        double effect = node.theta() + areas.finiteVariances()[i];
        double synthetic = fit.synthetic(design, i);
        boolean sampled = areas.isSampled(i);
        double shrinkage = sampled ? areas.variances()[i] / (effect + areas.variances()[i]) : 1;
        given.means()[i] =
            sampled ? areas.direct()[i] + shrinkage * (synthetic - areas.direct()[i]) : synthetic;
        given.variances()[i] = shrinkage * (effect + shrinkage * fit.leverage(design, i));
        gammas[i] += node.weight() * (1 - shrinkage);
      }
      mixture.add(node.weight(), given);
    }
    Moments values = mixture.moments();
    return new Predictions(values, values.variances(), gammas);
  }

  @Override
  public Moments coefficients() {
    return coefficients;
  }

  @Override
  public Moments areaVariance() {
    return areaVariance;
  }

  /** At the posterior mean of θ. */
  @Override
  public double[] standardisedResiduals() {
    return residuals.clone();
  }

  @Override
  public int iterations() {
    return iterations;
  }
}
