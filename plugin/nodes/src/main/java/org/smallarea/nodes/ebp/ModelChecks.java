package org.smallarea.nodes.ebp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.poverty.Census;
import org.smallarea.math.poverty.model.CentredTerms;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeModel;
import org.smallarea.math.poverty.model.Transformation;
import org.smallarea.nodes.run.NodeRun;

/** How far the sample looks like the model, and the population like the sample. */
final class ModelChecks {
  private static final double MOST_SKEWNESS = 1;
  private static final double MOST_KURTOSIS = 3;
  private static final double MOST_AT_LEAST_INCOME = 0.05;

  /** In the sample's standard deviations. */
  static final double MOST_COVARIATE_GAP = 0.25;

  /** Values with their mean taken off, over their deviation; NaN if they do not vary. */
  record Standardised(double[] values) {
    static Standardised of(double[] raw) {
      return new Standardised(StatUtils.normalize(raw));
    }

    double skewness() {
      return moment(3);
    }

    /** Less the normal distribution's 3. */
    double kurtosis() {
      return moment(4) - 3;
    }

    private double moment(int power) {
      double mean =
          Arrays.stream(values).map(z -> z * z * (power == 3 ? z : z * z)).average().orElseThrow();
      return mean / Math.pow(1 - 1.0 / values.length, power / 2.0);
    }
  }

  final Standardised residuals;

  /** Of the sampled areas, in ascending order of their numbers. */
  final Standardised effects;

  // By term. The sample's are weighted.
  final double[] sampleMeans;
  final double[] populationMeans;
  final double[] sampleSds;

  private final EbpInput input;
  private final IncomeFit fit;

  ModelChecks(EbpInput input, IncomeFit fit, Census census) {
    this.input = input;
    this.fit = fit;
    residuals = Standardised.of(fit.residuals());
    effects = Standardised.of(Vectors.take(fit.model().effects(), input.areas.sampled()));
    populationMeans = census.termMeans();
    SparseDesign design = input.sample.design();
    double[] weights = input.sample.weight();
    double total = Vectors.sum(weights);
    sampleMeans =
        Arrays.stream(CentredTerms.sums(design, weights)).map(sum -> sum / total).toArray();
    sampleSds = new double[design.terms()];
    for (int term = 1; term < sampleSds.length; term++) {
      double mean = sampleMeans[term];
      sampleSds[term] =
          Math.sqrt(
              term <= design.numeric().size()
                  ? StatUtils.populationVariance(design.numeric().get(term - 1), mean)
                  : mean * (1 - mean));
    }
  }

  /** The population's mean of a term less the sample's, in the sample's standard deviations. */
  double gap(int term) {
    return (populationMeans[term] - sampleMeans[term]) / sampleSds[term];
  }

  /** The share of the transformed response's variance that the covariates explain. */
  double explained() {
    double variance = StatUtils.variance(fit.predictors());
    IncomeModel model = fit.model();
    return variance / (variance + model.areaVariance() + Math.pow(model.residualSd(), 2));
  }

  /** The share of the rest that lies between areas. */
  double betweenAreas() {
    IncomeModel model = fit.model();
    return model.areaVariance() / (model.areaVariance() + Math.pow(model.residualSd(), 2));
  }

  void warn(NodeRun run) {
    if (fit.model().areaVariance() == 0) {
      run.warn(EbpMessages.ZERO_VARIANCE);
    }
    Transformation family = run.get(EbpOptions.TRANSFORMATION).family;
    if (family.isEstimated() && (fit.parameterShare() == 0 || fit.parameterShare() == 1)) {
      run.warn(EbpMessages.parameterAtEnd(family, fit.parameterShare() == 0));
    }
    long lowest = Arrays.stream(input.sample.income()).filter(y -> y == fit.leastIncome()).count();
    if (lowest > Math.max(1, MOST_AT_LEAST_INCOME * input.rows.size())) {
      run.warn(EbpMessages.heapAtLeast(run.column(EbpOptions.RESPONSE), lowest, fit.leastIncome()));
    }
    if (Math.abs(residuals.skewness()) > MOST_SKEWNESS || residuals.kurtosis() > MOST_KURTOSIS) {
      run.warn(EbpMessages.notNormal(residuals.skewness(), residuals.kurtosis()));
    }
    List<String> apart =
        IntStream.range(1, sampleMeans.length)
            .filter(term -> Math.abs(gap(term)) > MOST_COVARIATE_GAP)
            .mapToObj(input.terms.names()::get)
            .toList();
    if (!apart.isEmpty()) {
      run.warn(EbpMessages.covariatesDiffer(apart));
    }
  }
}
