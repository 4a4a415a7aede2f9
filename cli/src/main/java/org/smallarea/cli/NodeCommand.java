package org.smallarea.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.smallarea.cli.Flags.Values;
import org.smallarea.cli.csv.CsvOutput;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.Source;
import org.smallarea.cli.reference.OptionText;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Settings;

/** {@code smallarea NODE}: a flag for each of the node's ports and options. */
final class NodeCommand {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final Node node;
  private final NodeSpec spec;
  private final Terminal terminal;
  private final Flags flags;
  private final OptionFlags optionFlags;

  NodeCommand(Node node, Terminal terminal) {
    this.node = node;
    this.spec = node.spec();
    this.terminal = terminal;
    this.flags = new Flags(spec.id());
    for (InputPort port : spec.inputs()) {
      boolean several = PortFiles.takesSeveral(port);
      flags.add(
          port.name(),
          several ? "FILE..." : "FILE",
          () ->
              port.description()
                  + (several ? " Several files are one chain each." : "")
                  + (port.optional() ? "" : " Required."),
          several ? Values.SEVERAL : Values.ONE);
    }
    this.optionFlags = new OptionFlags(spec, flags);
    flags.add(
        "out",
        "DIR",
        "The folder for every output and report.html. Without it, the first output is printed.");
    FileFlags.addTo(flags);
  }

  void run(String[] arguments) {
    if (!flags.parse(arguments, terminal, this::help)) {
      return;
    }
    Map<InputPort, List<Path>> paths = paths();
    Settings settings = optionFlags.settings(paths.keySet());
    ReadOptions options =
        FileFlags.read(flags, MissingCodes.parse(settings.get(MissingCodes.OPTION)));
    Optional<ResultFolder> folder = flags.path("out").map(ResultFolder::new);
    List<String> names = ResultFolder.fileNames(spec, settings.givesOptionalOutput());
    folder.ifPresent(
        results -> paths.values().forEach(inputs -> results.requireRoomFor(names, inputs)));

    Set<String> warnings = new LinkedHashSet<>();
    List<String> advice = List.of();
    try (FileRun run = new FileRun(node, files(paths), options, folder.isPresent(), warnings)) {
      FileRun.Outputs outputs = run(run, settings);
      advice = outputs.result().report().advice();
      folder.ifPresentOrElse(results -> save(outputs, results, names), () -> print(outputs));
    } finally {
      terminal.out().flush();
      warnings.forEach(terminal::warn);
      advice.forEach(terminal::advise);
    }
  }

  private FileRun.Outputs run(FileRun run, Settings typed) {
    run.open(typed);
    Optional<Settings> rejoined = optionFlags.withCommasInNames(typed, run::hasColumn);
    rejoined.ifPresent(run::open);
    FileFlags.requireColumns(flags, run::hasColumn);
    try (ProgressLine progress = new ProgressLine(terminal, spec.name())) {
      return run.run(rejoined.orElse(typed), progress.context());
    }
  }

  private void save(FileRun.Outputs outputs, ResultFolder folder, List<String> names) {
    folder.write(outputs.result(), outputs.tables());
    outputs
        .result()
        .report()
        .headline()
        .ifPresent(verdict -> terminal.out().println(verdict.text()));
    terminal.out().println(outputs.result().report().summary());
    terminal.out().println("Wrote " + Phrases.listed(names, "and") + " to " + folder.path() + ".");
  }

  private void print(FileRun.Outputs outputs) {
    try {
      if (outputs.tables().isEmpty()) {
        terminal.out().print(outputs.result().image().orElseThrow());
      } else {
        CsvOutput.write(outputs.tables().get(0), terminal.out());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The result could not be printed", e);
    }
  }

  private Map<InputPort, List<Path>> paths() {
    Map<InputPort, List<Path>> paths = new LinkedHashMap<>();
    for (InputPort port : spec.inputs()) {
      List<Path> given = pathsOf(port);
      if (!given.isEmpty()) {
        paths.put(port, given);
      } else if (!port.optional()) {
        throw new InputException(
            "Give %s with --%s FILE. %s See \"smallarea %s --help\"."
                .formatted(port.phrase(), port.name(), port.description(), spec.id()));
      }
    }
    return paths;
  }

  private List<Path> pathsOf(InputPort port) {
    List<Path> paths = new ArrayList<>();
    for (String text : flags.texts(port.name())) {
      boolean list = PortFiles.takesSeveral(port) && !Files.exists(Flags.path(port.name(), text));
      for (String name : list ? text.split(",", -1) : new String[] {text}) {
        Path path = Flags.path(port.name(), name);
        if (paths.contains(path)) {
          throw new InputException(path + " is named twice. Name each chain's file once.");
        }
        paths.add(path);
      }
    }
    return paths;
  }

  /** A pipe that is named for two ports is read once. */
  private List<PortFiles> files(Map<InputPort, List<Path>> paths) {
    Map<Path, Source> sourceOfPath = new HashMap<>();
    List<PortFiles> files = new ArrayList<>();
    paths.forEach(
        (port, given) ->
            files.add(
                new PortFiles(
                    port,
                    given.stream()
                        .map(path -> sourceOfPath.computeIfAbsent(path, this::open))
                        .toList())));
    return files;
  }

  private Source open(Path path) {
    return path.equals(STANDARD_INPUT)
        ? new Source("standard input", terminal::in).spooled()
        : Source.of(path);
  }

  private Flags.Page help() {
    StringBuilder below = new StringBuilder("Outputs:\n");
    spec.allOutputs()
        .forEach(port -> below.append("  %s.csv: %s\n".formatted(port.name(), port.description())));
    spec.image()
        .ifPresent(
            port -> below.append("  %s.svg: %s\n".formatted(port.name(), port.description())));
    return new Flags.Page(
        OptionText.synopsis(spec),
        spec.name() + ". " + spec.summary(),
        below + "\n" + String.join("\n\n", spec.description()));
  }
}
