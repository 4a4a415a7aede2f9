package org.smallarea.testworkflows.knime;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.workflow.FlowVariable;

/**
 * Runs a workflow's folder without saving it. KNIME 5.8 has the batch application's executor in its
 * core, and gets the arguments that docs/server.md gives. Later releases keep it elsewhere, so
 * there the variables are set and the workflow is executed directly.
 */
final class BatchRun {
  static final int SUCCEEDED = 0;
  static final int NODE_FAILED = 4;

  private BatchRun() {}

  /** The exit status, given variables such as {@code seed,7,int}. */
  static int status(Path workflow, List<String> variables) throws Exception {
    Method executor;
    try {
      executor =
          Class.forName("org.knime.core.node.workflow.BatchExecutor")
              .getMethod("mainRun", String[].class);
    } catch (ClassNotFoundException | NoSuchMethodException afterKnime58) {
      return directly(workflow, variables);
    }
    List<String> arguments =
        new ArrayList<>(
            List.of("-workflowDir=" + workflow, "-reset", "-nosave", "-failonloaderror"));
    variables.forEach(variable -> arguments.add("-workflow.variable=" + variable));
    return (Integer) executor.invoke(null, (Object) arguments.toArray(String[]::new));
  }

  private static int directly(Path folder, List<String> variables) throws Exception {
    try (OpenWorkflow workflow = OpenWorkflow.at(folder)) {
      for (String variable : variables) {
        workflow.manager().addWorkflowVariables(false, parse(variable));
      }
      workflow.attempt();
      return workflow.nodes().stream().allMatch(OpenNode::isExecuted) ? SUCCEEDED : NODE_FAILED;
    }
  }

  private static FlowVariable parse(String variable) {
    String[] parts = variable.split(",", -1);
    return switch (parts[2]) {
      case "int" -> new FlowVariable(parts[0], Integer.parseInt(parts[1]));
      case "double" -> new FlowVariable(parts[0], Double.parseDouble(parts[1]));
      default -> new FlowVariable(parts[0], parts[1]);
    };
  }
}
