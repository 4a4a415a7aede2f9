package org.smallarea.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.smallarea.cli.csv.CsvOutput;
import org.smallarea.cli.csv.ReadOptions;
import org.smallarea.cli.csv.Source;
import org.smallarea.cli.reference.OptionText;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Settings;

/** {@code smallarea NODE}: a flag for each of the node's ports and options. */
final class NodeCommand {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final Node node;
  private final NodeSpec spec;
  private final Terminal terminal;
  private final Flags flags;

  NodeCommand(Node node, Terminal terminal) {
    this.node = node;
    this.spec = node.spec();
    this.terminal = terminal;
    this.flags = new Flags(spec.id());
    for (InputPort port : spec.inputs()) {
      flags.add(port.name(), "FILE", port.description() + (port.optional() ? "" : " Required."));
    }
    for (Option<?> option : spec.options()) {
      flags.add(option.key(), OptionText.valueLabel(option), OptionText.help(option));
    }
    flags.add(
        "out",
        "DIR",
        "The folder for every output and report.html. Without it, the first output is printed.");
    FileFlags.addTo(flags);
  }

  void run(String[] arguments) {
    if (!flags.parse(arguments, terminal, help())) {
      return;
    }
    Map<InputPort, Path> paths = paths();
    Settings settings = settings(paths.keySet());
    ReadOptions options = FileFlags.read(flags);
    Optional<ResultFolder> folder = flags.path("out").map(ResultFolder::new);
    folder.ifPresent(results -> results.requireRoomFor(spec, paths.values()));

    Set<String> warnings = new LinkedHashSet<>();
    try {
      NodeResult result = run(new FileRun(node, settings, sources(paths), options), warnings);
      folder.ifPresentOrElse(results -> save(result, results), () -> print(result));
    } finally {
      terminal.out().flush();
      warnings.forEach(terminal::warn);
    }
  }

  private NodeResult run(FileRun run, Set<String> warnings) {
    try (ProgressLine progress = new ProgressLine(terminal, spec.name())) {
      return run.run(progress.context(), warnings);
    }
  }

  private void save(NodeResult result, ResultFolder folder) {
    folder.write(result);
    String names = Phrases.listed(ResultFolder.fileNames(spec), "and");
    terminal.out().println(result.report().summary());
    terminal.out().println("Wrote " + names + " to " + folder.path() + ".");
  }

  private Map<InputPort, Path> paths() {
    Map<InputPort, Path> paths = new LinkedHashMap<>();
    for (InputPort port : spec.inputs()) {
      flags.path(port.name()).ifPresent(path -> paths.put(port, path));
      if (!port.optional() && !paths.containsKey(port)) {
        throw new InputException(
            "Give %s with --%s FILE. %s See \"smallarea %s --help\"."
                .formatted(port.phrase(), port.name(), port.description(), spec.id()));
      }
    }
    return paths;
  }

  private Settings settings(Set<InputPort> connected) {
    Settings settings = Settings.defaults(spec).connecting(connected);
    for (Option<?> option : spec.options()) {
      Optional<String> text = flags.text(option.key());
      if (text.isPresent()) {
        settings = settings.withText(option, text.get());
      }
    }
    for (Option<?> option : spec.options()) {
      boolean given = flags.text(option.key()).filter(text -> !text.isBlank()).isPresent();
      if (given && !settings.applies(option)) {
        throw new InputException(
            "--%s applies only when %s. Remove it, or change the other options."
                .formatted(option.key(), option.about().shownWhen().phrase()));
      }
    }
    return settings;
  }

  /** A pipe that is named for two ports is read once. */
  private Map<InputPort, Source> sources(Map<InputPort, Path> paths) {
    Map<Path, Source> sourceOfPath = new LinkedHashMap<>();
    Map<InputPort, Source> sources = new LinkedHashMap<>();
    paths.forEach(
        (port, path) -> sources.put(port, sourceOfPath.computeIfAbsent(path, this::open)));
    return sources;
  }

  private Source open(Path path) {
    return path.equals(STANDARD_INPUT)
        ? new Source("standard input", terminal::in).spooled()
        : Source.of(path);
  }

  private void print(NodeResult result) {
    try {
      CsvOutput.write(result.tables().get(0), terminal.out());
    } catch (IOException e) {
      throw new UncheckedIOException("The result could not be printed", e);
    }
  }

  private Flags.Page help() {
    String outputs =
        spec.outputs().stream()
            .map(port -> "  " + port.name() + ".csv: " + port.description())
            .collect(Collectors.joining("\n", "Outputs:\n", ""));
    return new Flags.Page(
        OptionText.synopsis(spec),
        spec.name() + ". " + spec.summary(),
        outputs + "\n\n" + String.join("\n\n", spec.description()));
  }
}
