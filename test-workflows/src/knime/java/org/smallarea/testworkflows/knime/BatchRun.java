package org.smallarea.testworkflows.knime;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Runs a workflow's folder without saving it. KNIME 5.8 has the batch application's executor in its
 * core, and gets the arguments that docs/server.md gives. Later releases keep it elsewhere, so
 * there the form is filled in instead.
 */
final class BatchRun {
  static final int SUCCEEDED = 0;
  static final int NODE_FAILED = 4;

  /** The scheduled template's Configuration nodes, as docs/server.md lists them. */
  enum Field {
    INPUT_FILE("input_file", "1,defaultValue/string,%s,String"),
    OUTPUT_FILE("output_file", "2,defaultValue/string,%s,String"),
    SEED("seed", "3,defaultValue/integer,%s,int"),
    DRAWS("draws", "4,defaultValue/integer,%s,int"),
    CONFIDENCE("confidence", "5,defaultValue/double,%s,double"),
    MINIMUM_ESS("minimum_ess", "6,defaultValue/double,%s,double"),
    MAXIMUM_RHAT("maximum_rhat", "7,defaultValue/double,%s,double");

    final String parameter;
    private final String option;

    Field(String parameter, String option) {
      this.parameter = parameter;
      this.option = option;
    }
  }

  private BatchRun() {}

  /** The exit status. */
  static int status(Path workflow, Map<Field, String> values) throws Exception {
    Method executor;
    try {
      executor =
          Class.forName("org.knime.core.node.workflow.BatchExecutor")
              .getMethod("mainRun", String[].class);
    } catch (ClassNotFoundException | NoSuchMethodException afterKnime58) {
      return throughTheForm(workflow, values);
    }
    List<String> arguments =
        new ArrayList<>(
            List.of("-workflowDir=" + workflow, "-reset", "-nosave", "-failonloaderror"));
    values.forEach((field, value) -> arguments.add("-option=" + field.option.formatted(value)));
    return (Integer) executor.invoke(null, (Object) arguments.toArray(String[]::new));
  }

  /** The same run, set up by the parameters' names. */
  static int throughTheForm(Path folder, Map<Field, String> values) throws Exception {
    try (OpenWorkflow workflow = OpenWorkflow.at(folder)) {
      fillIn(workflow, values);
      workflow.attempt();
      return workflow.nodes().stream().allMatch(OpenNode::isExecuted) ? SUCCEEDED : NODE_FAILED;
    }
  }

  static void fillIn(OpenWorkflow workflow, Map<Field, String> values) throws Exception {
    workflow
        .manager()
        .setConfigurationNodesFromString(
            values.entrySet().stream()
                .collect(Collectors.toMap(value -> value.getKey().parameter, Map.Entry::getValue)));
  }
}
