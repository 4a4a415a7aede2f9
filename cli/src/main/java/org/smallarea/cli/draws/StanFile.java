package org.smallarea.cli.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.Landmark;
import org.smallarea.cli.csv.ParsedFile;
import org.smallarea.nodes.input.SamplerColumns;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** Reads a CSV file of draws, and carries what Stan's comments say of the warm-up into a column. */
final class StanFile {
  private StanFile() {}

  /** A table for each time that the header appears. */
  static List<Table> chains(CsvFile file) {
    ParsedFile parsed = file.readChains();
    Table all = parsed.whole();
    List<Landmark> marks = new ArrayList<>(parsed.landmarks());
    marks.add(new Landmark(Landmark.Kind.NEXT_CHAIN, all.rows()));
    int announced = announcedWarmUp(file.comments());
    List<Table> chains = new ArrayList<>();
    int start = 0;
    int warmUp = announced;
    for (Landmark mark : marks) {
      if (mark.kind() == Landmark.Kind.END_OF_WARM_UP) {
        warmUp = mark.row() - start;
      } else {
        int rows = mark.row() - start;
        Table draws =
            rows == all.rows() ? all : all.take(IntStream.range(start, mark.row()).toArray());
        chains.add(warmUp > 0 ? markWarmUp(draws, Math.min(warmUp, rows)) : draws);
        start = mark.row();
        warmUp = announced;
      }
    }
    return chains;
  }

  static Table markWarmUp(Table draws, int count) {
    long[] flags = new long[draws.rows()];
    Arrays.fill(flags, 0, count, 1);
    return draws.with(WholeColumn.of(SamplerColumns.WARM_UP, ColumnType.BOOLEAN, flags));
  }

  /**
   * Without adaptation no comment marks the end of the warm-up, but the settings give its length.
   */
  private static int announcedWarmUp(List<String> comments) {
    if (setting(comments, "save_warmup", "1|true").isEmpty()
        || setting(comments, "(?:algorithm|sampler_t)", "(?i:fixed_param)").isPresent()) {
      return 0;
    }
    int draws = setting(comments, "(?:num_)?warmup", "\\d{1,9}").map(Integer::parseInt).orElse(0);
    int thin = setting(comments, "thin", "[1-9]\\d{0,8}").map(Integer::parseInt).orElse(1);
    return (draws + thin - 1) / thin;
  }

  private static Optional<String> setting(List<String> comments, String name, String value) {
    Pattern line = Pattern.compile("#\\s*" + name + "\\s*=\\s*(" + value + ")\\b");
    return comments.stream()
        .map(line::matcher)
        .filter(Matcher::lookingAt)
        .map(found -> found.group(1))
        .findFirst();
  }
}
