package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** State estimates from the Cooperative Congressional Election Studies of 2010 and 2018. */
class SurveyTest {
  private static final RunContext CONTEXT = RunContext.standard();

  private static Csv read(String name) {
    return Reference.restricted("gp/" + name + ".csv");
  }

  private static Csv expected(String name, String survey, String item) {
    return read("expected_cces_" + name).where("data", survey).where("item", item);
  }

  private static Columns columnsOf(String survey) {
    return survey.equals("cces2010")
        ? new Columns(
            List.of("evangelical", "income", "union", "urban"),
            List.of("race", "sex", "educ", "region"),
            "state")
        : new Columns(List.of("repvote"), List.of("eth", "sex", "age", "educ", "region"), "state");
  }

  @ParameterizedTest
  @CsvSource({
    "cces2010,abortion",
    "cces2010,affirmative_action",
    "cces2010,stemcell",
    "cces2010,gay_marriage",
    "cces2018,abortion_coverage",
    "cces2018,republican",
    "cces2018,democrat"
  })
  void binomialMatchesNumpyAndForOneItemOfEachSurveyTheLowRankPath(String survey, String item) {
    Columns columns = columnsOf(survey);
    Csv sample = read(survey + "_sample");
    Csv cells = read(survey + "_poststrat");
    Features features = columns.features(sample);
    Answers answers = Columns.yesNo(sample, item);
    BinomialGp fit = BinomialGp.fit(features, answers, GpOptions.DEFAULT, CONTEXT);

    GpSummary summary = fit.summary();
    assertTrue(summary.converged());
    double objective =
        expected("hyperparameters", survey, item).where("name", "objective").only().number("value");
    assertEquals(objective, summary.logLikelihood() + summary.logPrior(), 0.05);
    Csv states = expected("states", survey, item);
    for (String counts : states.levels("counts")) {
      Population population = columns.population(cells, cells.numbers(counts));
      Marginals areas = fit.predict(population, CONTEXT).areas();
      for (Csv.Row row : states.where("counts", counts).rows()) {
        int state = columns.areaCode(row.text("state"));
        assertEquals(row.number("gp"), areas.values()[state], 0.005);
        assertEquals(1, areas.standardErrors()[state] / row.number("gp_se"), 0.1);
      }
      if (counts.equals("n_holdout")) {
        Csv truth = read(survey + "_truth").where("item", item);
        int[] order = truth.texts("state").stream().mapToInt(columns::areaCode).toArray();
        double rmse = Columns.rmse(truth.numbers("truth"), Vectors.take(areas.values(), order));
        assertTrue(rmse <= expected("rmse", survey, item).only().number("gp") + 0.002);
      }
      if (counts.equals("n_holdout") && item.startsWith("abortion")) {
        GpOptions lowRank = GpOptions.DEFAULT.withPath(Path.LOW_RANK);
        BinomialGp approximate = BinomialGp.fit(features, answers, lowRank, CONTEXT);
        LowRankTest.assertAgree(areas, approximate.predict(population, CONTEXT).areas());
      }
    }
  }

  @Test
  void irtOn2010() {
    Columns columns = columnsOf("cces2010");
    Csv sample = read("cces2010_sample");
    Csv cells = read("cces2010_poststrat");
    List<String> items = List.of("abortion", "affirmative_action", "stemcell", "gay_marriage");
    List<Answers> answers = items.stream().map(item -> Columns.yesNo(sample, item)).toList();
    IrtGp fit = IrtGp.fit(columns.features(sample), answers, 0, GpOptions.DEFAULT, CONTEXT);
    IrtGp.Prediction prediction =
        fit.predict(columns.population(cells, cells.numbers("n_holdout")), CONTEXT);

    assertTrue(fit.summary().converged());
    for (int item = 0; item < items.size(); item++) {
      double[] estimates = prediction.items().get(item).values();
      for (Csv.Row row : expected("states", "cces2010", items.get(item)).rows()) {
        assertEquals(row.number("gp_irt"), estimates[columns.areaCode(row.text("state"))], 0.01);
      }
    }
  }
}
