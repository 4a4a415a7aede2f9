package org.smallarea.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallarea.cli.csv.CsvOutput;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.ReportPage;

/** A folder for results. No file in it is replaced until all new ones have been written in full. */
public final class ResultFolder {
  private static final String REPORT = "report.html";

  /** What one file holds. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path folder;

  /** Refuses a place where no folder can be written, and creates nothing yet. */
  public ResultFolder(Path folder) {
    this.folder = folder;
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          existing + " is not a folder that can be written to. Give --out another folder.");
    }
  }

  Path path() {
    return folder;
  }

  /** A CSV file for each table, in port order, then any image, and then the report. */
  static List<String> fileNames(NodeSpec spec, boolean withOptionalOutput) {
    List<String> names = new ArrayList<>();
    (withOptionalOutput ? spec.allOutputs() : spec.outputs())
        .forEach(port -> names.add(port.name() + ".csv"));
    spec.image().ifPresent(port -> names.add(port.name() + ".svg"));
    names.add(REPORT);
    return names;
  }

  /** Refuses, before the work, results that would take the place of an input or of a folder. */
  void requireRoomFor(List<String> names, Collection<Path> inputs) {
    for (String name : names) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target)) {
        throw new InputException(target + " is a folder. Remove it, or give --out another folder.");
      }
      if (inputs.stream().anyMatch(input -> isSameFile(input, target))) {
        throw new InputException(
            "The results would replace the input " + target + ". Give --out another folder.");
      }
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  public void write(NodeResult result) {
    write(result, result.tables());
  }

  /** Writes these tables in place of the result's own. */
  void write(NodeResult result, List<? extends Batches> tables) {
    List<String> names = fileNames(result.spec(), tables.size() > result.spec().outputs().size());
    Map<String, Content> files = new LinkedHashMap<>();
    for (Batches table : tables) {
      files.put(names.get(files.size()), out -> CsvOutput.write(table, out));
    }
    result.image().ifPresent(svg -> files.put(names.get(tables.size()), out -> out.write(svg)));
    files.put(REPORT, out -> ReportPage.write(result.report(), out));
    write(files);
  }

  public void write(String name, Table table) {
    write(Map.of(name + ".csv", out -> CsvOutput.write(table, out)));
  }

  public void writeTexts(Map<String, String> textOfFile) {
    Map<String, Content> files = new LinkedHashMap<>();
    textOfFile.forEach((name, text) -> files.put(name, out -> out.write(text)));
    write(files);
  }

  void write(Map<String, Content> files) {
    try {
      Files.createDirectories(folder);
      Path staging = Files.createTempDirectory(folder, ".unfinished-");
      // For an interrupt, which skips the finally block.
      staging.toFile().deleteOnExit();
      files.keySet().forEach(name -> staging.resolve(name).toFile().deleteOnExit());
      try {
        stageAndMove(files, staging);
      } finally {
        for (String name : files.keySet()) {
          Files.deleteIfExists(staging.resolve(name));
        }
        Files.delete(staging);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The results could not be written to " + folder, e);
    }
  }

  private void stageAndMove(Map<String, Content> files, Path staging) throws IOException {
    for (Map.Entry<String, Content> file : files.entrySet()) {
      try (Writer out = Files.newBufferedWriter(staging.resolve(file.getKey()))) {
        file.getValue().writeTo(out);
      }
    }
    for (String name : files.keySet()) {
      Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
