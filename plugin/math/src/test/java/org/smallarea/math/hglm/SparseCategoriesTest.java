package org.smallarea.math.hglm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;
import org.smallarea.math.hglm.bayes.BayesSearch;
import org.smallarea.math.hglm.bayes.NormalLaw;
import org.smallarea.math.hglm.bayes.SurveySample;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.hglm.predict.AreaPredictor;
import org.smallarea.math.hglm.predict.CellSums;
import org.smallarea.math.hglm.predict.LinearPredictor;
import org.smallarea.math.hglm.variance.PointFit;
import org.smallarea.math.hglm.variance.PointSearch;

/** Categories that stay codes give what a column per level gives. */
class SparseCategoriesTest {
  private static final RunContext CONTEXT = Simulated.CONTEXT;
  private static final int AREAS = 30;

  /** Two categories that vary within areas, with a region between them that does not. */
  private static UnitSample sample(Family family) {
    Well19937c random = new Well19937c(6);
    HglmSample plain = new Simulated(family, EffectLaw.NORMAL, 0.5, random).sample(AREAS, 14);
    int rows = plain.area().length;
    List<int[]> codes =
        List.of(
            IntStream.range(0, rows).map(row -> random.nextInt(12)).toArray(),
            Arrays.stream(plain.area()).map(area -> area % 3).toArray(),
            IntStream.range(0, rows).map(row -> random.nextInt(4)).toArray());
    SparseDesign design =
        TermLayout.of(1, new int[] {12, 3, 4})
            .design(new CodedRows(rows, plain.design().covariates(), codes));
    return new UnitSample(family, design, plain.area(), AREAS, plain.response(), plain.size());
  }

  private static UnitSample dense(UnitSample s) {
    return new UnitSample(
        s.family(), SparseDesign.of(s.design().dense()), s.area(), AREAS, s.response(), s.size());
  }

  private static List<CellSums> cells(LinearPredictor predictor, UnitSample s) {
    return CellSums.byArea(predictor, s.design(), s.area(), s.size(), CONTEXT);
  }

  @ParameterizedTest
  @MethodSource("org.smallarea.math.hglm.InvarianceTest#models")
  void atOneVariance(Family family, Method method) {
    UnitSample sample = sample(family);
    assertArrayEquals(results(dense(sample), method), results(sample, method), 1e-7);
  }

  private static double[] results(UnitSample sample, Method method) {
    PointFit fit = PointSearch.fit(sample, method, CONTEXT);
    AreaMean mean =
        new AreaPredictor(fit.model(), 0.9)
            .predict(4, cells(fit.model().predictor(), sample).get(4));
    return MathArrays.concatenate(
        fit.coefficients(),
        fit.standardErrors(),
        new double[] {
          mean.estimate(), mean.standardError(), mean.lower(), fit.effects().get(4).standardError()
        });
  }

  @ParameterizedTest
  @EnumSource
  void averagedWithWeightsAndClusters(Family family) {
    UnitSample sample = sample(family);
    assertArrayEquals(posterior(dense(sample)), posterior(sample), 1e-7);
  }

  private static double[] posterior(UnitSample sample) {
    SurveySample survey =
        new SurveySample(
            sample,
            Optional.of(
                IntStream.range(0, sample.rows())
                    .mapToDouble(row -> 1 + row % 7 + row % 2)
                    .toArray()),
            Optional.of(IntStream.range(0, sample.rows()).map(row -> row / 100).toArray()),
            Optional.of(IntStream.range(0, AREAS).mapToDouble(area -> 50 + 9 * area).toArray()));
    NormalLaw law = BayesSearch.fit(survey, CONTEXT).law();
    NormalLaw.Moments moments = law.moments(4, cells(law.predictor(), sample).get(4));
    return MathArrays.concatenate(
        law.coefficients(),
        law.standardErrors(),
        new double[] {moments.mean(), moments.variance(), moments.unitVariance()});
  }
}
