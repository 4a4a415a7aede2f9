package org.smallarea.math.poverty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.math.poverty.Country.AREAS;
import static org.smallarea.math.poverty.Country.CONTEXT;
import static org.smallarea.math.poverty.Country.UNITS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.IncomeModel;
import org.smallarea.math.poverty.model.Transformation;

/** The lattice against the closed forms of the lognormal distribution, summed row by row. */
class LatticeTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  @ParameterizedTest
  @CsvSource({"LOG,0.5,0.4,700", "LOG,0.5,0,100", "LOG,1.2,1.5,3000", "LOG_SHIFT,0.3,0.4,900"})
  void additiveIndicatorsAgree(Transformation family, double spread, double areaSd, double line) {
    Country country = Country.of(1, 0.6, areaSd, score -> 1000 * Math.exp(spread * score));
    IncomeFit fit = country.fit(family, country.sampledRows());
    Census census = country.census(fit, country.allRows());
    checkAdditive(country, fit, census, fit.model(), line, 1e-4);
  }

  /** A replicate's β can be many times β̂ where the covariates say next to nothing. */
  @ParameterizedTest
  @CsvSource({"1", "-3", "40"})
  void theMoveFollowsAnyMultipleOfTheSlopes(double multiple) {
    Country country = Country.of(2, 0, 0.3, score -> 1000 * Math.exp(0.5 * score));
    IncomeFit fit = country.fit(Transformation.LOG, country.sampledRows());
    IncomeModel model = fit.model();
    double[] beta = model.coefficients().clone();
    double spread = Math.sqrt(StatUtils.variance(fit.predictors()));
    // The largest multiple gives η a spread of 0.4 σe.
    double factor = multiple * Math.min(1, 0.4 * model.residualSd() / spread / Math.abs(multiple));
    Arrays.setAll(beta, j -> j == 0 ? beta[j] : factor * beta[j]);
    IncomeModel moved =
        new IncomeModel(
            model.scale(),
            beta,
            model.residualSd(),
            model.areaVariance(),
            model.effects(),
            model.effectVariances());
    checkAdditive(country, fit, country.census(fit, country.allRows()), moved, 700, 1.5e-3);
  }

  @Test
  void rankedIndicatorsOfIdenticalUnitsAreTheLognormals() {
    Country country = Country.lognormal(3);
    IncomeFit fit = country.fit(Transformation.LOG, country.sampledRows());
    int row = country.area().length - 1;
    Census census = country.census(fit, IntStream.generate(() -> row).limit(UNITS).toArray());
    List<PovertyEstimate> found =
        PovertyMap.of(census, Country.targets(700), Country.bootstrap(0, 1), CONTEXT)
            .ofArea(AREAS - 1);

    IncomeModel model = fit.model();
    double sd = model.residualSd();
    double mu =
        fit.terms().centred(country.design()).times(model.coefficients())[row]
            + model.scale().origin();
    double fifth = NORMAL.inverseCumulativeProbability(0.8);
    double median = Math.exp(mu + model.areaVariance() / 2);
    double[] expected = {
      (2 * NORMAL.cumulativeProbability(sd / Math.sqrt(2)) - 1) * (1 - 1.0 / UNITS),
      NORMAL.cumulativeProbability(sd - fifth) / NORMAL.cumulativeProbability(-fifth - sd),
      median * Math.exp(sd * NORMAL.inverseCumulativeProbability(0.1)),
      median
    };
    for (int k = 0; k < expected.length; k++) {
      assertEquals(1, found.get(Indicator.GINI.index() + k).value() / expected[k], 3e-4);
    }
  }

  private static void checkAdditive(
      Country country,
      IncomeFit fit,
      Census census,
      IncomeModel model,
      double line,
      double tolerance) {
    double[][] found = Evaluation.predict(census, Country.targets(line), model, CONTEXT).values;
    double[] predictors = fit.terms().centred(country.design()).times(model.coefficients());
    double[][] sums = new double[AREAS + 2][5];
    for (int row = 0; row < predictors.length; row++) {
      int area = country.area()[row];
      double[] own =
          closedForms(
              predictors[row] + model.effect(area) + model.scale().origin(),
              Math.sqrt(model.residualSd() * model.residualSd() + model.effectVariance(area)),
              model.scale().shift(),
              line);
      for (int k = 0; k < own.length; k++) {
        sums[area][k] += country.size()[row] * own[k];
        sums[AREAS + area % 2][k] += country.size()[row] * own[k];
      }
    }
    for (int row = 0; row < sums.length; row++) {
      assertEquals(1, found[row][0] / (sums[row][0] / sums[row][4]), 5 * tolerance, "mean " + row);
      for (int k = 1; k <= 3; k++) {
        assertEquals(sums[row][k] / sums[row][4], found[row][k], tolerance, k + " of " + row);
      }
    }
  }

  /** The mean, the three poverty measures and 1, where log(y + c) ~ N(μ, s²). */
  private static double[] closedForms(double mu, double s, double c, double z) {
    double top = z + c;
    double k = (Math.log(top) - mu) / s;
    double[] m = new double[3];
    Arrays.setAll(
        m, i -> Math.exp(i * mu + i * i * s * s / 2) * NORMAL.cumulativeProbability(k - i * s));
    return new double[] {
      Math.exp(mu + s * s / 2) - c,
      m[0],
      (top * m[0] - m[1]) / z,
      (top * top * m[0] - 2 * top * m[1] + m[2]) / (z * z),
      1
    };
  }
}
