package org.smallarea.math.multinomial.cone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class ConeSamplerTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void drawsHaveTheReferenceMoments() {
    Csv expected = Reference.shipped("multinomial/expected_cone_moments.csv");
    int draws = 20_000;
    for (String name : expected.levels("case")) {
      ConeCase each = ConeCase.named(name);
      double[][] sample = draw(each.cone(), each.shapes(), draws);
      for (Csv.Row row : expected.where("case", name).rows()) {
        DescriptiveStatistics cell = column(sample, (int) row.number("category") - 1);
        double sd = row.number("sd");
        assertEquals(row.number("mean"), cell.getMean(), 4.5 * sd / Math.sqrt(draws), name);
        double errorOfSd = sd * Math.sqrt((cell.getKurtosis() + 2) / (4.0 * draws));
        assertEquals(sd, cell.getStandardDeviation(), 4.5 * errorOfSd, name);
      }
    }
  }

  /** E p = a / A × C(a + 1) / C(a): the quadrature and the sampler check each other. */
  @Test
  void meansAgreeWithTheQuadratureUpToThirtyCells() {
    int draws = 1500;
    for (int trial = 0; trial < 30; trial++) {
      Cone cone = RandomShapes.cone(30, random);
      // At tiny shapes a mean comes from draws too rare for a sample to show.
      double[] shapes =
          Arrays.stream(RandomShapes.of(cone, 2, 1e4, random)).map(a -> a + 0.5).toArray();
      double[][] sample = draw(cone, shapes, draws);
      ConeProbability probability = new ConeProbability(cone);
      for (int j = 0; j < shapes.length; j++) {
        double[] raised = shapes.clone();
        raised[j]++;
        double ratio = Math.exp(probability.log(raised) - probability.log(shapes));
        DescriptiveStatistics cell = column(sample, j);
        assertEquals(
            ratio * shapes[j] / Arrays.stream(shapes).sum(),
            cell.getMean(),
            5 * cell.getStandardDeviation() / Math.sqrt(draws),
            cone + Arrays.toString(shapes));
      }
    }
  }

  @Test
  void contradictedMillionsLeaveAnExponentialGap() {
    double[][] sample = draw(new Cone(2, 0), new double[] {1e6, 5e6}, 10_000);
    DescriptiveStatistics gaps =
        new DescriptiveStatistics(
            Arrays.stream(sample).mapToDouble(p -> Math.log(p[0] / p[1])).toArray());
    assertEquals(1, gaps.getMean() * 2e6, 0.04);
    assertEquals(1, gaps.getStandardDeviation() * 2e6, 0.06);
  }

  @Test
  void shapesOfAnySizeGiveSharesInTheCone() {
    for (int trial = 0; trial < 3000; trial++) {
      Cone cone = RandomShapes.cone(30, random);
      double[] shapes = RandomShapes.of(cone, 1e-12, 1e11, random);
      if (trial % 2 == 0) {
        // As for an area: some cells have counts, and the others only the prior's shape.
        Arrays.setAll(
            shapes, j -> shapes[j] + random.nextInt(2) * Math.pow(10, random.nextInt(10)));
      }
      assertEquals(1, Arrays.stream(draw(cone, shapes, 1)[0]).sum(), 1e-12);
    }
  }

  /** Also checks that every draw lies in the cone. */
  private double[][] draw(Cone cone, double[] shapes, int count) {
    ConeSampler sampler = new ConeSampler(cone);
    double[][] sample = new double[count][shapes.length];
    for (double[] shares : sample) {
      sampler.draw(shapes, random, shares);
      assertTrue(cone.contains(shares), () -> cone + Arrays.toString(shares));
    }
    return sample;
  }

  private static DescriptiveStatistics column(double[][] sample, int cell) {
    return new DescriptiveStatistics(Stream.of(sample).mapToDouble(row -> row[cell]).toArray());
  }
}
