package org.smallarea.testworkflows;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.workflows.CellType;
import org.smallarea.workflows.SmallAreaNodes;

/**
 * One node with its inputs and options, and what should come of it: a file in {@code cases/}, whose
 * keys are described in {@code docs/knime-testing.md}. Options are held by key, as typed.
 *
 * @param expectedFolder where the command line's outputs for this case are stored
 */
public record TestCase(
    String name,
    NodeSpec node,
    Map<String, Path> inputs,
    Source source,
    Map<String, CellType> columnTypes,
    Map<String, String> options,
    Map<String, String> byVariable,
    Map<String, String> byDialog,
    Optional<String> omittedKey,
    boolean optionalOutput,
    Outcome outcome,
    Optional<String> message,
    Path expectedFolder) {
  private static final String SUFFIX = ".properties";

  /** The KNIME node that supplies the inputs. */
  public enum Source {
    TABLE_CREATOR,
    CSV_READER
  }

  /** How the run ends. */
  public enum Outcome {
    TABLES,
    ERROR,
    CANCELLED
  }

  /** All the cases of the project in that folder, by name. */
  public static List<TestCase> readAll(Path root) throws IOException {
    List<TestCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(root.resolve("test-workflows/cases"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX)).sorted().toList()) {
        cases.add(read(file, root));
      }
    }
    return cases;
  }

  /** Reads a case whose input files are named relative to the project's folder. */
  public static TestCase read(Path file, Path root) throws IOException {
    Properties keys = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      keys.load(reader);
    }
    String name = String.valueOf(file.getFileName()).replace(SUFFIX, "");
    TestCase testCase =
        new TestCase(
            name,
            SmallAreaNodes.spec(take(keys, "node").orElse(name)),
            takeAll(keys, "input.", root::resolve),
            Source.valueOf(constant(take(keys, "source").orElse("table-creator"))),
            takeAll(keys, "type.", type -> CellType.valueOf(constant(type))),
            takeAll(keys, "option.", Function.identity()),
            takeAll(keys, "variable.", Function.identity()),
            takeAll(keys, "dialog.", Function.identity()),
            take(keys, "omit"),
            Boolean.parseBoolean(take(keys, "optional-output").orElse("false")),
            Outcome.valueOf(constant(take(keys, "outcome").orElse("tables"))),
            take(keys, "message"),
            root.resolve("test-workflows/expected").resolve(name));
    if (!keys.isEmpty()) {
      throw new IllegalArgumentException(file + " has unknown keys: " + keys.keySet());
    }
    if (testCase.outcome() == Outcome.ERROR && testCase.message().isEmpty()) {
      throw new IllegalArgumentException(file + " must give the message of its error");
    }
    return testCase;
  }

  /** Whether this is the case named after its node, which gets the checks that every node gets. */
  public boolean isMain() {
    return name.equals(node.id());
  }

  /** The options that the node ends up with, however they are set. */
  public Map<String, String> effectiveOptions() {
    SortedMap<String, String> all = new TreeMap<>(options);
    all.putAll(byDialog);
    all.putAll(byVariable);
    return all;
  }

  /** The tables that the node gives in this case. */
  public List<OutputPort> outputs() {
    return optionalOutput ? node.allOutputs() : node.outputs();
  }

  /** The stored outputs, in port order. */
  public List<TextTable> expected() throws IOException {
    return TextTable.readOutputs(outputs(), expectedFolder);
  }

  private static Optional<String> take(Properties keys, String key) {
    return Optional.ofNullable((String) keys.remove(key));
  }

  private static <T> Map<String, T> takeAll(
      Properties keys, String prefix, Function<String, T> parse) {
    SortedMap<String, T> values = new TreeMap<>();
    for (String key : keys.stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        values.put(key.substring(prefix.length()), parse.apply(take(keys, key).orElseThrow()));
      }
    }
    return values;
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
