package org.smallarea.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.smallarea.cli.demo.Demo;
import org.smallarea.cli.reference.NodePages;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;

/** Picks the command, and turns its outcome into a message and an exit status. */
public final class Main {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private static final String USAGE =
      """
      Small Area Estimation: estimates for every area from a thin survey, on CSV files.

      Usage: smallarea demo [EXAMPLE...] [--out DIR]   run the example analyses on bundled data
             smallarea list                            name the nodes
             smallarea NODE --help                     show a node's inputs, options and outputs
             smallarea NODE --PORT FILE ... --OPTION VALUE ... [--out DIR]
             smallarea reference --out DIR             write the node reference as Markdown
             smallarea --version

      Exit status: 0 on success, 2 for bad input or options, 1 for any other failure.
      """;

  private Main() {}

  public static void main(String[] arguments) {
    // Java 17 cannot tell whether standard error alone is a terminal, so the launcher says.
    boolean interactive = Boolean.getBoolean("smallarea.terminal");
    Terminal terminal =
        new Terminal(
            System.in,
            new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            interactive);
    System.exit(run(arguments, terminal));
  }

  /** Runs a command in this process, and gives its exit status. */
  public static int run(String[] arguments, Terminal terminal) {
    if (arguments.length == 0) {
      terminal.err().append(USAGE).flush();
      return BAD_INPUT;
    }
    try {
      dispatch(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length), terminal);
      return terminal.out().checkError()
          ? fail(terminal, FAILURE, "Standard output was closed or is full.")
          : SUCCESS;
    } catch (InputException e) {
      return fail(terminal, BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return fail(
          terminal,
          BAD_INPUT,
          "There was not enough memory. Use fewer rows or columns, or give Java more memory (-Xmx"
              + " in JAVA_OPTS).");
    } catch (UncheckedIOException e) {
      return fail(terminal, FAILURE, e.getMessage() + " (" + e.getCause() + ").");
    } catch (RuntimeException e) {
      if (Boolean.getBoolean("smallarea.trace")) {
        e.printStackTrace(terminal.err());
      }
      return fail(
          terminal,
          FAILURE,
          "The program itself failed ("
              + e
              + "). For details to report, run it with JAVA_OPTS=-Dsmallarea.trace=true.");
    }
  }

  private static int fail(Terminal terminal, int status, String sentences) {
    terminal.out().flush();
    terminal.err().println("Error: " + sentences);
    return status;
  }

  private static void dispatch(String command, String[] arguments, Terminal terminal) {
    switch (command) {
      case "help", "--help", "-h" -> help(arguments, terminal);
      case "--version" -> terminal.out().println("smallarea " + version());
      case "list" -> list(arguments, terminal);
      case "demo" -> demo(arguments, terminal);
      case "reference" -> reference(arguments, terminal);
      default -> new NodeCommand(node(command), terminal).run(arguments);
    }
  }

  private static void help(String[] arguments, Terminal terminal) {
    if (arguments.length == 0 || arguments[0].matches("-.*|help")) {
      terminal.out().print(USAGE);
    } else {
      dispatch(arguments[0], new String[] {"--help"}, terminal);
    }
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static Node node(String id) {
    return Catalog.find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no command "
                        + Phrases.quoted(id)
                        + ". Use demo, list or a node: "
                        + Phrases.listed(specs().stream().map(NodeSpec::id).toList(), "or")
                        + "."));
  }

  private static List<NodeSpec> specs() {
    return Catalog.nodes().stream().map(Node::spec).toList();
  }

  private static void list(String[] arguments, Terminal terminal) {
    if (new Flags("list")
        .parse(arguments, terminal, () -> new Flags.Page("", "Names the nodes.", ""))) {
      int width = specs().stream().mapToInt(spec -> spec.id().length()).max().orElse(0);
      for (NodeSpec spec : specs()) {
        String gap = " ".repeat(width + 2 - spec.id().length());
        terminal.out().println(spec.id() + gap + spec.name() + ". " + spec.summary());
      }
    }
  }

  private static void demo(String[] arguments, Terminal terminal) {
    Flags flags = new Flags("demo");
    flags.addWords("EXAMPLE", "Any of " + String.join(", ", Demo.names()) + ". Default: all.");
    flags.add("out", "DIR", "The folder for the tables and reports. Default: smallarea-demo.");
    Flags.Page help =
        new Flags.Page("[EXAMPLE...] [--out DIR]", "Runs example analyses on bundled data.", "");
    if (flags.parse(arguments, terminal, () -> help)) {
      Path out = flags.path("out").orElse(Path.of("smallarea-demo"));
      Demo.runExamples(flags.words(), out, terminal);
    }
  }

  private static void reference(String[] arguments, Terminal terminal) {
    Flags flags = new Flags("reference");
    flags.add("out", "DIR", "The folder for the pages. Required.");
    Flags.Page help = new Flags.Page("--out DIR", "Writes a Markdown page for each node.", "");
    if (flags.parse(arguments, terminal, () -> help)) {
      Path out =
          flags.path("out").orElseThrow(() -> new InputException("Name a folder with --out DIR."));
      new ResultFolder(out).writeTexts(NodePages.of(specs()));
    }
  }
}
