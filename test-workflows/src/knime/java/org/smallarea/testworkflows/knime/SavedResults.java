package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.testworkflows.TextTable;

/**
 * What a node must give when a workflow of an earlier release is executed again. A later release
 * may differ only as {@link TextTable#requireExtends} allows. Where it has corrected a node's
 * numbers, the case {@code corrected-RELEASE-NODE} has the same inputs and options, and its outputs
 * count in place of the stored ones.
 *
 * @param stored the tables of each of our nodes as that release gave them, by the node's name
 */
record SavedResults(String release, Map<String, List<TextTable>> stored, List<TestCase> cases) {

  static SavedResults of(String release, OpenWorkflow executed, List<TestCase> cases) {
    return new SavedResults(
        release,
        executed.ourNodes().stream().collect(Collectors.toMap(OpenNode::name, OpenNode::outputs)),
        cases);
  }

  /** Names every node that differs, not only the first. */
  void requireIn(OpenWorkflow workflow) throws IOException {
    List<String> faults = new ArrayList<>();
    for (OpenNode node : workflow.ourNodes()) {
      try {
        requireIn(node);
      } catch (Failure e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    Failure.unless(faults.isEmpty(), String.join("\n      ", faults));
  }

  private void requireIn(OpenNode node) throws IOException {
    Optional<TestCase> corrected =
        cases.stream()
            .filter(each -> each.name().equals("corrected-" + release + "-" + each.node().id()))
            .filter(each -> each.node().name().equals(node.container().getName()))
            .findAny();
    List<TextTable> now = node.outputs();
    if (corrected.isPresent()) {
      TestCase testCase = corrected.get();
      TextTable.requireSame(
          ownColumns(testCase, testCase.expected()),
          ownColumns(testCase, now),
          node.name() + " as corrected");
      return;
    }
    List<TextTable> then = Objects.requireNonNull(stored.get(node.name()));
    Failure.unless(then.size() == now.size(), node.name() + " has other outputs");
    for (int i = 0; i < then.size(); i++) {
      now.get(i).requireExtends(then.get(i));
    }
  }

  /** Without an input's columns that are only passed on, whose types depend on what read them. */
  private static List<TextTable> ownColumns(TestCase testCase, List<TextTable> tables) {
    List<TextTable> own = new ArrayList<>();
    for (TextTable table : tables) {
      OutputPort port = testCase.outputs().get(own.size());
      List<String> declared = port.columns().stream().map(OutputColumn::name).toList();
      own.add(
          port.appendsTo().isEmpty()
              ? table
              : table.select(table.columns().stream().filter(declared::contains).toList()));
    }
    return own;
  }
}
