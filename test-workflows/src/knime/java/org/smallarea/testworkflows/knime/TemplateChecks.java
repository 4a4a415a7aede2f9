package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;

/** The templates and the component, as the build wrote them. */
record TemplateChecks(Path directory) {
  List<Check> checks() throws IOException {
    List<Check> checks = new ArrayList<>();
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path archive : entries.filter(Files::isRegularFile).sorted().toList()) {
        checks.add(opensReady(archive));
        checks.add(ArchiveChecks.of(archive));
      }
    }
    checks.addAll(new ScheduledRunChecks(directory.resolve("5-scheduled-run.knwf")).checks());
    checks.addAll(
        new ComponentChecks(
                directory.resolve("8-one-component.knwf"),
                directory.resolve("components/Small Area Table.knwf"))
            .checks());
    return checks;
  }

  private static Check opensReady(Path archive) {
    return new Check(
        archive.getFileName() + " opens configured, with a preview",
        folder -> {
          try (OpenWorkflow workflow = OpenWorkflow.imported(archive, folder)) {
            requireConfigured(workflow.manager());
            Failure.unless(
                Files.exists(workflow.folder().resolve(WorkflowPersistor.SVG_WORKFLOW_FILE)),
                "there is no preview");
          }
        });
  }

  /** No node is red or has a message, inside components either. */
  private static void requireConfigured(WorkflowManager workflow) {
    for (NodeContainer node : workflow.getNodeContainers()) {
      String message = node.getNodeMessage().getMessage();
      boolean quiet = message.isEmpty() || awaitsData(message);
      if (node instanceof SubNodeContainer component) {
        requireConfigured(component.getWorkflowManager());
        quiet = true; // Its message only repeats those inside it.
      }
      Failure.unless(
          node.getNodeContainerState().isConfigured() && quiet,
          node.getNameWithID() + " is " + node.getNodeContainerState() + ": " + message);
    }
  }

  /** KNIME says this inside every component until the nodes before it have run. */
  private static boolean awaitsData(String message) {
    return message.contains("Component does not have input data");
  }
}
