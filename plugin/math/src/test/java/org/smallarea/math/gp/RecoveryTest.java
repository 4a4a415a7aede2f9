package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The IRT model, with its defaults, finds the traits and items that the data were drawn from. */
class RecoveryTest {
  private static final RunContext CONTEXT = RunContext.standard();

  private final Columns columns = new Columns(List.of("x1", "x2", "x3"), List.of("group"), "");
  private final Csv train = Reference.shipped("gp/recovery_irt_train.csv");
  private final Csv traits = Reference.shipped("gp/recovery_irt_true_theta.csv");
  private final Csv items = Reference.shipped("gp/recovery_irt_true_items.csv");
  private final IrtGp fit =
      IrtGp.fit(columns.features(train), Columns.longForm(train), 0, GpOptions.DEFAULT, CONTEXT);

  @Test
  void recoversTraitsItemsAndProbabilities() {
    assertTrue(fit.summary().converged());
    assertTrue(
        correlation(items.numbers("discrimination"), fit.discriminations().values()) >= 0.99);
    List<Csv.Row> firstRows =
        train.levels("profile").stream().map(p -> train.where("profile", p).rows().get(0)).toList();
    assertRecovers(new Csv(train.header(), firstRows), 0.96, 0.070);
    assertRecovers(Reference.shipped("gp/recovery_irt_new.csv"), 0.93, 0.092);
  }

  @Test
  void theTraitHasMeanZeroAndVarianceOneOverTheTrials() {
    double[] trials = train.numbers("trials");
    Marginals trait = fit.predict(columns.population(train, trials), CONTEXT).cells();
    double squares =
        Vectors.dot(trials, Columns.squares(trait.values()))
            + Vectors.dot(trials, Columns.squares(trait.standardErrors()));
    assertEquals(0, Vectors.dot(trials, trait.values()), 1e-6);
    assertEquals(1, squares / Vectors.sum(trials), 1e-9);
  }

  private void assertRecovers(Csv profiles, double leastCorrelation, double mostError) {
    double[] truth =
        profiles.texts("profile").stream()
            .mapToDouble(p -> traits.where("profile", p).only().number("theta"))
            .toArray();
    IrtGp.Prediction prediction = fit.predict(columns.eachOnce(profiles), CONTEXT);
    assertTrue(correlation(truth, prediction.cells().values()) >= leastCorrelation);
    double meanSquare = 0;
    for (int item = 0; item < items.size(); item++) {
      Csv.Row row = items.rows().get(item);
      double[] probabilities =
          Arrays.stream(truth)
              .map(t -> Logistic.of(row.number("discrimination") * t - row.number("difficulty")))
              .toArray();
      double[] estimates = fit.cellProbabilities(prediction, item, CONTEXT).values();
      meanSquare += Math.pow(Columns.rmse(probabilities, estimates), 2) / items.size();
    }
    assertTrue(Math.sqrt(meanSquare) <= mostError);
  }

  private static double correlation(double[] a, double[] b) {
    return new PearsonsCorrelation().correlation(a, b);
  }
}
