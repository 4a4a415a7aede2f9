package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;

/** Draws from the model η = −0.5 + x + v, with x ~ N(0, 0.7²) and a dispersion of 0.5. */
record Simulated(Family family, EffectLaw law, double lambda, RandomGenerator random) {
  static final RunContext CONTEXT = RunContext.standard().withThreads(1);

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  static List<AreaMean> sampleMeans(HglmFit fit, HglmSample sample) {
    return fit.areaMeans(sample.design(), sample.area(), sample.size(), 0.95, CONTEXT);
  }

  double[] effects(int areas) {
    return IntStream.range(0, areas).mapToDouble(area -> effect()).toArray();
  }

  private double effect() {
    return switch (law) {
      case NORMAL -> Math.sqrt(lambda) * random.nextGaussian();
      case GAMMA -> Math.log(new GammaDistribution(random, 1 / lambda, lambda).sample());
      case BETA ->
          Link.LOGIT.predictor(new BetaDistribution(random, 0.5 / lambda, 0.5 / lambda).sample());
    };
  }

  double[] covariate(int rows) {
    return IntStream.range(0, rows).mapToDouble(row -> 0.7 * random.nextGaussian()).toArray();
  }

  double mean(double x, double effect) {
    double eta = -0.5 + x + effect;
    return switch (family) {
      case BINOMIAL -> 1 / (1 + Math.exp(-eta));
      case POISSON, GAMMA -> Math.exp(eta);
      case GAUSSIAN -> eta;
    };
  }

  HglmSample sample(int areas, int rowsPerArea) {
    return sample(effects(areas), areas, rowsPerArea);
  }

  /** Rows for the first {@code sampledAreas} of these effects, taking the areas in turn. */
  HglmSample sample(double[] effects, int sampledAreas, int rowsPerArea) {
    int rows = sampledAreas * rowsPerArea;
    int[] area = IntStream.range(0, rows).map(row -> row % sampledAreas).toArray();
    double[] x = covariate(rows);
    double[] y = new double[rows];
    Arrays.setAll(y, row -> response(mean(x[row], effects[area[row]])));
    return new HglmSample(
        family, Design.withIntercept(rows, List.of(x)), area, effects.length, y, ones(rows));
  }

  double response(double mean) {
    return switch (family) {
      case BINOMIAL -> random.nextDouble() < mean ? 1 : 0;
      case POISSON -> new PoissonDistribution(random, mean, 1e-12, 1000).sample();
      case GAUSSIAN -> mean + Math.sqrt(0.5) * random.nextGaussian();
      case GAMMA -> new GammaDistribution(random, 2, mean / 2).sample();
    };
  }
}
