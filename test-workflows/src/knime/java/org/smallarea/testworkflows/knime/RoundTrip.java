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
    reopen(workflow);
    applyDialogs(workflow);
    TextTable.requireSame(tables, workflow.ourOutputs(), "after applying the dialogs");
  }

  /** Tables, warnings, views and pictures must be as they were. */
  static void reopen(OpenWorkflow workflow) throws Exception {
    List<TextTable> tables = workflow.ourOutputs();
    List<String> warnings = warnings(workflow);
    List<String> images = images(workflow);
    Map<String, String> pages = Views.pages(workflow);
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Files.writeString(beside(workflow, page.getKey(), ".html"), page.getValue());
    }

    workflow.reload();
    TextTable.requireSame(tables, workflow.ourOutputs(), "after reloading");
    Failure.unless(warnings.equals(warnings(workflow)), "a warning changed on reloading");
    Failure.unless(pages.equals(Views.pages(workflow)), "a view changed on reloading");
    Failure.unless(images.equals(images(workflow)), "a picture changed on reloading");
  }

  /** Applies each dialog as it opens, and executes its node again. */
  static void applyDialogs(OpenWorkflow workflow) throws Exception {
    for (OpenNode node : workflow.ourNodes()) {
      applyDialog(workflow, node);
      node.reset();
      workflow.execute();
    }
  }

  private static void applyDialog(OpenWorkflow workflow, OpenNode node) throws IOException {
    Dialog dialog = new Dialog(node);
    dialog.writeTo(beside(workflow, node.name(), ".json"));
    dialog.requireUpdatesAnswer();
    JsonNode applied = dialog.fields();
    dialog.apply();
    JsonNode reloaded = new Dialog(node).fields();
    Failure.unless(
        applied.equals(reloaded),
        node.name() + "'s dialog applied " + applied + " and reloaded " + reloaded);
  }

  private static List<String> images(OpenWorkflow workflow) {
    return workflow.ourNodes().stream().flatMap(node -> node.images().stream()).toList();
  }

  private static List<String> warnings(OpenWorkflow workflow) {
    return workflow.ourNodes().stream().map(OpenNode::message).toList();
  }

  private static Path beside(OpenWorkflow workflow, String nodeName, String suffix) {
    return workflow.folder().resolveSibling(nodeName.replaceAll("\\W+", "") + suffix);
  }
}
