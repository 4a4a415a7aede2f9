package org.smallarea.math.multinomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class MultinomialReferenceTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "printed5", "simulated35"})
  void posteriorsMatch(String table) {
    Csv moments = expected(table, "posterior");
    List<String> areas = Tables.read(table).texts("area");
    MultinomialModel free = MultinomialModel.of(Tables.counts(table));
    for (String name : moments.levels("model")) {
      MultinomialModel model = name.equals("unrestricted") ? free : free.withMode(modeOf(name));
      MultinomialFit fit = model.sample(Sampling.STANDARD, CONTEXT);
      moments.where("model", name).rows().forEach(row -> checkMoments(fit, areas, row));
      for (Csv.Row row : expected(table, "tau_quantiles").where("model", name).rows()) {
        double limit = Math.log(row.number("tau"));
        double below =
            Arrays.stream(logTaus(fit)).map(x -> x < limit ? 1 : 0).average().orElseThrow();
        assertEquals(row.number("probability"), below, 0.03, row.toString());
      }
      Csv.Row marginal = expected(table, "marginal_likelihood").where("model", name).only();
      assertEquals(marginal.number("log_marginal_likelihood"), fit.evidence().log(), 0.1, name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "printed5", "simulated35"})
  void marginalLikelihoodsMatch(String table) {
    OrderComparison comparison =
        OrderComparison.of(MultinomialModel.of(Tables.counts(table)), 10_000, 1, CONTEXT);
    for (Csv.Row row : expected(table, "marginal_likelihood").rows()) {
      String name = row.text("model");
      boolean free = name.equals("unrestricted");
      Evidence evidence = free ? comparison.unrestricted() : comparison.modes().get(modeOf(name));
      double error = Math.hypot(evidence.standardError(), row.number("mcse"));
      assertEquals(
          row.number("log_marginal_likelihood"), evidence.log(), Math.min(0.1, 4 * error), name);
      if (!free) {
        int mode = modeOf(name);
        assertEquals(
            row.number("log_bf_vs_unrestricted"), comparison.logBayesFactor(mode), 0.1, name);
        assertEquals(row.number("mode_probability"), comparison.probability(mode), 0.02, name);
      }
    }
  }

  private static void checkMoments(MultinomialFit fit, List<String> areas, Csv.Row row) {
    int category = (int) row.number("category") - 1;
    String parameter = row.text("parameter");
    Summary summary =
        switch (parameter) {
          case "mu" -> fit.profile(category);
          case "theta" -> fit.probability(areas.indexOf(row.text("area")), category);
          case "log_tau" -> fit.logTau();
          default ->
              Summary.of(
                  Arrays.stream(logTaus(fit)).map(x -> 1 / (1 + Math.exp(x))).toArray(), 0.95);
        };
    double mean = row.number("mean");
    double sd = row.number("sd");
    assertEquals(mean, summary.mean(), 0.1 * sd + 3 * row.number("mean_mcse"), row.toString());
    // The standard deviation of rho depends on a long tail, which a sample rarely reaches.
    if (!parameter.equals("rho")) {
      double tolerance = (sd > mean ? 0.2 : 0.1) * sd + 3 * row.number("sd_mcse");
      assertEquals(sd, summary.sd(), tolerance, row.toString());
    }
  }

  private static double[] logTaus(MultinomialFit fit) {
    return Arrays.stream(fit.logTauDraws()).flatMapToDouble(Arrays::stream).toArray();
  }

  private static int modeOf(String model) {
    return Integer.parseInt(model.substring("mode".length())) - 1;
  }

  private static Csv expected(String table, String what) {
    return Reference.shipped("multinomial/expected_" + table + "_" + what + ".csv");
  }
}
