package org.smallarea.math.hglm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.math.hglm.Simulated.CONTEXT;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.Design;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;

/** Area means against their definitions: the dense information matrix, and plain integration. */
class AreaMeanTest {
  private static final int SAMPLED = 8;
  private static final double[] CELL_X = {-1, 0.2, 1.5};
  private static final double[] CELL_WEIGHT = {5, 2, 3};

  @ParameterizedTest
  @MethodSource("org.smallarea.math.hglm.InvarianceTest#models")
  void errorsFollowFromTheDenseInformation(Family family, Method method) {
    Simulated model = new Simulated(family, EffectLaw.NORMAL, 1, new Well19937c(8));
    HglmSample sample = model.sample(model.effects(SAMPLED + 1), SAMPLED, 15);
    HglmFit fit = Hglm.fit(sample, method, CONTEXT);
    EffectLaw law = EffectLaw.of(method, family);
    Link link = Link.of(family);
    RealMatrix covariance = MatrixUtils.inverse(information(sample, fit, law));
    double[] beta = fit.coefficients();
    double step = 1e-4;

    double effect = fit.effects().get(3).effect();
    boolean averaged = family == Family.GAMMA || method == Method.LAPLACE;
    DoubleUnaryOperator byIntercept = shift -> mean(link, beta[0] + shift, beta[1], effect);
    DoubleUnaryOperator bySlope = shift -> mean(link, beta[0], beta[1] + shift, effect);
    RealVector gradient = MatrixUtils.createRealVector(new double[2 + SAMPLED]);
    gradient.setEntry(0, derivative(byIntercept, step));
    gradient.setEntry(1, derivative(bySlope, step));
    gradient.setEntry(2 + 3, gradient.getEntry(0));
    double atMode = gradient.dotProduct(covariance.operate(gradient));
    AreaMean sampled = predict(fit, 3);
    if (averaged) {
      DoubleUnaryOperator posterior = posterior(sample, fit, law, 3, 0);
      DoubleUnaryOperator theta = v -> mean(link, beta[0], beta[1], v);
      double mean = integral(posterior, theta);
      double spread = integral(posterior, v -> Math.pow(theta.applyAsDouble(v) - mean, 2));
      double slope = integral(posterior, v -> derivative(t -> theta.applyAsDouble(v + t), step));
      double own = 1 / information(sample, fit, law).getEntry(2 + 3, 2 + 3);
      double ofCoefficients = atMode / Math.pow(gradient.getEntry(0), 2) - own;
      assertEquals(mean, sampled.estimate(), 1e-7);
      assertEquals(
          Math.sqrt(spread + slope * slope * ofCoefficients), sampled.standardError(), 1e-6);
    } else {
      assertEquals(byIntercept.applyAsDouble(0), sampled.estimate(), 1e-10);
      assertEquals(Math.sqrt(atMode), sampled.standardError(), 1e-6);
    }

    double intercept =
        beta[0]
            + (method == Method.LAPLACE || family == Family.GAUSSIAN
                ? 0
                : bestShift(sample, fit, law));
    DoubleUnaryOperator density = density(law, fit.areaVariance());
    byIntercept = shift -> integral(density, v -> mean(link, intercept + shift, beta[1], v));
    bySlope = shift -> integral(density, v -> mean(link, intercept, beta[1] + shift, v));
    double average = byIntercept.applyAsDouble(0);
    double variance =
        integral(density, v -> Math.pow(mean(link, intercept, beta[1], v) - average, 2));
    gradient.setEntry(0, derivative(byIntercept, step));
    gradient.setEntry(1, derivative(bySlope, step));
    gradient.setEntry(2 + 3, 0);
    AreaMean unsampled = predict(fit, SAMPLED);
    assertEquals(average, unsampled.estimate(), 1e-7);
    assertEquals(
        Math.sqrt(variance + gradient.dotProduct(covariance.operate(gradient))),
        unsampled.standardError(),
        1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-6, 0.01, 0.5, 3})
  void quantilesInvertTheLibrarysDistributions(double lambda) {
    for (double p : new double[] {0.025, 0.5, 0.975}) {
      double gamma = Math.exp(EffectLaw.GAMMA.quantile(p, lambda));
      double beta = Link.LOGIT.mean(EffectLaw.BETA.quantile(p, lambda));
      assertEquals(p, new GammaDistribution(1 / lambda, lambda).cumulativeProbability(gamma), 1e-5);
      assertEquals(
          p, new BetaDistribution(0.5 / lambda, 0.5 / lambda).cumulativeProbability(beta), 1e-5);
    }
  }

