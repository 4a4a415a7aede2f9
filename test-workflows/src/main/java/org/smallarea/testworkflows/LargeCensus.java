package org.smallarea.testworkflows;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A simulated census of 10 million rows, the same as distinct rows with a {@code count}, and a
 * sample with the response {@code y}. Each has the columns {@code area}, {@code a}, {@code b} and
 * {@code c}.
 */
public record LargeCensus(Path census, Path counted, Path sample) {
  /** What the census's four columns would take in memory. */
  public static final long BYTES = 10_000_000L * 4 * Double.BYTES;

  private static final int ROWS = 10_000_000;
  private static final int SAMPLE_ROWS = 5_000;
  private static final int AREAS = 100;
  private static final int LEVELS = 4;
  private static final int PROFILES = AREAS * LEVELS * LEVELS * LEVELS;

  public static LargeCensus write(Path folder) throws IOException {
    LargeCensus files =
        new LargeCensus(
            folder.resolve("census.csv"),
            folder.resolve("counted.csv"),
            folder.resolve("sample.csv"));
    SplittableRandom random = new SplittableRandom(1);
    String[] lines =
        IntStream.range(0, PROFILES).mapToObj(LargeCensus::line).toArray(String[]::new);
    int[] counts = new int[PROFILES];
    try (Writer out = Files.newBufferedWriter(files.census())) {
      out.write("area,a,b,c\n");
      for (int row = 0; row < ROWS; row++) {
        // Every profile comes first in order, so that both tables list the areas alike.
        int profile = row < PROFILES ? row : random.nextInt(PROFILES);
        counts[profile]++;
        out.write(lines[profile] + "\n");
      }
    }
    try (Writer out = Files.newBufferedWriter(files.counted())) {
      out.write("area,a,b,c,count\n");
      for (int profile = 0; profile < PROFILES; profile++) {
        out.write(lines[profile] + "," + counts[profile] + "\n");
      }
    }
    try (Writer out = Files.newBufferedWriter(files.sample())) {
      out.write("area,a,b,c,y\n");
      for (int row = 0; row < SAMPLE_ROWS; row++) {
        int profile = random.nextInt(PROFILES);
        double share = 0.2 + 0.1 * (profile / AREAS % LEVELS) + 0.003 * (profile % AREAS);
        out.write(lines[profile] + "," + (random.nextDouble() < share ? 1 : 0) + "\n");
      }
    }
    return files;
  }

  private static String line(int profile) {
    int rest = profile / AREAS;
    return "%d,%d,%d,%d"
        .formatted(
            profile % AREAS, rest % LEVELS, rest / LEVELS % LEVELS, rest / (LEVELS * LEVELS));
  }
}
