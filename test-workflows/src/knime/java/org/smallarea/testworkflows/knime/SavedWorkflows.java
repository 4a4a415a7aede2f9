package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.core.node.workflow.WorkflowExporter;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.MachinePaths;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.workflows.Workflow;

/**
 * Workflows that KNIME saved with a release of ours, which every later release must open and
 * reproduce. Each release has a folder, with one workflow of all its nodes, executed and not.
 */
record SavedWorkflows(Path directory) {
  private static final String EXECUTED = "executed.knwf";
  private static final String NOT_EXECUTED = "not-executed.knwf";

  List<Check> checks(List<TestCase> cases) throws IOException {
    try (Stream<Path> releases = Files.list(directory)) {
      return releases
          .filter(Files::isDirectory)
          .sorted()
          .flatMap(release -> checksOf(release, cases))
          .toList();
    }
  }

  /** Writes the release's folder. The files may not name any of the local folders. */
  Check saving(String release, List<TestCase> cases, List<Path> localFolders) {
    return new Check(
        "save the workflows of release " + release,
        folder -> {
          try (OpenWorkflow workflow = OpenWorkflow.of(allNodes(release, cases), folder)) {
            // KNIME rewrites only what has changed, and these files are to be all its own.
            for (OpenNode node : workflow.nodes()) {
              node.container().setDirty();
            }
            for (OpenNode node : workflow.ourNodes()) {
              new Dialog(node).apply();
            }
            export(workflow, folder.resolve(NOT_EXECUTED));
            workflow.execute();
            export(workflow, folder.resolve(EXECUTED));
          }
          Path target = Files.createDirectories(directory.resolve(release));
          for (String name : List.of(EXECUTED, NOT_EXECUTED)) {
            MachinePaths.requireNone(folder.resolve(name), localFolders);
            Files.copy(
                folder.resolve(name), target.resolve(name), StandardCopyOption.REPLACE_EXISTING);
          }
        });
  }

  private static Stream<Check> checksOf(Path release, List<TestCase> cases) {
    String name = "saved by " + release.getFileName();
    return Stream.of(
        new Check(name + ", executed", folder -> opensExecuted(release, cases, folder)),
        new Check(name + ", not executed", folder -> executesAsItDid(release, cases, folder)));
  }

  /** It keeps its stored results until each node is executed again through its dialog. */
  private static void opensExecuted(Path release, List<TestCase> cases, Path folder)
      throws Exception {
    try (OpenWorkflow workflow = OpenWorkflow.imported(release.resolve(EXECUTED), folder)) {
      workflow.requireNoLoadWarning();
      SavedResults results =
          SavedResults.of(String.valueOf(release.getFileName()), workflow, cases);
      RoundTrip.reopen(workflow);
      RoundTrip.applyDialogs(workflow);
      results.requireIn(workflow);
    }
  }

  private static void executesAsItDid(Path release, List<TestCase> cases, Path folder)
      throws Exception {
    try (OpenWorkflow then =
            OpenWorkflow.imported(release.resolve(EXECUTED), folder.resolve("then"));
        OpenWorkflow now =
            OpenWorkflow.imported(release.resolve(NOT_EXECUTED), folder.resolve("now"))) {
      now.requireNoLoadWarning();
      now.execute();
      SavedResults.of(String.valueOf(release.getFileName()), then, cases).requireIn(now);
    }
  }

  private static Workflow allNodes(String release, List<TestCase> cases) throws IOException {
    Workflow workflow = new Workflow("All nodes", "<p>Every node of release " + release + ".</p>");
    int row = 0;
    for (TestCase testCase : cases) {
      if (testCase.isMain()) {
        row += CaseLayout.addWithReaders(workflow, testCase, row).sources().size();
      }
    }
    return workflow;
  }

  private static void export(OpenWorkflow workflow, Path archive) throws Exception {
    workflow.save();
    WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(false);
    Path parent = Objects.requireNonNull(workflow.folder().getParent());
    try (OutputStream out = Files.newOutputStream(archive)) {
      exporter.exportInto(
          exporter.collectResourcesToCopy(List.of(workflow.folder()), parent), out, progress -> {});
    }
  }
}
