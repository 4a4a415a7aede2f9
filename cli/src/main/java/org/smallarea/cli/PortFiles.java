package org.smallarea.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.smallarea.cli.csv.CsvFile;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.Reading;
import org.smallarea.cli.csv.Source;
import org.smallarea.cli.csv.TableFile;
import org.smallarea.cli.draws.ChainFiles;
import org.smallarea.cli.geojson.GeoJsonFile;
import org.smallarea.nodes.run.Origin;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Settings;

/** The files given for one port: one, or for a sampler's draws any number. */
record PortFiles(InputPort port, List<Source> sources) {
  private static final List<String> COUNTING_OPTIONS = List.of("count", "trials", "fpc");

  static boolean takesSeveral(InputPort port) {
    return port.name().equals("draws");
  }

  /**
   * Finds the files' format and columns.
   *
   * @param passedOn whether an output repeats all columns of this port
   */
  TableFile open(
      Settings settings, boolean passedOn, ReadOptions options, Consumer<String> warnings) {
    CsvFile.Request request = request(settings, passedOn);
    if (takesSeveral(port)) {
      Optional<String> chain = chosen(settings, "chain").stream().findFirst();
      return new ChainFiles(sources, request, options, chain, warnings);
    }
    if (GeoJsonFile.isOne(sources.get(0))) {
      return new GeoJsonFile(sources.get(0), request);
    }
    return new CsvFile(sources.get(0), request, options, warnings);
  }

  private CsvFile.Request request(Settings settings, boolean passedOn) {
    Map<String, Reading> named = new LinkedHashMap<>();
    for (ColumnUse use : settings.spec().columnUses(port, settings)) {
      Reading reading =
          switch (use.kind()) {
            case NUMERIC -> holdsCounts(settings, use.name()) ? Reading.COUNTS : Reading.NUMBERS;
            case RESPONSE -> Reading.NUMBERS_OR_WORDS;
            case LABEL -> Reading.LABELS;
          };
      named.merge(use.name(), reading, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    if (port.readsAllColumns()) {
      return new CsvFile.Request(named, Optional.of(Reading.INFERRED));
    }
    return new CsvFile.Request(named, passedOn ? Optional.of(Reading.VERBATIM) : Optional.empty());
  }

  private static boolean holdsCounts(Settings settings, String column) {
    return COUNTING_OPTIONS.stream().anyMatch(key -> chosen(settings, key).contains(column));
  }

  private static List<String> chosen(Settings settings, String key) {
    return settings.spec().choosers().stream()
        .filter(chooser -> chooser.key().equals(key))
        .flatMap(chooser -> chooser.chosen(settings).stream())
        .toList();
  }

  /**
   * Hashes the files on another thread. Begun early, it has a core and Java's compiler to itself.
   */
  Supplier<List<Origin>> startHashing() {
    ForkJoinTask<List<Origin>> task = ForkJoinTask.adapt(this::origins).fork();
    return () -> {
      task.quietlyJoin();
      return task.isCompletedNormally() ? task.getRawResult() : origins();
    };
  }

  private List<Origin> origins() {
    return sources.stream()
        .map(
            source ->
                new Origin(
                    source.file().map(file -> file.getFileName().toString()).orElse(source.name()),
                    source.sha256()))
        .toList();
  }
}
