package org.smallarea.testworkflows;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A simulated survey of 1,000 areas, with the columns {@code area}, {@code x}, {@code item} and
 * {@code y}.
 *
 * @param means each area's {@code n} and mean of y, counted while the file was written
 */
public record LargeSurvey(Path file, TextTable means) {
  private static final int AREAS = 1_000;
  private static final int ITEMS = 4;

  public static LargeSurvey write(Path folder, int rowsPerArea) throws IOException {
    Path file = folder.resolve("survey.csv");
    SplittableRandom random = new SplittableRandom(1);
    double[] effect = random.doubles(AREAS, -1, 1).toArray();
    int[] yes = new int[AREAS];
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("area,x,item,y\n");
      for (int row = 0; row < AREAS * rowsPerArea; row++) {
        int area = row % AREAS;
        double x = random.nextInt(-2000, 2000) / 1000.0;
        int y = random.nextDouble() < 1 / (1 + Math.exp(-x - effect[area])) ? 1 : 0;
        yes[area] += y;
        out.write("A" + area + "," + x + ",q" + random.nextInt(ITEMS) + "," + y + "\n");
      }
    }
    List<List<String>> rows =
        IntStream.range(0, AREAS).mapToObj(a -> meanRow(a, yes[a], rowsPerArea)).toList();
    return new LargeSurvey(file, new TextTable("means", List.of("area", "n", "estimate"), rows));
  }

  private static List<String> meanRow(int area, int yes, int rows) {
    return List.of("A" + area, Integer.toString(rows), Double.toString((double) yes / rows));
  }
}
