package org.smallarea.math.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.smallarea.math.multinomial.cone.Gammas;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The tables of counts that the tests use. */
final class Tables {
  private Tables() {}

  static Csv read(String name) {
    return switch (name) {
      case "simulated35" -> Reference.example("bmi_simulated35.csv");
      case "printed5" -> Reference.shipped("multinomial/bmi_printed5.csv");
      default -> Reference.shipped("multinomial/" + name + ".csv");
    };
  }

  static double[][] counts(String name) {
    Csv csv = read(name);
    List<String> columns = csv.header().stream().filter(c -> c.matches("n\\d")).toList();
    return csv.rows().stream()
        .map(row -> columns.stream().mapToDouble(row::number).toArray())
        .toArray(double[][]::new);
  }

  /** Areas scattered around a bell that peaks a third of the way along. */
  static double[][] bell(int areas, int categories, double tau, double size) {
    SplittableRandom random = new SplittableRandom(7);
    double[] shapes = new double[categories];
    int mode = categories / 3;
    Arrays.setAll(shapes, j -> Math.exp(-8 * Math.pow((j - mode) / (double) categories, 2)));
    double sum = Arrays.stream(shapes).sum();
    Arrays.setAll(shapes, j -> tau * shapes[j] / sum);
    double[][] counts = new double[areas][categories];
    for (double[] row : counts) {
      Gammas.dirichlet(shapes, random, row);
      Arrays.setAll(row, j -> Math.rint(size * row[j]));
    }
    return counts;
  }
}
