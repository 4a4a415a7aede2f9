package org.smallarea.math.multinomial.cone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class ConeProbabilityTest {
  @Test
  void matchesTheReferenceValues() {
    Csv expected = Reference.shipped("multinomial/expected_log_c.csv");
    for (ConeCase each : ConeCase.all()) {
      double log = expected.where("case", each.name()).only().number("log_c");
      assertEquals(log, new ConeProbability(each.cone()).log(each.shapes()), 1e-5, each.name());
      assertEquals(log, ConeSeries.log(each.shapes(), each.cone().mode()), 1e-8, each.name());
    }
  }

  @Test
  void itsRatiosGiveTheReferenceMeans() {
    for (Csv.Row row : Reference.shipped("multinomial/expected_cone_moments.csv").rows()) {
      ConeCase each = ConeCase.named(row.text("case"));
      int cell = (int) row.number("category") - 1;
      ConeProbability probability = new ConeProbability(each.cone());
      double[] raised = each.shapes().clone();
      raised[cell]++;
      double ratio = Math.exp(probability.log(raised) - probability.log(each.shapes()));
      double mean = ratio * each.shapes()[cell] / Arrays.stream(each.shapes()).sum();
      assertEquals(1, mean / row.number("mean"), 1e-4, each.name());
    }
  }

  @Test
  void valueAndGradientAgreeWithTheSeriesUpToThirtyCells() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      Cone cone = RandomShapes.cone(30, random);
      ConeProbability reused = new ConeProbability(cone);
      for (int repeat = 0; repeat < 8; repeat++) {
        double[] shapes = RandomShapes.of(cone, 1e-3, 100, random);
        String name = cone + Arrays.toString(shapes);
        double[] gradient = new double[cone.cells()];
        double log = reused.log(shapes, 1, gradient);
        assertEquals(ConeSeries.log(shapes, cone.mode()), log, 1e-4, name);

        int cell = random.nextInt(cone.cells());
        double unit = Math.min(shapes[cell], Math.sqrt(shapes[cell]));
        shapes[cell] += 1e-3 * unit;
        double above = ConeSeries.log(shapes, cone.mode());
        shapes[cell] -= 2e-3 * unit;
        double slope = (above - ConeSeries.log(shapes, cone.mode())) / 2e-3;
        assertEquals(slope, gradient[cell] * unit, 1e-3, name);
      }
    }
  }

  @Test
  void theRoughValueIsNearTheFullOne() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 300; trial++) {
      Cone cone = RandomShapes.cone(30, random);
      double[] shapes = RandomShapes.of(cone, 1e-3, 1e4, random);
      assertEquals(
          new ConeProbability(cone).log(shapes),
          new ConeProbability(cone, Precision.ROUGH).log(shapes),
          0.5,
          cone + Arrays.toString(shapes));
    }
  }

  @Test
  void equalShapesOfAnySizeMakeEveryOrderAlike() {
    for (Cone cone : new Cone[] {new Cone(2, 1), new Cone(30, 0), new Cone(30, 13)}) {
      for (double shape : new double[] {1e-100, 1e-12, 1, 1e6, 1e11}) {
        double[] shapes = new double[cone.cells()];
        Arrays.fill(shapes, shape);
        assertEquals(
            cone.logShare(), new ConeProbability(cone).log(shapes), 1e-4, cone + " " + shape);
      }
    }
  }

  @Test
  void twoHugeShapesFollowTheNormalLimit() {
    for (double z : new double[] {3, 0.5, -1, -6}) {
      double[] shapes = {1e11 + z * Math.sqrt(2e11) / 2, 1e11 - z * Math.sqrt(2e11) / 2};
      double expected = Math.log(new NormalDistribution().cumulativeProbability(z));
      assertEquals(expected, new ConeProbability(new Cone(2, 0)).log(shapes), 1e-5);
    }
  }
}