  /** The density of an area's effect given its rows, when the effects' law is moved. */
  private static DoubleUnaryOperator posterior(
      HglmSample sample, HglmFit fit, EffectLaw law, int area, double shift) {
    DoubleUnaryOperator prior = density(law, fit.areaVariance());
    double[] beta = fit.coefficients();
    int[] rows =
        IntStream.range(0, sample.area().length).filter(j -> sample.area()[j] == area).toArray();
    DoubleUnaryOperator logLikelihood =
        v -> {
          double sum = 0;
          for (int row : rows) {
            double eta = beta[0] + beta[1] * sample.design().covariates().get(0)[row] + v;
            double y = sample.response()[row];
            sum +=
                switch (sample.family()) {
                  case BINOMIAL -> y * eta - Math.log1p(Math.exp(eta));
                  case POISSON -> y * eta - Math.exp(eta);
                  case GAUSSIAN -> -(y - eta) * (y - eta) / 2;
                  case GAMMA -> -eta - y * Math.exp(-eta);
                };
          }
          return sum / fit.dispersion();
        };
    double top = logLikelihood.applyAsDouble(fit.effects().get(area).effect());
    DoubleUnaryOperator joint =
        v -> prior.applyAsDouble(v - shift) * Math.exp(logLikelihood.applyAsDouble(v) - top);
    double total = integral(joint, v -> 1);
    return v -> joint.applyAsDouble(v) / total;
  }

  /** Where the exact likelihood's score in the law's location is zero. */
  private static double bestShift(HglmSample sample, HglmFit fit, EffectLaw law) {
    return new BrentSolver(1e-9)
        .solve(
            100,
            shift ->
                IntStream.range(0, SAMPLED)
                    .mapToDouble(
                        i ->
                            integral(
                                posterior(sample, fit, law, i, shift), v -> law.score(v - shift)))
                    .sum(),
            -0.5,
            0.5);
  }

  private static AreaMean predict(HglmFit fit, int area) {
    Design cells = Design.withIntercept(3, List.of(CELL_X));
    return fit.areaMeans(cells, new int[] {area, area, area}, CELL_WEIGHT, 0.95, CONTEXT).get(area);
  }

  private static double mean(Link link, double intercept, double slope, double effect) {
    double sum = 0;
    for (int cell = 0; cell < CELL_X.length; cell++) {
      sum += CELL_WEIGHT[cell] / 10 * link.mean(intercept + slope * CELL_X[cell] + effect);
    }
    return sum;
  }

  private static RealMatrix information(HglmSample sample, HglmFit fit, EffectLaw law) {
    RealMatrix information = MatrixUtils.createRealMatrix(2 + SAMPLED, 2 + SAMPLED);
    Link link = Link.of(sample.family());
    double[] beta = fit.coefficients();
    for (int row = 0; row < sample.area().length; row++) {
      int area = sample.area()[row];
      double x = sample.design().covariates().get(0)[row];
      double mean = link.mean(beta[0] + beta[1] * x + fit.effects().get(area).effect());
      double weight = sample.family().hasDispersion() ? 1 / fit.dispersion() : link.slope(mean);
      RealVector z = MatrixUtils.createRealVector(new double[2 + SAMPLED]);
      z.setEntry(0, 1);
      z.setEntry(1, x);
      z.setEntry(2 + area, 1);
      information = information.add(z.outerProduct(z).scalarMultiply(weight));
    }
    for (int area = 0; area < SAMPLED; area++) {
      double curvature = law.curvature(fit.effects().get(area).effect()) / fit.areaVariance();
      information.addToEntry(2 + area, 2 + area, curvature);
    }
    return information;
  }

  private static DoubleUnaryOperator density(EffectLaw law, double lambda) {
    NormalDistribution normal = new NormalDistribution(0, Math.sqrt(lambda));
    GammaDistribution gamma = new GammaDistribution(1 / lambda, lambda);
    BetaDistribution beta = new BetaDistribution(0.5 / lambda, 0.5 / lambda);
    return switch (law) {
      case NORMAL -> normal::density;
      case GAMMA -> v -> gamma.density(Math.exp(v)) * Math.exp(v);
      case BETA -> v -> beta.density(Link.LOGIT.mean(v)) * Link.LOGIT.slope(Link.LOGIT.mean(v));
    };
  }

  private static double integral(DoubleUnaryOperator density, DoubleUnaryOperator function) {
    double step = 0.05;
    return IntStream.rangeClosed(-600, 500)
        .mapToDouble(k -> step * density.applyAsDouble(k * step) * function.applyAsDouble(k * step))
        .sum();
  }

  private static double derivative(DoubleUnaryOperator function, double step) {
    return (function.applyAsDouble(step) - function.applyAsDouble(-step)) / (2 * step);
  }
}
