package org.smallarea.math.eblup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.eblup.NestedError.Method;
import org.smallarea.math.eblup.NotEstimableException.Reason;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class NestedErrorTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final int[] THREE_PAIRS = {0, 0, 1, 1, 2, 2};

  private record Study(
      Csv sample, Csv population, String area, String response, List<String> covariates) {
    Design design(Csv table) {
      return Design.withIntercept(table.size(), covariates.stream().map(table::numbers).toList());
    }

    NestedError fit(Method method) {
      return NestedError.fit(
          sample.numbers(response), design(sample), sample.codes(area), method, CONTEXT);
    }

    int[] fitted() {
      return population.texts(area).stream().mapToInt(sample.levels(area)::indexOf).toArray();
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void matchesTheSchoolSurveyInAnyRowOrder(Method method) {
    Csv schools = Reference.example("apistrat.csv");
    List<Csv.Row> shuffled = new ArrayList<>(schools.rows());
    Collections.shuffle(shuffled, new Random(1));
    for (Csv sample : List.of(schools, new Csv(schools.header(), shuffled))) {
      assertMatches(
          schools(sample),
          method,
          "N",
          Reference.shipped("eblup/expected_bhf.csv"),
          Reference.shipped("eblup/expected_bhf_fit.csv"));
    }
  }

  @ParameterizedTest
  @CsvSource({"corn, CornHec", "soy, SoyBeansHec", "corn_36, CornHec"})
  void matchesTheCropData(String name, String response) {
    Csv segments = Reference.restricted("classical/cornsoybean.csv");
    List<Csv.Row> rows = new ArrayList<>(segments.rows());
    if (name.equals("corn_36")) {
      rows.remove(32);
    }
    Csv counties = Reference.restricted("classical/cornsoybeanmeans.csv");
    Study study =
        new Study(
            new Csv(segments.header(), rows),
            counties,
            "County",
            response,
            List.of("CornPix", "SoyBeansPix"));
    for (Method method : Method.values()) {
      assertMatches(
          study,
          method,
          "PopnSegments",
          Reference.restricted("classical/expected_bhf.csv").where("case", name),
          Reference.restricted("classical/expected_bhf_fit.csv").where("case", name));
    }
  }

  /** lme4 1.1-31: {@code logLik(lmer(api00 ~ meals + ell + (1 | cname), REML = FALSE))}. */
  @Test
  void logLikelihoodMatchesLme4() {
    Expect.close(
        schools(Reference.example("apistrat.csv")).fit(Method.ML).logLikelihood(),
        -1151.40765308,
        1e-9);
  }

  /** In a balanced layout REML is the analysis of variance, cut off at zero. */
  @ParameterizedTest
  @CsvSource({"0, 0, 1.2", "1.0001, 0.00020001, 2", "1000, 999999, 2"})
  void matchesTheAnalysisOfVariance(double step, double areaVariance, double residualVariance) {
    double[] response = {-1, 1, step - 1, step + 1, 2 * step - 1, 2 * step + 1};

    NestedError fit = fit(response, THREE_PAIRS);

    Expect.close(fit.areaVariance().estimate(), areaVariance, 1e-8);
    Expect.close(fit.residualVariance().estimate(), residualVariance, 1e-8);
  }

  @Test
  void anAreaSampledInFullKeepsItsMean() {
    NestedError fit = fit(new double[] {1, 2, 4, 7, 8, 12}, THREE_PAIRS);
    Design one = Design.withIntercept(1, List.of());

    Prediction census =
        fit.predictFiniteMeans(one, new int[] {1}, new double[] {2}, CONTEXT).get(0);

    Expect.close(census.estimate(), 5.5, 1e-12);
    assertThat(census.mse()).isZero();
    assertThatThrownBy(() -> fit.predictFiniteMeans(one, new int[] {1}, new double[] {1}, CONTEXT))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void refusesDataThatDoNotDetermineBothVariances() {
    double[] varied = {1, 2, 4, 7, 8, 12};
    double[] shifted = {1, 2, 14, 17, 3, 7};

    assertRefused(Reason.NO_RESIDUAL_VARIATION, varied, new int[] {0, 1, 2, 3, 4, 5});
    assertRefused(Reason.NO_RESIDUAL_VARIATION, new double[] {1, 1, 2, 2, 4, 4}, THREE_PAIRS);
    assertRefused(Reason.NO_RESIDUAL_VARIATION, varied, THREE_PAIRS, varied);
    assertRefused(Reason.NO_RESIDUAL_VARIATION, shifted, THREE_PAIRS, varied);
    assertRefused(Reason.TOO_FEW_AREAS, varied, new int[6]);
    assertRefused(
        Reason.TOO_FEW_AREAS,
        varied,
        THREE_PAIRS,
        new double[] {1, 1, 0, 0, 0, 0},
        new double[] {0, 0, 1, 1, 0, 0});
  }

  @Test
  void ignoresUnitsAndThreads() {
    Random random = new Random(3);
    int[] area = random.ints(60_000, 0, 200).toArray();
    double[] x = random.doubles(area.length).toArray();
    double[] y = new double[area.length];
    Arrays.setAll(y, row -> x[row] + Math.sin(area[row]) + random.nextGaussian());
    Design design = Design.withIntercept(x.length, List.of(x));

    NestedError plain = NestedError.fit(y, design, area, Method.REML, CONTEXT.withThreads(1));
    NestedError threaded = NestedError.fit(y, design, area, Method.REML, CONTEXT.withThreads(3));
    NestedError scaled =
        fit(
            Arrays.stream(y).map(v -> v * 1e-6).toArray(),
            area,
            Arrays.stream(x).map(v -> v * 1e9).toArray());

    assertThat(threaded.coefficients()).isEqualTo(plain.coefficients());
    Expect.close(scaled.areaVariance().estimate() * 1e12, plain.areaVariance().estimate(), 1e-8);
    Expect.close(
        scaled.coefficients().get(1).estimate() * 1e15,
        plain.coefficients().get(1).estimate(),
        1e-8);
  }

  private static void assertMatches(
      Study study, Method method, String size, Csv allAreas, Csv allTerms) {
    Csv areas = allAreas.where("method", method.name());
    Csv terms = allTerms.where("method", method.name());

    NestedError fit = study.fit(method);

    Expect.coefficients(fit.coefficients(), terms, 1e-5);
    Expect.close(fit.areaVariance().estimate(), Expect.term(terms, "sigma2_u"), 1e-5);
    Expect.close(fit.residualVariance().estimate(), Expect.term(terms, "sigma2_e"), 1e-5);
    Csv population = study.population();
    List<Prediction> model =
        fit.predictModelMeans(study.design(population), study.fitted(), CONTEXT);
    List<Prediction> finite =
        fit.predictFiniteMeans(
            study.design(population), study.fitted(), population.numbers(size), CONTEXT);
    for (int i = 0; i < population.size(); i++) {
      Csv.Row row = areas.where("area", population.rows().get(i).text(study.area())).only();
      Expect.close(model.get(i).estimate(), row.number("eblup"), 1e-6);
      Expect.close(model.get(i).mse(), row.number("mse"), 1e-5);
      Expect.close(model.get(i).gamma(), row.number("gamma"), 1e-5);
      Expect.close(finite.get(i).estimate(), row.number("eblup_finite"), 1e-6);
      Expect.close(finite.get(i).mse(), row.number("mse_finite"), 1e-5);
    }
  }

  private static void assertRefused(
      Reason reason, double[] response, int[] area, double[]... covariates) {
    assertThatThrownBy(() -> fit(response, area, covariates))
        .isInstanceOfSatisfying(
            NotEstimableException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  private static NestedError fit(double[] response, int[] area, double[]... covariates) {
    Design design = Design.withIntercept(response.length, List.of(covariates));
    return NestedError.fit(response, design, area, Method.REML, CONTEXT);
  }

  private static Study schools(Csv sample) {
    return new Study(
        sample, Reference.example("api_counties.csv"), "cname", "api00", List.of("meals", "ell"));
  }
}
