package org.smallarea.testworkflows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.CellType;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.SmallAreaNodes;
import org.smallarea.workflows.TypedTable;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/**
 * A test case in a workflow.
 *
 * @param sources the node that feeds each connected input port
 */
public record CaseLayout(PlacedNode node, Map<InputPort, PlacedNode> sources) {
  private interface Supply {
    WorkflowNode nodeFor(Path file) throws IOException;
  }

  /** Adds the case's nodes from that row of the grid down, taking a row for each input. */
  public static CaseLayout add(Workflow workflow, TestCase testCase, int row) throws IOException {
    return switch (testCase.source()) {
      case TABLE_CREATOR ->
          add(workflow, testCase, row, file -> BaseNodes.tableCreator(table(testCase, file)));
      case CSV_READER -> addWithReaders(workflow, testCase, row);
    };
  }

  /** The same with CSV Readers, which make a much smaller workflow than Table Creators. */
  public static CaseLayout addWithReaders(Workflow workflow, TestCase testCase, int row)
      throws IOException {
    return add(workflow, testCase, row, file -> BaseNodes.csvReader(workflow.carry(file)));
  }

  /** The same with inputs that have their columns but no rows. */
  public static CaseLayout addWithoutRows(Workflow workflow, TestCase testCase, int row)
      throws IOException {
    return add(
        workflow,
        testCase,
        row,
        file -> BaseNodes.tableCreator(table(testCase, file).withoutRows()));
  }

  private static CaseLayout add(Workflow workflow, TestCase testCase, int row, Supply supply)
      throws IOException {
    Map<InputPort, PlacedNode> sources = new LinkedHashMap<>();
    for (InputPort port : testCase.node().inputs()) {
      Path file = testCase.inputs().get(port.name());
      if (file != null) {
        WorkflowNode source = supply.nodeFor(file).labelled(port.name());
        sources.put(port, workflow.add(source, 0, row + sources.size()));
      }
    }
    PlacedNode node = workflow.add(nodeUnderTest(workflow, testCase), 1, row);
    sources.forEach((port, source) -> workflow.connect(source.output(), node.input(port.name())));
    return new CaseLayout(node, sources);
  }

  private static TypedTable table(TestCase testCase, Path file) throws IOException {
    TypedTable table = TypedTable.read(file);
    for (Map.Entry<String, CellType> typed : testCase.columnTypes().entrySet()) {
      if (table.names().contains(typed.getKey())) {
        table = table.withType(typed.getKey(), typed.getValue());
      }
    }
    return table;
  }

  private static WorkflowNode nodeUnderTest(Workflow workflow, TestCase testCase) {
    String id = testCase.node().id();
    WorkflowNode node =
        testCase.optionalOutput()
            ? SmallAreaNodes.withOptionalOutput(id, testCase.options())
            : SmallAreaNodes.of(id, testCase.options());
    for (Map.Entry<String, String> bound : testCase.byVariable().entrySet()) {
      Option<?> option = testCase.node().option(bound.getKey()).orElseThrow();
      String variable = "chosen-" + option.key();
      declare(workflow, variable, option, bound.getValue());
      node = node.controlledBy(variable, option.key());
    }
    return testCase.omittedKey().map(node.settings()::without).map(node::withSettings).orElse(node);
  }

  private static void declare(Workflow workflow, String variable, Option<?> option, String text) {
    if (option instanceof NumberOption || option instanceof OptionalNumberOption) {
      workflow.variable(variable, Double.parseDouble(text));
    } else if (option instanceof IntegerOption integer) {
      workflow.variable(variable, integer.parse(text));

    } else {
      workflow.variable(variable, text);
    }
  }
}
