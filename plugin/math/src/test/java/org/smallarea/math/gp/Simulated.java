package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.profile.Selection;

/**
 * A survey with an area-level and a person-level number, two categories, curvature and an
 * interaction. The last area and the last level of the first category are never sampled.
 */
public record Simulated(Features sample, List<Answers> items, Population population) {
  private static final double AREA_SD = 0.3;
  private static final int AGES = 6;
  private static final int GROUPS = 5;
  private static final int CELLS_PER_AREA = AGES * GROUPS * 2;
  private static final double[] DISCRIMINATIONS = {1, 1.5, -0.8, 0.6};

  public static Simulated of(int areas, int rows, double trials, long seed) {
    Random random = new Random(seed);
    int size = areas * CELLS_PER_AREA;
    double[] ofArea = new double[size];
    double[] age = new double[size];
    int[] group = new int[size];
    int[] sex = new int[size];
    int[] area = new int[size];
    double[] latent = new double[size];
    double[] counts = random.doubles(size, 10, 100).toArray();
    for (int a = 0; a < areas; a++) {
      double x = random.nextGaussian();
      double effect = AREA_SD * random.nextGaussian();
      for (int i = a * CELLS_PER_AREA; i < (a + 1) * CELLS_PER_AREA; i++) {
        area[i] = a;
        ofArea[i] = x;
        age[i] = 20 + 10 * (i % AGES);
        group[i] = i / AGES % GROUPS;
        sex[i] = i / (AGES * GROUPS) % 2;
        double curve = Math.sin(age[i] / 15) * (0.3 + 0.4 * sex[i]);
        latent[i] = effect + 0.4 * x + curve + 0.3 * Math.cos(2 * group[i]) - 0.3;
      }
    }
    Features cells = new Features(List.of(ofArea, age), List.of(group, sex), area);
    int[] drawn =
        random
            .ints(0, size - CELLS_PER_AREA)
            .filter(i -> group[i] < GROUPS - 1)
            .limit(rows)
            .toArray();
    List<Answers> items = new ArrayList<>();
    for (int item = 0; item < DISCRIMINATIONS.length; item++) {
      double[] n = new double[rows];
      double[] y = new double[rows];
      for (int row = 0; row < rows; row++) {
        n[row] = trials;
        y[row] = draw(trials, DISCRIMINATIONS[item] * latent[drawn[row]] - 0.4 * item, random);
      }
      items.add(Answers.byRow(y, n));
    }
    return new Simulated(
        Selection.select(cells, drawn), items, new Population(cells, counts, areas));
  }

  static double draw(double trials, double logOdds, Random random) {
    double p = Logistic.of(logOdds);
    return trials > 1000
        ? Math.rint(trials * p + Math.sqrt(trials * p * (1 - p)) * random.nextGaussian())
        : (double) random.doubles((long) trials).filter(u -> u < p).count();
  }
}
