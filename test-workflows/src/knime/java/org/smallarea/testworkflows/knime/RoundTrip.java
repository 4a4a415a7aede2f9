package org.smallarea.testworkflows.knime;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TextTable;

/** What must leave an executed workflow's results as they are: reopening it, and its dialogs. */
final class RoundTrip {
  private RoundTrip() {}

  /** Leaves each view's page and each dialog's description beside the workflow's folder. */
  static void take(OpenWorkflow workflow) throws Exception {
    List<TextTable> tables = workflow.ourOutputs();
    List<String> warnings = warnings(workflow);
    Map<String, String> pages = Views.pages(workflow);
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Files.writeString(beside(workflow, page.getKey(), ".html"), page.getValue());
    }

    workflow.reload();
    TextTable.requireSame(tables, workflow.ourOutputs(), "after reloading");
    Failure.unless(warnings.equals(warnings(workflow)), "a warning changed on reloading");
    Failure.unless(pages.equals(Views.pages(workflow)), "a view changed on reloading");

    for (OpenNode node : workflow.ourNodes()) {
      applyDialog(workflow, node);
      node.reset();
      workflow.execute();
    }
    TextTable.requireSame(tables, workflow.ourOutputs(), "after applying the dialogs");
  }

  private static void applyDialog(OpenWorkflow workflow, OpenNode node) throws IOException {
    Dialog dialog = new Dialog(node);
    dialog.writeTo(beside(workflow, node.name(), ".json"));
    JsonNode applied = dialog.fields();
    dialog.apply();
    JsonNode reloaded = new Dialog(node).fields();
    Failure.unless(
        applied.equals(reloaded),
        node.name() + "'s dialog applied " + applied + " and reloaded " + reloaded);
  }

  private static List<String> warnings(OpenWorkflow workflow) {
    return workflow.ourNodes().stream().map(OpenNode::message).toList();
  }

  private static Path beside(OpenWorkflow workflow, String nodeName, String suffix) {
    return workflow.folder().resolveSibling(nodeName.replaceAll("\\W+", "") + suffix);
  }
}
